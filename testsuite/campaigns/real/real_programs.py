"""The real programs: how each is compiled, linked and tested."""

import hashlib
import re
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path

from eratools import debian, process, workloads
from eratools.process import Command
from eratools.toolchain import Toolchain
from eratools.workloads import Unit

_TEST_SECONDS = 900


class StepFailed(Exception):
    """Its text is the transcript of the step."""


@dataclass
class Build:
    """A folder in which a program's objects lie, and what its tests have printed so far."""

    cc: str
    folder: Path
    link_flags: list[str]
    output: list[str] = field(default_factory=list)

    def run(self, command: Command, stdin: Path | None = None) -> process.Result:
        result = process.run(command, self.folder, timeout=_TEST_SECONDS, stdin=stdin)
        if not result.ok:
            raise StepFailed(result.transcript())
        return result

    def record(self, command: Command, stdin: Path | None = None) -> None:
        result = self.run(command, stdin)
        self.output.append(result.stdout + result.stderr)

    def objects(self, pattern: str = "*") -> list[str]:
        return sorted(file.name for file in self.folder.glob(f"{pattern}.o"))

    def link(self, name: str, *inputs: str) -> None:
        self.run([self.cc, *self.link_flags, *inputs, "-lm", "-o", name])


@dataclass(frozen=True)
class Program:
    units: Callable[[Toolchain], list[Unit]]
    test: Callable[[Build], None]
    flags: tuple[str, ...] = ()  # For compiling and linking.


def _test_bzip2(build: Build) -> None:
    """The samples that `make test` uses, and a round trip of a larger file at each block size."""
    tree = debian.source("bzip2")
    build.link("bzip2", *build.objects())

    def convert(option: str, source: Path) -> bytes:
        before, after = ("data.bz2", "data") if "d" in option else ("data", "data.bz2")
        (build.folder / before).write_bytes(source.read_bytes())
        build.record(["./bzip2", "-f", option, before])
        result = (build.folder / after).read_bytes()
        build.output.append(f"{option} {source.name}: {hashlib.sha256(result).hexdigest()}\n")
        return result

    def expect(option: str, source: Path, wanted: Path) -> None:
        if convert(option, source) != wanted.read_bytes():
            raise StepFailed(f"bzip2 {option} does not turn {source} into {wanted}\n")

    for number, unpack in ((1, "-d"), (2, "-d"), (3, "-ds")):
        expect(f"-{number}", tree / f"sample{number}.ref", tree / f"sample{number}.bz2")
        expect(unpack, tree / f"sample{number}.bz2", tree / f"sample{number}.ref")
    for level in range(1, 10):
        convert(f"-{level}", tree / "manual.ps")
        expect("-d", build.folder / "data.bz2", tree / "manual.ps")


def _test_lua(build: Build) -> None:
    """Debian's source package has no tests, hence a script of this project's."""
    build.link("lua", *build.objects())
    build.record(["./lua", "-"], stdin=Path(__file__).with_name("exercise.lua"))


def _sqlite_units(_: Toolchain) -> list[Unit]:
    amalgamation, = workloads.sqlite()
    flags = (*amalgamation.flags, "-DSQLITE_ENABLE_RTREE", f"-I{amalgamation.source.parent}")
    return [Unit(source, flags)
            for source in (amalgamation.source, debian.source("sqlite3") / "test/speedtest1.c")]


def _test_sqlite(build: Build) -> None:
    """SQLite's own workloads, which hash every row that they read."""
    build.link("speedtest", *build.objects(), "-pthread", "-ldl")
    for workload in ("main", "cte", "orm", "fp", "rtree"):
        result = build.run(["./speedtest", "--verify", "--size", "10", "--testset", workload,
                            f"{workload}.db"])
        hashes = re.findall(r"Verification Hash: .*\n", result.stdout)
        if not hashes:
            raise StepFailed(result.transcript())
        build.output += hashes


def _ninja_units(tools: Toolchain) -> list[Unit]:
    tools.require_language("c++")
    elsewhere = re.compile(r"win32|perftest|bench|\.in\.|^(browse|ninja)\.|msvc|includes_norm")
    sources = sorted(debian.source("ninja-build").glob("src/*.cc"))
    return workloads.units((source for source in sources if not elsewhere.search(source.name)),
                           "-O2 -D_GLIBCXX_ASSERTIONS -DUSE_PPOLL")


def _test_ninja(build: Build) -> None:
    build.link("ninja_test", *build.objects(), "-shared-libgcc", "-lstdc++")
    build.record(["./ninja_test"])


def _blas_units(tools: Toolchain) -> list[Unit]:
    tools.require_language("fortran")
    blas = debian.source("lapack") / "BLAS"
    return workloads.units(sorted(blas.glob("*/*.f*")), "-O2 -fcheck=bounds")


def _test_blas(build: Build) -> None:
    testers = build.objects("?blat?")
    # An archive, since each tester brings its own error handler.
    build.run(["ar", "rc", "libblas.a", *(name for name in build.objects() if name not in testers)])
    for name in (tester.removesuffix(".o") for tester in testers):
        build.link(name, f"{name}.o", "libblas.a", "-lgfortran")
        script = debian.source("lapack") / f"BLAS/TESTING/{name}.in"
        build.record([f"./{name}"], stdin=script if script.exists() else None)
    build.output += [summary.read_text() for summary in sorted(build.folder.glob("*.out"))]
    if any("FAIL" in text for text in build.output):
        raise StepFailed("".join(build.output))


_UBSAN = ("-fsanitize=undefined",)

# The slowest come first, so that parallel jobs end together.
PROGRAMS = {
    "sqlite": Program(_sqlite_units, _test_sqlite),
    "ninja-assertions": Program(_ninja_units, _test_ninja),
    "blas-bounds": Program(_blas_units, _test_blas),
    "lua-ubsan": Program(lambda _: workloads.lua(), _test_lua, _UBSAN),
    "lua": Program(lambda _: workloads.lua(), _test_lua),
    "bzip2-ubsan": Program(lambda _: workloads.bzip2(), _test_bzip2, _UBSAN),
    "bzip2": Program(lambda _: workloads.bzip2(), _test_bzip2),
}
