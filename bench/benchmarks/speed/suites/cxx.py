"""C++ with libstdc++'s assertions."""

from eratools import debian
from eratools.toolchain import Toolchain
from eratools.workloads import Unit, units

from ..model import SOURCES, Checks, Program, Suite

_ASSERTIONS = ("-D_GLIBCXX_ASSERTIONS",)
_CHECKS = Checks(on=_ASSERTIONS, on_in_clang=_ASSERTIONS)
_LIBRARIES = ("-shared-libgcc", "-lstdc++", "-lm")


def _kernel(tools: Toolchain, name: str) -> Program:
    tools.require_language("c++")
    kernel = SOURCES / f"cxx/{name}.cc"
    others = sorted(set(SOURCES.glob("cxx/*.cc")) - {kernel})
    return Program(units([kernel], "-std=c++17"), units(others, "-std=c++17"), _CHECKS,
                   _LIBRARIES, (name,))


def _ninja(tools: Toolchain, name: str) -> Program:
    """The files that do the work are measured; the others are there for the linker."""
    tools.require_language("c++")
    folder = debian.source("ninja-build") / "src"

    def files(names: str) -> list[Unit]:
        return units((folder / f"{each}.cc" for each in names.split()), "-std=c++17")

    measured = files("depfile_parser edit_distance eval_env graph lexer manifest_parser state util")
    others = files("build_log debug_flags deps_log disk_interface dyndep dyndep_parser metrics "
                   "parser string_piece_util version")
    driver = Unit(SOURCES / "ninja/driver.cc", ("-std=c++17", f"-isystem{folder}"))
    return Program(measured, [driver, *others], _CHECKS, _LIBRARIES, (name,))


SUITES = [
    Suite("c++", "c++", {
        "axpy": 2000, "base64": 300, "binary_search": 150_000, "blur": 40, "breadth_first": 120,
        "dot": 1500, "edit_distance": 30, "find_text": 80, "histogram": 600, "insertion_sort": 50,
        "knapsack": 50, "matrix_multiply": 6, "merge_sort": 25, "prefix_sum": 1200, "sieve": 50,
        "sparse_multiply": 200}, _kernel),
    Suite("ninja", "ninja", {"manifest": 5, "depfile": 20, "spellcheck": 10}, _ninja),
]
