"""What the tests of an installed ERA share: a folder each, make, and a private /usr."""

import os
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

TESTSUITE = Path(__file__).resolve().parents[1]
CHECKOUT = TESTSUITE.parent
PROJECT = TESTSUITE / "install/project"
CC = os.environ.get("ERA_CC", "gcc")
MAJOR = int(subprocess.check_output([CC, "-dumpfullversion"]).partition(b".")[0])

# A program holds the text of an assertion only while it holds the assertion.
PROVABLE, NEEDED = b"middle < count", b"position < count"

_INHERITED = ("MAKEFLAGS", "MFLAGS", "MAKELEVEL", "CC", "CXX", "CFLAGS", "CXXFLAGS", "LDFLAGS",
              "LD_LIBRARY_PATH", "LIBRARY_PATH", "PREFIX", "DESTDIR", "TESTS", "PLUGIN", "RESULTS")

_SHARED = tempfile.TemporaryDirectory()

Word = str | Path


class InstalledTest(unittest.TestCase):
    def setUp(self) -> None:
        self.folder = Path(tempfile.mkdtemp()).resolve()
        self.addCleanup(shutil.rmtree, self.folder)
        self.launcher: list[Word] = []
        self.environment = {name: value for name, value in os.environ.items()
                            if name not in _INHERITED} | {"LC_ALL": "C.UTF-8"}
        self.prefix = self.folder / "prefix"

    @property
    def specs(self) -> str:
        return f"-specs={self.prefix}/share/era/era.specs"

    def need(self, *programs: str) -> None:
        for program in programs:
            if not shutil.which(program):
                self.skipTest(f"{program} is not installed")

    def enter_sandbox(self) -> None:
        """Later commands see a system of their own, which they may install into."""
        self.launcher = [TESTSUITE / "lib/sandbox", self.folder / "system"]
        if self.run_command("test", "-w", "/usr/lib", status=None).returncode:
            self.skipTest("a private /usr takes root, and overlay mounts")

    def run_command(self, *words: Word, inside: Word = ".", status: int | None = 0,
                    **environment: str) -> "subprocess.CompletedProcess[str]":
        """Both streams of the output are in the result's stdout."""
        result = subprocess.run([*self.launcher, *words], cwd=self.folder / inside,
                                env=self.environment | environment, stdin=subprocess.DEVNULL,
                                stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True,
                                errors="replace", timeout=1200)
        self.assertNotIn("Traceback (most recent", result.stdout)
        if status is not None:
            self.assertEqual(result.returncode, status, f"{words}\n{result.stdout[-6000:]}")
        return result

    def output(self, *words: Word, inside: Word = ".", status: int = 0, **environment: str) -> str:
        return self.run_command(*words, inside=inside, status=status, **environment).stdout

    def make(self, *arguments: str, inside: Word = CHECKOUT, status: int = 0) -> str:
        return self.output("make", "--silent", "-j2", f"CC={CC}", *arguments, inside=inside,
                           status=status)

    def install(self) -> None:
        self.make("install", f"PREFIX={self.prefix}")

    def use_shared_installation(self) -> None:
        """For a test that changes nothing in it."""
        self.prefix = Path(_SHARED.name).resolve() / "prefix"
        if not self.prefix.exists():
            self.install()

    def copy_project(self, name: str = "project") -> Path:
        """The files for each build tool, with the example and a main program."""
        project = Path(shutil.copytree(PROJECT, self.folder / name))
        shutil.copy(CHECKOUT / "examples/search.c", project)
        return project

    def assert_optimized(self, program: Word, expected: bool = True) -> None:
        code = (self.folder / program).read_bytes()
        self.assertIn(NEEDED, code)
        self.assertEqual(PROVABLE not in code, expected)

    def assert_compiler_optimizes(self, *compiler: str, expected: bool = True,
                                  runner: tuple[str, ...] = ()) -> str:
        """Builds and runs the project, away from the checkout. Returns the compiler's messages."""
        project = self.folder / "elsewhere"
        if not project.exists():
            self.copy_project(project.name)
        messages = self.output(*compiler, "-O2", "main.c", "search.c", "-o", "main", inside=project)
        self.assert_optimized(project / "main", expected)
        self.assertEqual(self.output(*runner, "./main", inside=project), "2 3\n")
        return messages
