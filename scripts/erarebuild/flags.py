"""The environment through which a package's build gets the checks and the plugin."""

import os
import re
from pathlib import Path

from eratools.errors import ToolError

_BOUNDS = "-fsanitize=bounds -fsanitize-undefined-trap-on-error"
# Ada's checks are on already.
CHECKS = {"CPPFLAGS": "-U_FORTIFY_SOURCE -D_FORTIFY_SOURCE=3",
          "CFLAGS": _BOUNDS, "CXXFLAGS": f"{_BOUNDS} -D_GLIBCXX_ASSERTIONS",
          "FFLAGS": "-fcheck=bounds", "FCFLAGS": "-fcheck=bounds"}
# As in buildflags.conf. The environment reaches further, since debhelper moves HOME.
# Debian 13's rules for Ada take CFLAGS, but with what ADAFLAGS appends.
_PLUGIN_VARIABLES = ("ADAFLAGS", "CFLAGS", "CXXFLAGS", "OBJCFLAGS", "OBJCXXFLAGS", "FFLAGS",
                     "FCFLAGS", "LDFLAGS")


def _without(variable: str, word: str) -> str:
    return " ".join(each for each in os.environ.get(variable, "").split() if each != word)


def plugin_flags(specs: Path, dump: Path) -> str:
    return f"-specs={specs} -fplugin-arg-era-dump={dump} -fplugin-arg-era-net"


def environment_for(checks: bool = False, plugin: str = "") -> dict[str, str]:
    environment = {"LC_ALL": "C.UTF-8", "CCACHE_DISABLE": "1",
                   "DEB_BUILD_PROFILES": _without("DEB_BUILD_PROFILES", "nocheck"),
                   "DEB_BUILD_OPTIONS": _without("DEB_BUILD_OPTIONS", "nocheck") + " noautodbgsym"}
    for flags in {*CHECKS, *_PLUGIN_VARIABLES}:
        variable = f"DEB_{flags}_APPEND"
        words = [CHECKS.get(flags) if checks else "", os.environ.get(variable),
                 plugin if flags in _PLUGIN_VARIABLES else ""]
        if any(words):
            environment[variable] = " ".join(filter(None, words))
    return environment


def require_no_plugin(flags: str) -> None:
    if re.search(r"era\.specs|-fplugin=(\S*/)?era\b", flags):
        raise ToolError("dpkg-buildflags loads ERA already, so there would be nothing to compare "
                        "with; take it out of dpkg/buildflags.conf or the environment")


def plain_path(path: Path, what: str) -> Path:
    path = path.resolve()
    if not re.fullmatch(r"[\w/.+@~-]+", str(path)):
        raise ToolError(f"{what} {str(path)!r} would go into compiler flags, which builds do not "
                        "quote; choose a path of letters, digits and . + @ ~ _ -")
    return path
