"""Tells the programs with which a build system tries out the compiler from the project's own."""

import re

from .model import Unit

_PROBE = re.compile(
    r"/conftest\.\w+$"  # Autoconf
    r"|/CMakeFiles/(CMakeScratch|CMakeTmp|[\d.]+/CompilerId\w+|FortranCInterface)/"
    r"|/CMake\w+CompilerABI\.\w+$"
    r"|/meson-private/|/\.conf_check_\w+/|/\.sconf_temp/")  # Meson, Waf and SCons
_NAMELESS = re.compile(r"/(<stdin>|dev/null)$")


def is_probe(unit: Unit) -> bool:
    """CMake also compiles its own files, in a folder for probes."""
    return bool(_PROBE.search(unit.source) or _PROBE.search(unit.directory + "/")
                or (_NAMELESS.search(unit.source) and not unit.functions))
