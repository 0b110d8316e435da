"""Finds and reads a build's reports. One that is damaged costs only itself."""

import functools
import json
import os
from collections import Counter
from collections.abc import Callable

from . import version1
from .counts import add_counts
from .model import Build, Unit
from .probes import is_probe
from .text import ReportError, counted, readable

SUFFIX = ".era.json"
READERS = {1: version1.read}


def _locator(moves: list[tuple[str, str]]) -> Callable[[str], str]:
    @functools.cache
    def locate(path: str) -> str:
        for old, new in moves:
            if (os.path.normpath(path) + "/").startswith(old.rstrip("/") + "/"):
                path = os.path.join(new, os.path.relpath(path, old))
                break
        # Taking out `..` changes the meaning only after a symbolic link.
        return os.path.realpath(path) if ".." in path.split("/") else os.path.abspath(path)
    return locate


def _salvage(text: str) -> object:
    """Each function has a line, so a report that is cut off can be closed after the last one."""
    try:
        return json.loads(text.rpartition("\n")[0].rstrip().rstrip(",") + "]}")
    except ValueError:
        return None


def _parse(data: bytes) -> tuple[object, bool]:
    """The report's JSON, and whether that is all of it."""
    try:
        text = data.decode(json.detect_encoding(data), "surrogateescape")
        return json.loads(text), True
    except json.JSONDecodeError as error:
        report = _salvage(text)
        if isinstance(report, dict) and "functions" in report:
            return report, False
        where = f"line {error.lineno}, column {error.colno}" if text.strip() else "it is empty"
        raise ReportError(f"is cut off or is not JSON ({where})") from error
    except (ValueError, RecursionError) as error:
        raise ReportError("is cut off or is not JSON") from error


def _unit(report: object, locate: Callable[[str], str]) -> Unit:
    if not isinstance(report, dict) or report.get("format") != "era-report":
        raise ReportError("is not a report of ERA")
    version = report.get("version")
    if type(version) is not int or version < 1:
        raise ReportError("is malformed: its 'version' is not a whole number from 1")
    if version not in READERS:
        raise ReportError(f"has format version {version}, which needs a newer era-report (this "
                          f"one reads up to version {max(READERS)})")
    return READERS[version](report, locate)


def _add_unit(build: Build, unit: Unit, path: str) -> None:
    build.units.append(unit)
    try:
        add_counts(unit, os.path.dirname(path))
    except ReportError as error:
        build.problems.append(str(error))
        build.is_complete = False


def _add_report(build: Build, path: str, locate: Callable[[str], str]) -> None:
    try:
        with open(path, "rb") as file:
            report, is_whole = _parse(file.read())
        _add_unit(build, _unit(report, locate), path)
        if is_whole:
            return
        saved = counted(len(build.units[-1].functions), "function")
        problem = f"is cut off; showing the {saved} before the cut"
    except ReportError as error:
        problem = f"{error}; it is left out"
    except OSError as error:
        problem = f"cannot be read ({error.strerror}); it is left out"
    build.problems.append(f"{readable(path)} {problem}")
    build.is_complete = False


def _report_paths(argument: str) -> list[str]:
    if not os.path.exists(argument):
        raise ReportError(f"{readable(argument)} does not exist; name the folder that was given "
                          "to -fplugin-arg-era-report")
    if not os.path.isdir(argument):
        return [argument]
    paths = sorted(os.path.join(argument, name) for name in os.listdir(argument)
                   if name.endswith(SUFFIX))
    if not paths:
        raise ReportError(f"{readable(argument)} holds no *{SUFFIX} file; compile with "
                          "-fplugin-arg-era-report=DIR (with -flto, link with it)")
    return paths


def load(arguments: list[str], moves: list[tuple[str, str]], with_probes: bool) -> Build:
    """The arguments are folders and reports. `moves` pairs old folders of sources with new ones."""
    build = Build()
    locate = _locator(moves)
    paths = {os.path.realpath(path): path for each in arguments for path in _report_paths(each)}
    for path in paths.values():
        _add_report(build, path, locate)
    own = [unit for unit in build.units if not is_probe(unit)]
    if own and not with_probes:
        build.probes, build.units = len(build.units) - len(own), own
    outputs = Counter((unit.source, unit.directory, unit.output) for unit in build.units)
    build.problems += [
        f"{readable(source)} has {count} reports for the output {readable(output)}, and each "
        "counts; if the flags have changed, empty the folder and build again"
        for (source, _, output), count in outputs.items() if count > 1]
    return build
