"""The reference BLAS and LAPACK, and MINPACK, with -fcheck=bounds."""

import functools
import re
from pathlib import Path

from eratools import debian
from eratools.toolchain import Toolchain
from eratools.workloads import units

from ..model import SOURCES, Checks, Program, Suite

_CHECKS = Checks(on=("-fcheck=bounds",))


@functools.cache
def _names_in(source: Path) -> set[str]:
    """The words of a source file, apart from comments and strings."""
    text = source.read_text(errors="replace").lower()
    if source.suffix == ".f":
        text = re.sub(r"(?m)^[c*].*", "", text)
    return set(re.findall(r"\w+", re.sub(r"'.*?'|!.*", "", text)))


def _needed(library: dict[str, Path], names: set[str]) -> set[Path]:
    """The files of the routines among `names`, and of all that those call."""
    reached = [name for name in names if name in library]
    for name in reached:
        reached += (_names_in(library[name]) & library.keys()).difference(reached)
    return {library[name] for name in reached}


def _program(tools: Toolchain, files: list[Path], driver: Path, routine: str,
             argument: str) -> Program:
    tools.require_language("fortran")
    library = {file.stem: file for file in files}
    measured = _needed(library, {routine})
    others = _needed(library, _names_in(driver)) - measured
    return Program(units(sorted(measured), ""), units([driver, *sorted(others)], ""), _CHECKS,
                   ("-lgfortran", "-lm"), (argument,))


@functools.cache
def _lapack_files() -> list[Path]:
    tree = debian.source("lapack")
    return [tree / "INSTALL/dlamch.f", *tree.glob("SRC/*.[fF]"), *tree.glob("BLAS/SRC/*.f*")]


def _lapack(tools: Toolchain, name: str) -> Program:
    return _program(tools, _lapack_files(), SOURCES / "fortran/lapack_driver.f90", name, name)


def _minpack(tools: Toolchain, name: str) -> Program:
    return _program(tools, list(debian.source("minpack").glob("*.f")),
                    SOURCES / "fortran/minpack_driver.f90", f"{name}1", name)


SUITES = [
    Suite("blas", "fortran", {"daxpy": 2000, "ddot": 2000, "dgemv": 200, "dgbmv": 1500,
                              "dger": 300, "dsymv": 400, "dtrsv": 600, "dgemm": 2, "dsyrk": 6,
                              "dtrsm": 6}, _lapack),
    Suite("lapack", "fortran", {"dgesv": 6, "dposv": 10, "dgeqrf": 4, "dsytrd": 4, "dgtsv": 200},
          _lapack),
    Suite("minpack", "fortran", {"hybrd": 6, "lmder": 2}, _minpack),
]
