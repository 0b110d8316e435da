"""One run of dpkg-buildpackage, and what it made."""

import os
import shutil
from dataclasses import dataclass
from pathlib import Path

from eratools import dump, measure, process

from .record import Build

_BOUNDS = "-fsanitize=bounds -fsanitize-undefined-trap-on-error"
# Ada's checks are on already.
CHECKS = {"CPPFLAGS": "-U_FORTIFY_SOURCE -D_FORTIFY_SOURCE=3",
          "CFLAGS": _BOUNDS, "CXXFLAGS": f"{_BOUNDS} -D_GLIBCXX_ASSERTIONS",
          "FFLAGS": "-fcheck=bounds", "FCFLAGS": "-fcheck=bounds"}
# As in buildflags.conf. The environment reaches further, since debhelper moves HOME.
_PLUGIN_VARIABLES = ("CFLAGS", "CXXFLAGS", "OBJCFLAGS", "OBJCXXFLAGS", "FFLAGS", "FCFLAGS",
                     "LDFLAGS")
_CODE_MAGIC = (b"\x7fELF", b"!<ar")


class BadSource(Exception):
    """The source package does not unpack."""


@dataclass(frozen=True)
class Settings:
    specs: Path
    jobs: int
    seconds: int


def _without(variable: str, word: str) -> str:
    return " ".join(each for each in os.environ.get(variable, "").split() if each != word)


def environment_for(checks: bool = False, plugin_flags: str = "") -> dict[str, str]:
    environment = {"LC_ALL": "C.UTF-8", "CCACHE_DISABLE": "1",
                   "DEB_BUILD_PROFILES": _without("DEB_BUILD_PROFILES", "nocheck"),
                   "DEB_BUILD_OPTIONS": _without("DEB_BUILD_OPTIONS", "nocheck") + " noautodbgsym"}
    for flags in {*CHECKS, *_PLUGIN_VARIABLES}:
        variable = f"DEB_{flags}_APPEND"
        words = [CHECKS.get(flags) if checks else "", os.environ.get(variable),
                 plugin_flags if flags in _PLUGIN_VARIABLES else ""]
        if any(words):
            environment[variable] = " ".join(filter(None, words))
    return environment


def _is_code(file: Path) -> bool:
    if file.is_symlink() or not file.is_file():
        return False
    with file.open("rb") as contents:
        return contents.read(4) in _CODE_MAGIC


def _text_bytes(work: Path) -> int:
    """Of every program, library and archive in the binary packages."""
    contents = work / "contents"
    for package in sorted(work.glob("*.deb")):
        process.check(["dpkg-deb", "--extract", package, contents])
    return sum(measure.text_bytes(file, strict=False)
               for file in contents.rglob("*") if _is_code(file))


def remove_tree(folder: Path) -> None:
    """Test suites leave folders that nobody may write."""
    if folder.exists():
        process.run(["chmod", "-R", "u+rwX", folder])
        shutil.rmtree(folder)


def build(dsc: Path, folder: Path, name: str, checks: bool, settings: Settings) -> Build:
    """Writes NAME.log into the folder, and keeps a failed build beside it as NAME/."""
    # Both builds run in the same place, since paths get into the code.
    work, kept, log = folder / "work", folder / name, folder / f"{name}.log"
    report = folder / "era.dump"
    for stale in (work, kept):
        remove_tree(stale)
    work.mkdir()
    log.unlink(missing_ok=True)
    report.unlink(missing_ok=True)
    flags = f"-specs={settings.specs} -fplugin-arg-era-dump={report}" if name == "era" else ""
    if not process.run(["dpkg-source", "--extract", "--no-copy", dsc, "tree"], work, log=log).ok:
        raise BadSource
    result = process.run(
        ["dpkg-buildpackage", "--build=any", "--no-sign", f"--jobs-try={settings.jobs}"],
        work / "tree", timeout=settings.seconds, env=environment_for(checks, flags), log=log)
    status = "passed" if result.ok else "timed out" if result.timed_out else "failed"
    text = _text_bytes(work) if result.ok else 0
    if result.ok:
        remove_tree(work)
    else:
        work.rename(kept)
    totals = dump.read_totals(report)
    return Build(status, round(result.user_seconds, 2), text, totals["units"], totals["rewrites"],
                 totals["removed"], totals["guarded"], totals["kept"])
