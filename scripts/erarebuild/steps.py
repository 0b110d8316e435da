"""Taking one package from its name to its result. Each step is saved, and is not done twice."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from eratools import cache, debian, process
from eratools.errors import ToolError

from . import record
from .build import build, remove_tree
from .builder import NO_SOURCE, Builder, Obstacle
from .packages import VERSION, Package, control_field, control_fields
from .record import Record


@dataclass(frozen=True)
class Plan:
    builder: Builder
    checks: bool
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
    if known.plugin != plan.plugin_digest or (plan.retry and known.is_worse_with_era):
        known.plugin, known.era = plan.plugin_digest, None
    known.obstacle = ""
    return known


def _fetch(package: Package, folder: Path, version: str, suite: str | None) -> Path:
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
    request = f"{package.name}={version}" if version else package.request
    return debian.download(request, source, suite)


def _take_steps(package: Package, folder: Path, plan: Plan, known: Record,
                announce: Callable[[str], None]) -> None:
    log = folder / "setup.log"
    log.unlink(missing_ok=True)
    announce("getting the source")
    try:
        dsc = _fetch(package, folder, known.version, plan.builder.suite)
        known.version = control_field(dsc, "Version", VERSION)
    except ToolError as error:
        log.write_text(f"{error}\n")
        raise Obstacle(NO_SOURCE) from None
    if not any(each == "any" or process.run(["dpkg-architecture", f"-i{each}"]).ok
               for each in control_fields(dsc, "Architecture").split() if each != "all"):
        raise Obstacle("nothing to compile")
    plan.builder.provide_dependencies(dsc, log)
    if not known.plain and known.checks:
        announce("building with checks")
        plain = build(dsc, folder, "checked", True, plan.builder)
        known.plain, known.checks = (plain, True) if plain.passed else (None, False)
    if not known.plain:
        announce("building as it is")
        known.plain = build(dsc, folder, "plain", False, plan.builder)
    known.save(folder)
    if known.plain.passed:
        announce("building with ERA")
        known.era = build(dsc, folder, "era", known.checks, plan.builder)


def rebuild(package: Package, folder: Path, plan: Plan, announce: Callable[[str], None]) -> Record:
    try:
        folder.mkdir(exist_ok=True)
        known = _resume(package, folder, plan)
        if known.result == "unfinished":
            known.save(folder)
            try:
                _take_steps(package, folder, plan, known, announce)
            except Obstacle as obstacle:
                known.obstacle = str(obstacle)
            known.save(folder)
        elif known.is_worse_with_era or not known.era:
            announce("this result is an earlier run's; --retry builds it again")
        return known
    except (ToolError, OSError) as error:
        announce(str(error))
        return Record(package.name, package.request, "", False, obstacle=record.TOOL_FAILED)
