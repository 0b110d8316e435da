"""Fetching Debian source packages, without root and without touching the system's apt state."""

import functools
import platform
import re
from collections.abc import Iterator
from pathlib import Path

from . import cache, process
from .errors import ToolError
from .progress import note

_ONE_LINE = re.compile(r"\s*deb(?:-src)?\s+(\[[^]]*\]\s*)?(\S+)\s+(\S+)\s+([^#]*)")
_Archive = tuple[str, str, str]  # Options, address, suite.


def _one_line_archives(text: str) -> Iterator[_Archive]:
    for line in text.splitlines():
        if (entry := _ONE_LINE.match(line)) and "main" in entry[4].split():
            yield entry[1] or "", entry[2], entry[3]


def _deb822_archives(text: str) -> Iterator[_Archive]:
    unfolded = re.sub(r"\n[ \t]+(?=\S)", " ", re.sub(r"(?m)^#.*\n?", "", text))
    for stanza in re.split(r"\n\s*\n", unfolded):
        fields = {name.lower(): value.split()
                  for name, value in re.findall(r"(?m)^([\w-]+):(.*)", stanza)}
        if fields.get("enabled") == ["no"] or "main" not in fields.get("components", []):
            continue
        keys = ",".join(fields.get("signed-by", []))
        options = f"[signed-by={keys}] " if keys.startswith("/") else ""
        for address in fields.get("uris", []):
            for suite in fields.get("suites", []):
                yield options, address, suite


def source_list(etc: Path, codename: str) -> str:
    """deb-src lines for the distribution's own archives; third parties' are left out."""
    archives: list[_Archive] = []
    for file in [*etc.glob("sources.list"), *sorted(etc.glob("sources.list.d/*.list"))]:
        archives += _one_line_archives(file.read_text())
    for file in sorted(etc.glob("sources.list.d/*.sources")):
        archives += _deb822_archives(file.read_text())
    releases = {codename, "oldstable", "stable", "testing", "unstable", "sid"}
    lines = {(address, suite): f"deb-src {options}{address} {suite} main\n"
             for options, address, suite in archives if suite.split("-")[0] in releases}
    if not lines:
        raise ToolError(f"no Debian archive is configured under {etc}")
    return "".join(lines.values())


def _apt_get(state: Path) -> list[str]:
    settings = {"Dir::Etc::SourceList": state / "sources.list", "Dir::Etc::SourceParts": "-",
                "Dir::State::Lists": state / "lists", "Dir::Cache": state / "cache"}
    return ["apt-get", "--quiet", *(f"-o{name}={value}" for name, value in settings.items())]


def _update(state: Path) -> None:
    note("reading the index of Debian source packages")
    codename = platform.freedesktop_os_release().get("VERSION_CODENAME", "sid")
    (state / "sources.list").write_text(source_list(Path("/etc/apt"), codename))
    for name in ("lists/partial", "cache/archives/partial"):
        (state / name).mkdir(parents=True)
    process.check([*_apt_get(state), "update", "--error-on=any"])


def download(request: str, target: Path) -> Path:
    """Fetch NAME or NAME=VERSION into an empty folder, and return its .dsc file."""
    process.require("apt-get", "apt")
    state = cache.folder("apt-state", _update)
    command = [*_apt_get(state), "source", "--download-only", "--only-source", request]
    result = process.run(command, target)
    if not result.ok and _refresh(state):
        result = process.run(command, target)
    if not result.ok:
        raise ToolError(f"cannot fetch {request}\n{result.transcript()}")
    return next(target.glob("*.dsc"))


@functools.cache
def _refresh(state: Path) -> bool:
    """Once in a run: an old index names files that the archive has dropped."""
    return process.run([*_apt_get(state), "update"]).ok


def source(package: str) -> Path:
    """The unpacked and patched source tree of `package`. Callers must not change it."""
    def fetch(target: Path) -> None:
        process.require("dpkg-source", "dpkg-dev")
        note(f"fetching the source of {package}")
        process.check(["dpkg-source", "--extract", download(package, target), "tree"], target)

    return cache.folder(f"packages/{package}", fetch) / "tree"
