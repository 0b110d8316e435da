"""Break one rule at a time, and see that the project's own tests notice.

Each mutant is a private copy of the checkout's sources with one small change. It passes if a test
fails that passes without the change. Nothing is resumed, as the tests may have changed.
"""

import re
import shutil
from functools import partial
from pathlib import Path

from eratools import cache, process
from eratools.cli import CHECKOUT
from eratools.errors import ToolError
from eratools.toolchain import Toolchain

from .common.cases import Case, Verdict
from .common.runner import TOOLS
from .mutations import MUTATIONS, Mutation

_SOURCES = ("domain", "passes", "plugin", "include", "packaging", "testsuite")
_QUICK_BUILD = ("BUILD=build", "LTO=", "WERROR=", "CFLAGS=-O1", "CXXFLAGS=-O0")
_FAILURE = re.compile(r"(?m)^FAIL: (.{1,100})")
_SECONDS_PER_SUITE = 900


def _files() -> list[Path]:
    # Without the campaigns' own code, or each new mutation would rebuild the base tree.
    inside = (file for folder in _SOURCES for file in (CHECKOUT / folder).rglob("*")
              if not any(file.is_relative_to(CHECKOUT / tool) for tool in TOOLS))
    return [CHECKOUT / "Makefile", *sorted(filter(Path.is_file, inside))]


def _make(tools: Toolchain, *arguments: str) -> list[str]:
    # Not the flags of a make that started this campaign: the cases already run in parallel.
    return ["env", "MAKEFLAGS=", "make", "-s", f"CC={tools.cc}", *_QUICK_BUILD, *arguments]


def _fill_base(tools: Toolchain, files: list[Path], tree: Path) -> None:
    for file in files:
        copy = tree / file.relative_to(CHECKOUT)
        copy.parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(file, copy)
    process.check(_make(tools, "build/era.so", "core-tests"), tree)


def _suites(tree: Path) -> list[str]:
    return [*sorted(file.stem for file in tree.glob("testsuite/core/test_*.c")),
            *sorted(f"{path.name}/*" for path in tree.glob("testsuite/era/*") if path.is_dir())]


def _run_suite(tools: Toolchain, tree: Path, suite: str, results: Path) -> process.Result:
    """Raises ToolError if the tree does not build."""
    folder, _, tests = suite.partition("/")
    product = "build/era.so" if tests else f"build/core/{suite}"
    process.check(_make(tools, product), tree)
    command = (_make(tools, f"check-{folder}", f"TESTS={tests}", f"RESULTS={results}") if tests
               else [str(tree / product)])
    return process.run(command, tree, timeout=_SECONDS_PER_SUITE)


def _require_passing(tools: Toolchain, base: Path, suite: str, results: Path) -> None:
    result = _run_suite(tools, base, suite, results)
    if not result.ok:
        raise ToolError(f"{suite} fails without any mutation\n{result.transcript()}")


def _run(tools: Toolchain, files: list[Path], key: str, mutation: Mutation, work: Path) -> Verdict:
    base = cache.folder(f"{key}/tree", partial(_fill_base, tools, files))
    text = (base / mutation.file).read_text()
    if (matches := text.count(mutation.old)) != 1:
        return Verdict("failed", f"its text occurs {matches} times in {mutation.file}",
                       mutation.old)
    tree = shutil.copytree(base, work / "tree")
    (tree / mutation.file).write_text(text.replace(mutation.old, mutation.new))
    for suite in dict.fromkeys([mutation.likeliest, *_suites(tree)]):
        try:
            result = _run_suite(tools, tree, suite, work / "results")
        except ToolError as error:
            return Verdict("failed", "it does not build", str(error))
        if failure := _FAILURE.search(result.stdout):
            # A failure says nothing unless the suite passes as it stands. That is tried once.
            cache.folder(f"{key}/{cache.digest(suite)}",
                         partial(_require_passing, tools, base, suite))
            return Verdict("passed", f"caught by {suite}: {failure[1]}")
    return Verdict("failed", "no test fails", f"{mutation.file}: {mutation.old} -> {mutation.new}")


def cases(tools: Toolchain) -> list[Case]:
    files = _files()
    contents = (cache.digest(file.name, file.read_bytes()) for file in files)
    key = f"mutants/{cache.digest(tools.version, *_QUICK_BUILD, *contents)}"
    return [Case(mutation.name, partial(_run, tools, files, key, mutation))
            for mutation in MUTATIONS]
