"""Taking one package from its name to its result. Each step is saved, and is not done twice."""

import os
import re
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from eratools import cache, debian, process
from eratools.errors import ToolError

from . import record
from .build import BadSource, Settings, build, environment_for, remove_tree
from .packages import VERSION, Package, control_field
from .record import Record


@dataclass(frozen=True)
class Plan:
    settings: Settings
    checks: bool
    install_dependencies: bool
    retry: bool
    setting_digest: str
    plugin_digest: str


def _resume(package: Package, folder: Path, plan: Plan) -> Record:
    request = package.request
    if package.is_local:
        request += f" {cache.digest(Path(request).read_bytes())}"
    fresh = Record(package.name, request, plan.setting_digest, plan.checks, plan.plugin_digest)
    file = folder / record.FILE_NAME
    if not file.exists() and any(each.stem != file.name for each in folder.iterdir()):
        raise ToolError(f"{folder} is not empty, and is not era-rebuild's; choose another --output")
    known = record.load(file) if file.exists() else fresh
    if (known.request, known.setting) != (request, plan.setting_digest) or not known.plain or (
            plan.retry and not known.plain.passed):
        return fresh
    if known.plugin != plan.plugin_digest or (plan.retry and known.newly_fails):
        known.plugin, known.era = plan.plugin_digest, None
    known.obstacle = ""
    return known


def _fetch(package: Package, folder: Path, version: str) -> Path:
    if package.is_local:
        return Path(package.request)
    source = folder / "source"
    # The second build must be of the same version as the first.
    kept = [dsc for dsc in source.glob("*.dsc")
            if version and control_field(dsc, "Version", VERSION) == version]
    if kept:
        return kept[0]
    remove_tree(source)
    source.mkdir()
    return debian.download(f"{package.name}={version}" if version else package.request, source)


def _fields(dsc: Path, pattern: str) -> str:
    values = re.findall(rf"(?m)^{pattern}:(.*(?:\n[ \t].*)*)", dsc.read_text(errors="replace"))
    return ", ".join(" ".join(value.split()) for value in values)


def _lacks_dependencies(dsc: Path, install: bool, log: Path) -> bool:
    wanted = f"build-essential:native, {_fields(dsc, 'Build-Depends(?:-Arch)?')}"
    if process.run(["dpkg-checkbuilddeps", "-d", wanted, "-c",
                    _fields(dsc, "Build-Conflicts(?:-Arch)?"), os.devnull],
                   env=environment_for(), log=log).ok:
        return False
    command = ["sudo", "-n"] if os.geteuid() else []
    command += ["env", "DEBIAN_FRONTEND=noninteractive",
                f"DEB_BUILD_PROFILES={environment_for()['DEB_BUILD_PROFILES']}", "apt-get",
                "build-dep", "--arch-only", "--no-install-recommends", "--no-remove", "--yes",
                str(dsc)]
    return not (install and process.run(command, log=log).ok)


def _take_steps(package: Package, folder: Path, plan: Plan, known: Record,
                announce: Callable[[str], None]) -> None:
    log = folder / "setup.log"
    log.unlink(missing_ok=True)
    announce("getting the source")
    try:
        dsc = _fetch(package, folder, known.version)
        known.version = control_field(dsc, "Version", VERSION)
    except ToolError as error:
        log.write_text(f"{error}\n")
        known.obstacle = "no source"
        return
    if not any(each == "any" or process.run(["dpkg-architecture", f"-i{each}"]).ok
               for each in _fields(dsc, "Architecture").split() if each != "all"):
        known.obstacle = "nothing to compile"
        return
    if _lacks_dependencies(dsc, plan.install_dependencies, log):
        known.obstacle = "lacks dependencies"
        return
    if not known.plain and known.checks:
        announce("building with checks")
        plain = build(dsc, folder, "checked", True, plan.settings)
        known.plain, known.checks = (plain, True) if plain.passed else (None, False)
    if not known.plain:
        announce("building as it is")
        known.plain = build(dsc, folder, "plain", False, plan.settings)
    known.save(folder)
    if known.plain.passed:
        announce("building with ERA")
        known.era = build(dsc, folder, "era", known.checks, plan.settings)


def rebuild(package: Package, folder: Path, plan: Plan, announce: Callable[[str], None]) -> Record:
    try:
        folder.mkdir(exist_ok=True)
        known = _resume(package, folder, plan)
        if known.result == "unfinished":
            known.save(folder)
            try:
                _take_steps(package, folder, plan, known, announce)
            except BadSource:
                known.obstacle = "no source"
            known.save(folder)
        elif not (known.era and known.era.passed):
            announce("this result is an earlier run's; --retry builds it again")
        return known
    except (ToolError, OSError) as error:
        announce(str(error))
        return Record(package.name, package.request, "", False, obstacle=record.TOOL_FAILED)
