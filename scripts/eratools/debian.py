"""Fetching Debian source packages, without root and without touching the system's apt state."""

import functools
import os
import platform
import re
from collections.abc import Iterator
from pathlib import Path

from . import cache, process
from .errors import ToolError
from .progress import note

_ONE_LINE = re.compile(r"\s*deb(?:-src)?\s+(\[[^]]*\]\s*)?(\S+)\s+(\S+)\s+([^#]*)")
_Archive = tuple[str, str, str]  # Options, address, suite.
# Benchmarks and campaigns take the same sources on every system, so that compilers compare.
_WORKLOAD_SUITE = "bookworm"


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


def _own_archives(etc: Path, codename: str) -> list[_Archive]:
    """The distribution's own archives; third parties' are left out."""
    archives: list[_Archive] = []
    for file in [*etc.glob("sources.list"), *sorted(etc.glob("sources.list.d/*.list"))]:
        archives += _one_line_archives(file.read_text())
    for file in sorted(etc.glob("sources.list.d/*.sources")):
        archives += _deb822_archives(file.read_text())
    releases = {codename, "oldstable", "stable", "testing", "unstable", "sid"}
    return [archive for archive in archives if archive[2].split("-")[0] in releases]


def source_list(etc: Path, codename: str) -> str:
    lines = {(address, suite): f"deb-src {options}{address} {suite} main\n"
             for options, address, suite in _own_archives(etc, codename)}
    if not lines:
        raise ToolError(f"no Debian archive is configured under {etc}")
    return "".join(lines.values())


def mirror_in(etc: Path, codename: str) -> str | None:
    """The address of the main archive, which serves every suite."""
    archives = _own_archives(etc, codename)
    # A third party may call its suite "stable" too, so the codename and its updates count first.
    suites = (f"{codename}-updates", codename, "unstable", "sid", "testing", "stable", "oldstable")
    address = next((address for wanted in suites for _, address, suite in archives
                    if suite == wanted and not address.startswith("cdrom:")), None)
    if address and address.startswith("mirror+file:"):  # A list that a new system would lack.
        listed = Path(address.removeprefix("mirror+file:")).read_text()
        return next(iter(re.findall(r"(?m)^[^#\s]\S*", listed)), None)
    return address


def _codename() -> str:
    return platform.freedesktop_os_release().get("VERSION_CODENAME", "sid")


def mirror() -> str:
    found = os.environ.get("ERA_MIRROR")
    if not found and platform.freedesktop_os_release().get("ID") == "debian":
        found = mirror_in(Path("/etc/apt"), _codename())
    if not found:
        raise ToolError("apt knows no mirror of Debian here; give its address in ERA_MIRROR")
    return found


def keyring() -> Path:
    for suffix in ("gpg", "pgp"):
        if (file := Path(f"/usr/share/keyrings/debian-archive-keyring.{suffix}")).exists():
            return file
    raise ToolError("Debian's keys not found: install the package debian-archive-keyring")


def _apt_get(state: Path) -> list[str]:
    settings = {"Dir::Etc::SourceList": state / "sources.list", "Dir::Etc::SourceParts": "-",
                "Dir::State::Lists": state / "lists", "Dir::Cache": state / "cache"}
    return ["apt-get", "--quiet", *(f"-o{name}={value}" for name, value in settings.items())]


def _update(suite: str | None, state: Path) -> None:
    note("reading the index of Debian source packages")
    (state / "sources.list").write_text(
        f"deb-src [signed-by={keyring()}] {mirror()} {suite} main\n" if suite else
        source_list(Path("/etc/apt"), _codename()))
    for name in ("lists/partial", "cache/archives/partial"):
        (state / name).mkdir(parents=True)
    process.check([*_apt_get(state), "update", "--error-on=any"])


def download(request: str, target: Path, suite: str | None = None) -> Path:
    """Fetch NAME or NAME=VERSION into an empty folder, and return its .dsc file.

    Without `suite`, it comes from this system's own archives.
    """
    process.require("apt-get", "apt")
    # Trees of other suites share the cache with this system.
    state = cache.folder(f"source-index/{suite or f'{_codename()}-system'}",
                         functools.partial(_update, suite))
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
        dsc = download(package, target, _WORKLOAD_SUITE)
        process.check(["dpkg-source", "--extract", dsc, "tree"], target)

    return cache.folder(f"packages/{package}", fetch) / "tree"
