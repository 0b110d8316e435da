"""Counterparts of the residual programs in the paper's Table 2, with Modula-2's checks."""

import re
from pathlib import Path

from eratools import cache
from eratools.toolchain import Toolchain
from eratools.workloads import Unit
from specializers import matcher, ackermann, automaton, interpreter, lambert

from ..model import SOURCES, Checks, Program, Suite

_FOLDER = SOURCES / "residual"
_CHECKS = Checks(off=("-DUNCHECKED",), on_in_clang=())

# Bytes of code in Table 2, before and after the analysis.
PAPER_SIZES = {"kmp": (2996, 2205), "lambert": (6036, 2564), "automaton": (969, 926),
               "int_fib": (1647, 1432), "ackermann": (1384, 1322)}


def _matcher() -> str:
    """The matcher brings its own range check, which gets the switch that the others have."""
    return re.sub(r"(?m)^#define RANGE.*",
                  r"#ifdef UNCHECKED\n#define RANGE(value) (value)\n#else\n\g<0>\n#endif",
                  matcher.specialize(b"ababb"))


def _unit(name: str, text: str) -> Unit:
    def fill(folder: Path) -> None:
        (folder / f"{name}.c").write_text(text)

    key = cache.digest(name, text, (_FOLDER / "runtime.h").read_bytes())
    return Unit(cache.folder(f"speed/generated/{key}", fill) / f"{name}.c", (f"-I{_FOLDER}",))


def _program(_: Toolchain, name: str) -> Program:
    texts = {"kmp": _matcher(),
             "lambert": lambert.specialize(points=8),
             "automaton": automaton.specialize(automaton.ENDS_IN_ABB, {3}, matcher.PAPER_CAPACITY),
             "int_fib": interpreter.specialize(interpreter.FIBONACCI),
             "ackermann": ackermann.specialize(3)}
    units = {each: _unit(each, text) for each, text in texts.items()}
    measured = units.pop(name)
    return Program([measured], [Unit(_FOLDER / "driver.c", ()), *units.values()], _CHECKS,
                   ("-lm",), (name,))


SUITE = Suite("residual", "residual", {"kmp": 80_000, "lambert": 12_000, "automaton": 80_000,
                                       "int_fib": 100_000, "ackermann": 5000}, _program)
SUITES = [SUITE]
