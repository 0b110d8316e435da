"""What is known of one package, and the file that keeps it; see docs/distributions.md."""

import json
from dataclasses import asdict, dataclass, fields
from pathlib import Path
from typing import Any

from eratools.errors import ToolError

from .packages import NAME, VERSION

FILE_NAME = "result.json"
TOOL_FAILED = "error in era-rebuild"
_FORMAT, _FORMAT_VERSION = "era-rebuild", 1
_ADDED_LATER = ("new_warnings", "is_net")


@dataclass(frozen=True)
class Build:
    status: str  # "passed", "failed" or "timed out".
    cpu_seconds: float
    text_bytes: int
    units: int = 0  # Compilations that loaded the plugin. The rest are their sums.
    rewrites: int = 0
    removed: int = 0
    guarded: int = 0
    kept: int = 0
    new_warnings: int = 0  # Those of the compiler that the build without ERA did not give.
    is_net: bool = False  # Whether the checks that GCC removes alone are left out of the sums.

    @property
    def passed(self) -> bool:
        return self.status == "passed"


@dataclass
class Record:
    package: str
    request: str
    setting: str  # A digest of the compiler and flags.
    checks: bool
    plugin: str = ""  # A digest of the specs file.
    version: str = ""
    obstacle: str = ""  # Why no build was tried.
    plain: Build | None = None
    era: Build | None = None

    @property
    def newly_fails(self) -> bool:
        return self.era is not None and not self.era.passed

    @property
    def is_worse_with_era(self) -> bool:
        return self.result.startswith("NEWLY")

    @property
    def result(self) -> str:
        if self.obstacle:
            return self.obstacle
        if self.plain and not self.plain.passed:
            return f"{self.plain.status} without ERA"
        if not self.era:
            return "unfinished"
        if self.newly_fails:
            return f"NEWLY {self.era.status.upper()}"
        if not self.era.units:
            return "did not load ERA"
        return "NEWLY WARNS" if self.era.new_warnings else "passed"

    def save(self, folder: Path) -> None:
        partial = folder / f"{FILE_NAME}.partial"
        contents = {"format": _FORMAT, "format_version": _FORMAT_VERSION, **asdict(self)}
        partial.write_text(json.dumps(contents, indent=1) + "\n")
        partial.replace(folder / FILE_NAME)


def _members(kind: type, given: Any) -> dict[str, Any]:
    """Those that this version knows, each of its declared type."""
    members = {}
    for field in fields(kind):
        if field.name in _ADDED_LATER and field.name not in given:
            continue
        value = given[field.name]
        if field.name in ("plain", "era") and value is not None:
            value = Build(**_members(Build, value))
        if not isinstance(value, (int, float) if field.type is float else field.type) or (
                isinstance(value, str) and field.name != "request" and not value.isprintable()):
            raise TypeError(field.name)
        members[field.name] = value
    return members


def load(file: Path) -> Record:
    try:
        given = json.loads(file.read_bytes(), parse_constant=str)
        if given["format"] == _FORMAT and given["format_version"] > _FORMAT_VERSION:
            raise ToolError(f"{file} is from a newer era-rebuild")
        record = Record(**_members(Record, given))
        if NAME.fullmatch(record.package) and VERSION.fullmatch(record.version or "0"):
            return record
    except (ValueError, KeyError, TypeError, RecursionError):
        pass
    raise ToolError(f"{file} is damaged; remove it to build that package again")
