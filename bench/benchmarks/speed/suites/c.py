"""bzip2 and Lua, with checks of bounds, overflow and shifts that trap."""

from eratools import debian, workloads
from eratools.toolchain import Toolchain
from eratools.workloads import Unit

from ..model import SOURCES, Checks, Program, Suite

# In clang, `bounds` would also take in a check of object sizes that GCC's does not make.
TRAPPING_CHECKS = Checks(
    on=tuple(workloads.TRAPPING_FLAGS.split()),
    on_in_clang=("-fsanitize=array-bounds,signed-integer-overflow,shift", "-fsanitize-trap=all"))

# Lua takes these from the clock, and its instruction counts would not repeat.
_FIXED_SEEDS = ("-Dluai_makeseed(L)=0", "-Dl_randomizePivot()=0")


def _bzip2(_: Toolchain, name: str) -> Program:
    tree = debian.source("bzip2")
    library = [unit for unit in workloads.bzip2() if unit.source.name != "bzip2.c"]
    sample = tree / ("sample2.ref" if name == "compress" else "sample2.bz2")
    return Program(library, [Unit(SOURCES / "bzip2/driver.c", (f"-I{tree}",))], TRAPPING_CHECKS,
                   (), (name, sample))


def _lua(_: Toolchain, name: str) -> Program:
    interpreter = [Unit(unit.source, unit.flags + _FIXED_SEEDS) for unit in workloads.lua()]
    return Program(interpreter, [], TRAPPING_CHECKS, ("-lm",), (SOURCES / "lua/driver.lua", name))


SUITES = [
    Suite("bzip2", "bzip2", {"compress": 1, "decompress": 2}, _bzip2),
    Suite("lua", "lua", {"arrays": 10, "objects": 20, "strings": 15}, _lua),
]
