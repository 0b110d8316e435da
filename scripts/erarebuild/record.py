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
    def result(self) -> str:
        if self.obstacle:
            return self.obstacle
        if self.plain and not self.plain.passed:
            return f"{self.plain.status} without ERA"
        if not self.era:
            return "unfinished"
        if self.newly_fails:
            return f"NEWLY {self.era.status.upper()}"
        return "passed" if self.era.units else "did not load ERA"

    def save(self, folder: Path) -> None:
        partial = folder / f"{FILE_NAME}.partial"
        contents = {"format": _FORMAT, "format_version": _FORMAT_VERSION, **asdict(self)}
        partial.write_text(json.dumps(contents, indent=1) + "\n")
        partial.replace(folder / FILE_NAME)


def _members(kind: type, given: Any) -> dict[str, Any]:
    """Those that this version knows, each of its declared type."""
    members = {}
    for field in fields(kind):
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
