"""Compiling and linking the variants of a workload. What lacks the plugin is cached."""

import functools
import shlex
from dataclasses import dataclass
from pathlib import Path

from eratools import cache, measure, process
from eratools.toolchain import Toolchain
from eratools.workloads import Unit

from .model import CLANG, Flags, Program, Variant


@dataclass(frozen=True)
class Compilation:
    compiler: str
    flags: Flags
    source: Path
    with_plugin: bool

    @property
    def command(self) -> list[str]:
        return [self.compiler, *self.flags, "-c", str(self.source)]


@dataclass(frozen=True)
class Object:
    file: Path
    text_bytes: int
    user_seconds: float

    @staticmethod
    def recorded(file: Path) -> "Object":
        """`file`, with the figures that its build left beside it."""
        size, seconds = file.with_name("figures").read_text().split()
        return Object(file, int(size), float(seconds))


def measured(tools: Toolchain, program: Program, level: str, variant: Variant) -> list[Compilation]:
    flags = (f"-O{level}", *program.checks.flags(variant),
             *(tools.plugin_flags() if variant.era else []))
    return [Compilation(CLANG if variant.clang else tools.cc, (*unit.flags, *flags), unit.source,
                        variant.era) for unit in program.measured]


def support(tools: Toolchain, program: Program) -> list[Compilation]:
    def plain(unit: Unit) -> Compilation:
        return Compilation(tools.cc, (*unit.flags, "-O2", *program.checks.off), unit.source, False)

    return [plain(unit) for unit in program.support]


@functools.cache
def compiler_version(compiler: str) -> str:
    return process.check([compiler, "--version"]).stdout


@functools.cache
def _headers_digest(folder: Path) -> str:
    headers = sorted([*folder.glob("*.h"), *folder.glob("*.ads")])
    return cache.digest(*(header.read_bytes() for header in headers))


def compile_object(job: Compilation, work: Path) -> Object:
    def fill(folder: Path) -> None:
        seconds = process.check(job.command, folder).user_seconds
        size = measure.text_bytes(folder / f"{job.source.stem}.o")
        (folder / "figures").write_text(f"{size} {seconds}")

    # The command holds the source's path, which the messages of failed checks quote.
    key = cache.digest(compiler_version(job.compiler), shlex.join(job.command),
                       job.source.read_bytes(), _headers_digest(job.source.parent))
    if job.with_plugin:
        folder = work / key
        folder.mkdir()
        fill(folder)
    else:
        folder = cache.folder(f"speed/objects/{key}", fill)
    return Object.recorded(folder / f"{job.source.stem}.o")


def link(tools: Toolchain, program: Program, objects: list[Object], work: Path) -> Path:
    """Of several copies of a template, the linker keeps the first: put measured objects first."""
    inputs = [*(str(each.file) for each in objects), *program.libraries]

    def fill(folder: Path) -> None:
        process.check([tools.cc, *inputs, "-o", "program"], folder)

    name = f"speed/programs/{cache.digest(*inputs)}"
    private = any(each.file.is_relative_to(work) for each in objects)
    return cache.folder(str(work / name) if private else name, fill) / "program"
