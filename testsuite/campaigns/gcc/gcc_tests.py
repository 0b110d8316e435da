"""The campaign on GCC's own tests: nothing that passes without the plugin may fail with it."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from eratools import process
from eratools.toolchain import Mode, Toolchain

from ..common.behaviour import Behaviour, observe
from ..common.cases import DUMP, Case, Verdict
from . import directives, gcc_sources
from .directives import Directives

_RUN_SECONDS = 120
_LIBRARIES = {"c": ["-lm"], "c++": ["-shared-libgcc", "-lstdc++", "-lm"],
              "fortran": ["-lgfortran", "-lm"]}
# Few threads, and none that spins, so that parallel cases do not starve each other.
_OPENMP_ENV = {"OMP_NUM_THREADS": "2", "OMP_WAIT_POLICY": "passive"}

# Builds and runs a test in a folder, with some more compiler flags.
Attempt = Callable[[Path, list[str]], Behaviour]


@dataclass(frozen=True)
class _Suite:
    language: str
    patterns: tuple[str, ...]
    levels: tuple[str, ...] = ("-O2",)
    default_action: str = "compile"
    only_run_tests: bool = True
    containing: str = ""
    options: tuple[str, ...] = ()  # What the suite's .exp file adds.
    root: Callable[[Toolchain], Path] = gcc_sources.testsuite


@dataclass(frozen=True)
class _Test:
    name: str
    attempt: Attempt
    wanted: Directives
    passing_output: str = ""

    def passes(self, behaviour: Behaviour) -> bool:
        if behaviour.run is None:
            return behaviour.build.ok
        return (behaviour.run.ok != self.wanted.should_fail and not behaviour.run.timed_out
                and re.search(self.passing_output, behaviour.run.stdout) is not None)


def _fortran_runs(folder: str, *options: str) -> _Suite:
    return _Suite("fortran", (f"gfortran.dg/{folder}/*.[fF]*",), options=options)


def _libgomp(language: str, *patterns: str) -> _Suite:
    return _Suite(language, patterns, default_action="run", options=("-fopenmp",),
                  root=gcc_sources.libgomp_testsuite)


_SUITES = {
    "execute": [_Suite("c", ("gcc.c-torture/execute/*.c", "gcc.c-torture/execute/*/*.c"),
                       ("-O2", "-O3", "-Os"), default_action="run", only_run_tests=False)],
    "compile": [_Suite("c", ("gcc.c-torture/compile/*.c",), only_run_tests=False)],
    "torture": [_Suite("c", ("gcc.dg/torture/*.c", "c-c++-common/torture/*.c"))],
    "c++-torture": [_Suite("c++", ("g++.dg/torture/*.C",))],
    "ubsan": [_Suite("c", ("gcc.dg/ubsan/*.c", "c-c++-common/ubsan/*.c")),
              _Suite("c++", ("g++.dg/ubsan/*.C",))],
    "fortran": [_Suite("fortran", ("gfortran.dg/*.[fF]*",), only_run_tests=False,
                       containing=r"-fcheck=\S*(bounds|all)|-fbounds-check")],
    "fortran-run": [*(_fortran_runs(folder) for folder in
                      (".", "c-interop", "g77", "graphite", "ubsan", "vect")),
                    _fortran_runs("ieee", "-fno-unsafe-math-optimizations", "-frounding-math",
                                  "-fsignaling-nans"),
                    _fortran_runs("coarray", "-fcoarray=single", "-latomic"),
                    _fortran_runs("gomp/**", "-fopenmp"), _fortran_runs("goacc", "-fopenacc")],
    "libgomp-c": [_libgomp("c", "libgomp.c/**/*.c", "libgomp.c-c++-common/**/*.c")],
    "libgomp-c++": [_libgomp("c++", "libgomp.c++/**/*.C")],
    "libgomp-fortran": [_libgomp("fortran", "libgomp.fortran/**/*.[fF]*")],
    "gnat": [_Suite("ada", ("gnat.dg/*.adb",))],
}
SUITE_NAMES = (*_SUITES, "acats")


def _judge(tools: Toolchain, test: _Test, mode: Mode, work: Path) -> Verdict:
    for side in ("era", "plain"):
        (work / side).mkdir()
    era = test.attempt(work / "era", ["-fchecking", *tools.plugin_flags(work / DUMP), *mode.flags])
    passed = test.passes(era)
    # Where checks are meant to fail, the same ones must fail as without the plugin.
    if passed and not (test.wanted.should_fail or test.wanted.expects_output or era.messages):
        return Verdict("passed")
    plain = test.attempt(work / "plain", ["-fchecking"])
    crash = "internal compiler error"
    if crash in era.build.stderr and crash not in plain.build.stderr:
        return Verdict("failed", "the compiler crashes", era.transcript())
    if not test.passes(plain):
        return Verdict("skipped", "fails with plain GCC too")
    if passed and era.messages == plain.messages:
        return Verdict("passed")
    return Verdict("failed", era.symptom(), era.transcript() + plain.transcript())


def _gnatmake(tools: Toolchain, arguments: list[str], main: Path, work: Path,
              flags: list[str]) -> Behaviour:
    command = [tools.gnat_tool("gnatmake"), f"--GCC={tools.cc}", "-q", str(main),
               "-o", "test", *arguments, "-cargs", *flags]
    return observe(command, ["./test"], work, _RUN_SECONDS)


def _libraries(tools: Toolchain, language: str) -> list[str]:
    # The gfortran driver would add this one for REAL(16), on the targets that have it.
    quad = language == "fortran" and Path(tools.ask("-print-file-name=libquadmath.a")).is_absolute()
    return [*_LIBRARIES[language], *(["-lquadmath"] if quad else [])]


def _compile(tools: Toolchain, libraries: list[str], source: Path, level: str, wanted: Directives,
             work: Path, flags: list[str]) -> Behaviour:
    sources = [source, *(source.parent / name for name in wanted.sources)]
    options = [level, "-w", *wanted.options, *flags]
    if source.parent.name == "builtins":
        # These tests replace library functions, to see that GCC expands the calls.
        sources += [source.with_name(f"{source.stem}-lib.c"), source.parent / "lib/main.c"]
        options += ["-fno-tree-dse", "-fno-tree-loop-distribute-patterns", "-fno-tracer",
                    "-fno-ipa-ra", "-fno-inline-functions"]
    if wanted.action not in ("run", "link"):
        return observe([tools.cc, *options, "-S", source], None, work, _RUN_SECONDS)
    return observe([tools.cc, *options, *sources, *libraries, "-o", "test"],
                   ["./test"] if wanted.action == "run" else None, work, _RUN_SECONDS,
                   _OPENMP_ENV | wanted.env)


def _suite_tests(tools: Toolchain, suite: _Suite) -> Iterator[_Test]:
    tools.require_language(suite.language)
    root = suite.root(tools)
    libraries = [] if suite.language == "ada" else _libraries(tools, suite.language)
    # DejaGnu's patterns expect a vendor field, which Debian's triplets lack.
    triplet = tools.ask("-dumpmachine").replace("-linux", "-pc-linux")
    for source in sorted(file for pattern in suite.patterns for file in root.glob(pattern)):
        if source.name.endswith("-lib.c") or not re.search(
                suite.containing, source.read_text(errors="replace")):
            continue
        for level in suite.levels:
            wanted = directives.read(source, triplet, level)
            wanted.action = wanted.action or suite.default_action
            wanted.options[:0] = suite.options
            if not wanted.applies or (suite.only_run_tests and wanted.action != "run"):
                continue
            attempt: Attempt = partial(_compile, tools, libraries, source, level, wanted)
            if suite.language == "ada":
                attempt = partial(_gnatmake, tools, [level, *wanted.options], source)
            yield _Test(f"{source.relative_to(root)} {level}", attempt, wanted)


def _acats_tests(tools: Toolchain) -> Iterator[_Test]:
    acats = gcc_sources.acats(tools)
    gnatchop = tools.gnat_tool("gnatchop")
    listed = {flag: (acats / f"{name}.lst").read_text().split() for name, flag in (
        ("overflow", "-gnato"), ("elabd", "-gnatE"), ("floatstore", "-ffloat-store"),
        ("stackcheck", "-fstack-check"))}

    def attempt(name: str, files: list[Path], work: Path, flags: list[str]) -> Behaviour:
        process.check([gnatchop, "-c", "-w", *files], work)
        # A test of several files marks its main program with an m, or numbers it last.
        mains = [main for pattern in ("?", "*m", "")
                 for main in sorted(work.glob(f"{name}{pattern}.adb"))]
        options = ["-O2", "-gnatws", "-gnat95", f"-I{acats / 'support'}",
                   *(flag for flag, names in listed.items() if name in names),
                   "-largs", str(acats / "support/cd300051.o")]
        return _gnatmake(tools, options, mains[-1] if mains else Path(name), work, flags)

    tests: dict[str, list[Path]] = {}
    for file in sorted(acats.glob("tests/c[345]/*")):
        if file.suffix in (".a", ".ada", ".adt", ".am", ".dep"):
            tests.setdefault(file.stem[:7], []).append(file)
    for name, files in tests.items():
        yield _Test(f"acats/{name} -O2", partial(attempt, name, files), Directives("run"),
                    r"(?m)^(====|\+\+\+\+|!!!!) ")


def cases(tools: Toolchain, suites: list[str], mode: Mode) -> list[Case]:
    tests = [test for name in suites if name != "acats" for suite in _SUITES[name]
             for test in _suite_tests(tools, suite)]
    if "acats" in suites:
        tests += _acats_tests(tools)
    # The two Fortran suites overlap.
    distinct = {test.name: test for test in tests}
    return [Case(mode.label(name), partial(_judge, tools, test, mode))
            for name, test in distinct.items()]
