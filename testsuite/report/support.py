"""What the tests of era-report share: a folder each, the compiler, and the stored report."""

import json
import os
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path
from typing import Any

HERE = Path(__file__).resolve().parent
SCRIPTS = HERE.parents[1] / "scripts"
STORED = HERE / "version-1"
PLUGIN = Path(os.environ.get("ERA_PLUGIN", HERE.parents[1] / "era.so"))

# Its third line has a check that stays. GCC points at the bracket after `if`.
CHECKED = b"void abort(void);\nvoid %b(int i, int n) {\n%b if (i >= n) abort();\n}\n"


def checked(name: bytes = b"f", before: bytes = b"") -> bytes:
    return CHECKED % (name, before)


class ReportTest(unittest.TestCase):
    def setUp(self) -> None:
        self.folder = Path(tempfile.mkdtemp()).resolve()
        self.addCleanup(shutil.rmtree, self.folder)
        self.reports = self.folder / "reports"
        self.reports.mkdir()
        self.page = self.reports / "era-report.html"

    def write(self, name: str, contents: bytes) -> Path:
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(contents)
        return path

    def compile(self, *arguments: str, inside: str = ".") -> None:
        prefix = f"-fplugin-arg-{PLUGIN.stem}"
        subprocess.run([os.environ.get("ERA_CC", "gcc"), "-O2", f"-fplugin={PLUGIN}",
                        f"{prefix}-report={self.reports}", f"{prefix}-invariants", *arguments],
                       cwd=self.folder / inside, check=True)

    def build(self, name: str, contents: bytes) -> None:
        self.write(name, contents)
        self.compile("-S", name, "-o", "unit.s")

    def stored_report(self) -> dict[str, Any]:
        """The stored report, as if it had been compiled where its source is."""
        report: dict[str, Any] = json.loads((STORED / "sample.era.json").read_bytes())
        report["unit"]["directory"] = str(STORED)
        return report

    def add_report(self, report: object, name: str = "sample") -> None:
        self.write(f"reports/{name}.era.json", json.dumps(report).encode())

    def era_report(self, *arguments: str, status: int = 0,
                   **environment: str) -> "subprocess.CompletedProcess[str]":
        result = subprocess.run([sys.executable, SCRIPTS / "era-report", *arguments],
                                env={**os.environ, "LC_ALL": "C.UTF-8", **environment},
                                cwd=self.folder, capture_output=True, encoding="utf-8")
        self.assertNotIn("Traceback", result.stderr)
        self.assertEqual(result.returncode, status, result.stderr)
        return result
