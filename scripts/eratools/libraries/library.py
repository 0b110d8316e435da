"""What a library needs, and the commands that build it with its driver."""

from dataclasses import dataclass, field
from pathlib import Path

from .. import debian
from ..cli import CHECKOUT
from ..process import Command
from ..toolchain import Toolchain

DRIVERS = CHECKOUT / "bench/workloads/libraries"

_RUNTIMES = {"c": ["-lm"], "c++": ["-shared-libgcc", "-lstdc++", "-lm"],
             "fortran": ["-lgfortran", "-lm"]}


@dataclass(frozen=True)
class Library:
    """In the texts, {drivers} is DRIVERS, and {source} the tree of `source`."""

    language: str
    files: str
    runs: dict[str, str]  # The arguments of each, of which the first is its rounds.
    flags: str = ""
    checked: str = ""
    unchecked: str = ""
    link: str = ""  # Built by plain GCC, without checks.
    source: str = ""  # A Debian source package.
    packages: dict[str, str] = field(default_factory=dict)  # Each with a file that it installs.
    suits_clang: bool = True
    edge_runs: tuple[str, ...] = ()  # Worth testing, but not measuring.

    def missing_packages(self) -> list[str]:
        return [name for name, file in self.packages.items() if not any(Path("/").glob(file))]

    def _words(self, text: str) -> list[str]:
        source = debian.source(self.source) if self.source else ""
        return [word.format(drivers=DRIVERS, source=source) for word in text.split()]

    def driver_texts(self) -> list[bytes]:
        """The files of this checkout that a build may read, for the key of a cache."""
        files = set(DRIVERS.glob("*.h"))
        for file in map(Path, self._words(f"{self.files} {self.link}")):
            if file.is_relative_to(DRIVERS):
                files.update(file.parent.glob("*.ad[bs]") if self.language == "ada" else [file])
        return [file.read_bytes() for file in sorted(files)]

    def _search_path(self) -> list[str]:
        return [flag for flag in self._words(self.flags) if flag.startswith("-I")]

    def _gnatmake(self, tools: Toolchain, *options: str) -> list[str]:
        return [tools.gnat_tool("gnatmake"), f"--GCC={tools.cc}", "-q", *self._search_path(),
                *self._words(self.files), *options]

    def compile_commands(self, tools: Toolchain, flags: list[str],
                         compiler: str | None = None) -> list[Command]:
        """Run in this order in one folder, they leave the objects there."""
        tools.require_language(self.language)
        flags = [*self._words(self.flags), *flags]
        if self.language == "ada":
            return [self._gnatmake(tools, "-c", "-cargs", *flags)]
        return [[compiler or tools.cc, "-w", "-c", *flags, file]
                for file in self._words(self.files)]

    def link_command(self, tools: Toolchain, level: str) -> Command:
        """Makes ./driver from those objects."""
        if self.language == "ada":
            return self._gnatmake(tools, "-o", "driver", "-b", "-l")
        objects = [f"{Path(file).stem}.o" for file in self._words(self.files)]
        return [tools.cc, "-w", level, *self._search_path(), *objects, *self._words(self.link),
                *_RUNTIMES[self.language], "-o", "driver"]
