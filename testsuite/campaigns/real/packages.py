"""The units of Debian source packages that are compiled only for their warnings."""

from collections.abc import Callable

from eratools import debian, workloads
from eratools.toolchain import Toolchain
from eratools.workloads import Unit

from .real_programs import PROGRAMS


def _units(package: str, pattern: str, flags: str = "") -> list[Unit]:
    tree = debian.source(package)
    return [Unit(source, tuple(flag.format(tree=tree) for flag in flags.split()))
            for source in sorted(tree.glob(pattern))]


def _lapack(tools: Toolchain) -> list[Unit]:
    """Its other precisions are the same code."""
    tools.require_language("fortran")
    return _units("lapack", "SRC/d*.f")


def _blas(tools: Toolchain) -> list[Unit]:
    tools.require_language("fortran")
    return _units("lapack", "BLAS/SRC/*.f*")


# What libyaml's configure script would define.
_YAML_FLAGS = ('-I{tree}/include -DYAML_VERSION_STRING="0" -DYAML_VERSION_MAJOR=0 '
               "-DYAML_VERSION_MINOR=0 -DYAML_VERSION_PATCH=0")

PACKAGES: dict[str, Callable[[Toolchain], list[Unit]]] = {
    "ninja": PROGRAMS["ninja-assertions"].units,
    "lz4": lambda _: _units("lz4", "lib/*.c") + _units("lz4", "programs/*.c", "-I{tree}/lib"),
    "lua": lambda _: workloads.lua(),
    "bzip2": lambda _: workloads.bzip2(),
    "libyaml": lambda _: _units("libyaml", "src/*.c", _YAML_FLAGS),
    "cjson": lambda _: _units("cjson", "cJSON*.c"),
    "blas": _blas,
    "lapack": _lapack,
}
