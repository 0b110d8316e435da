"""Ada string and array code, with the language's default checks."""

import functools
from pathlib import Path

from eratools import cache, process
from eratools.toolchain import Toolchain
from eratools.workloads import GNAT_LIBRARY_FLAGS, Unit, units

from ..model import SOURCES, Checks, Program, Suite

_CHECKS = Checks(off=("-gnatp",))
_LIBRARY_UNITS = {"index": ["a-strsea", "a-strmap"], "translate": ["a-strfix", "a-strmap"],
                  "regpat": ["s-regpat"]}


@functools.cache
def _support(tools: Toolchain) -> list[Unit]:
    """The driver, every kernel, and the main program that the binder writes for them."""
    sources = sorted(SOURCES.glob("ada/*.ad[bs]"))

    def bind(folder: Path) -> None:
        process.require("gnatbind", "gnat")
        for source in sources:
            process.check([tools.cc, "-c", "-gnatp", source], folder)
        process.check(["gnatbind", "-x", "-static", "driver.ali"], folder)

    key = cache.digest(tools.version, *(source.read_bytes() for source in sources))
    return units([*sources, cache.folder(f"speed/binder/{key}", bind) / "b~driver.adb"], "")


def _program(tools: Toolchain, measured: list[Unit], name: str) -> Program:
    # Linked statically, so that the library's own calls also reach the measured units.
    library = tools.ask("-print-file-name=adalib/libgnat.a")
    return Program(measured, [unit for unit in _support(tools) if unit not in measured], _CHECKS,
                   (library, "-ldl", "-lm"), (name,))


def _kernel(tools: Toolchain, name: str) -> Program:
    tools.require_language("ada")
    return _program(tools, units([SOURCES / f"ada/{name}.adb"], ""), name)


def _library(tools: Toolchain, name: str) -> Program:
    tools.require_language("ada")
    folder = Path(tools.ask("-print-file-name=adainclude"))
    sources = (folder / f"{unit}.adb" for unit in _LIBRARY_UNITS[name])
    return _program(tools, units(sources, GNAT_LIBRARY_FLAGS), name)


SUITES = [
    Suite("ada", "ada", {
        "add_scaled": 2000, "bisect": 150_000, "count_words": 800, "dot_product": 1500,
        "insertion_sort": 50, "levenshtein": 30, "matrix_product": 6, "occurrences": 400,
        "quick_sort": 60, "relax": 300, "reversed": 800, "tally": 1500, "to_hex": 400}, _kernel),
    Suite("gnat", "ada", {"index": 80, "translate": 400, "regpat": 10}, _library),
]
