"""What a place for builds must offer: this system (host.py), or a throw-away tree (sbuild.py)."""

from dataclasses import dataclass
from pathlib import Path
from typing import Protocol


class Obstacle(Exception):
    """No build could be tried. The text is the package's result."""


NO_SOURCE, LACKS_DEPENDENCIES = "no source", "lacks dependencies"


@dataclass(frozen=True)
class Limits:
    jobs: int
    seconds: int


@dataclass(frozen=True)
class Job:
    dsc: Path
    work: Path  # An empty folder, where the binary packages go.
    log: Path
    checks: bool = False
    dump: Path | None = None  # If given, the build loads the plugin, and this is its dump.


@dataclass(frozen=True)
class Outcome:
    status: str  # "passed", "failed" or "timed out".
    cpu_seconds: float


class Builder(Protocol):
    @property
    def suite(self) -> str | None:
        """Where sources come from; None for this system's archives."""

    def setting(self) -> list[str]:
        """All that, once changed, calls for both builds again."""

    def plugin_digest(self) -> str:
        """Once this changes, the builds with ERA are repeated."""

    def provide_dependencies(self, dsc: Path, log: Path) -> None:
        """Called before a package's builds. Like `run`, it may raise an Obstacle."""

    def run(self, job: Job) -> Outcome:
        """Builds the package, with its tests."""
