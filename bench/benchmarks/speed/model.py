"""What a workload is, and the ways in which it is built."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from enum import Enum
from pathlib import Path

from eratools.cli import CHECKOUT
from eratools.toolchain import Toolchain
from eratools.workloads import Unit

SOURCES = CHECKOUT / "bench/workloads"
CLANG = "clang-22"

Flags = tuple[str, ...]


class Variant(Enum):
    UNCHECKED = "unchecked"
    CHECKED = "checked"
    UNCHECKED_ERA = "unchecked-era"
    CHECKED_ERA = "checked-era"
    UNCHECKED_CLANG = "unchecked-clang"
    CHECKED_CLANG = "checked-clang"

    @property
    def checked(self) -> bool:
        return self.value.startswith("checked")

    @property
    def era(self) -> bool:
        return self.value.endswith("-era")

    @property
    def clang(self) -> bool:
        return self.value.endswith("-clang")

    @property
    def without_era(self) -> "Variant":
        return Variant(self.value.removesuffix("-era"))


@dataclass(frozen=True)
class Checks:
    """The flags that turn a language's checks on and off."""

    on: Flags = ()
    off: Flags = ()
    on_in_clang: Flags | None = None  # None if clang lacks the language.

    def flags(self, variant: Variant) -> Flags:
        if not variant.checked:
            return self.off
        return (self.on_in_clang or ()) if variant.clang else self.on


@dataclass(frozen=True)
class Program:
    """It takes `arguments` and a number of rounds, and prints a checksum."""

    measured: list[Unit]  # Compiled in each variant.
    support: list[Unit]  # The driver and what else it names: always unchecked, by plain GCC.
    checks: Checks
    libraries: Flags
    arguments: tuple[str | Path, ...]
    rounds_first: bool = False

    def command(self, binary: Path, rounds: int) -> list[str | Path]:
        if self.rounds_first:
            return [binary, str(rounds), *self.arguments]
        return [binary, *self.arguments, str(rounds)]


@dataclass(frozen=True)
class Suite:
    """Workloads from one body of code. Nothing is fetched until `program` is called."""

    name: str
    group: str
    rounds: Mapping[str, int]  # For each workload: enough for some 20 million instructions.
    program: Callable[[Toolchain, str], Program]


@dataclass(frozen=True)
class Workload:
    suite: Suite
    name: str

    @property
    def label(self) -> str:
        return self.name if self.name == self.suite.name else f"{self.suite.name}/{self.name}"

    @property
    def rounds(self) -> int:
        return self.suite.rounds[self.name]

    @property
    def selectors(self) -> set[str]:
        return {self.suite.group, self.suite.name, self.name, self.label}
