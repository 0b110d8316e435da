"""Reads version 1 of the format. Reports in it exist for good: a new version gets a new module."""

import json
import os
import re
from collections.abc import Callable
from typing import Any, TypeVar

from .model import FATES, CountsFile, Finding, Function, Invariant, Place, Unit, pack
from .text import ReportError, readable

T = TypeVar("T")


def _malformed(what: str, value: object) -> ReportError:
    return ReportError(f"is malformed: {readable(json.dumps(value)[:60])} is not a valid {what}")


def _member(record: object, key: str, kind: type[T], default: T | None = None) -> T:
    if not isinstance(record, dict):
        raise _malformed(f"object with '{key}'", record)
    if key not in record and default is None:
        raise ReportError(f"is malformed: '{key}' is missing")
    value = record.get(key, default)
    if not isinstance(value, kind):
        raise _malformed(f"'{key}'", value)
    return value


def _are_indexes(values: list[Any], count: int) -> bool:
    for value in values:
        if type(value) is not int or not 0 <= value < count:
            return False
    return True


def _check_entries(entries: list[Any], strings: int, classes: int, what: str) -> None:
    """Rules and facts are some strings, then the numbers of classes."""
    for entry in entries:
        if not (isinstance(entry, list) and len(entry) >= strings and isinstance(entry[0], str)
                and isinstance(entry[strings - 1], str) and _are_indexes(entry[strings:], classes)):
            raise _malformed(what, entry)


def _check_state(record: object) -> None:
    classes = _member(record, "classes", list)
    for each in classes:
        _member(each, "name", str)
        _check_entries(_member(each, "rules", list), 2, len(classes), "rule")
    for key in ("ranges", "order"):
        _check_entries(_member(record, key, list), 1, len(classes), "fact")


def _place(value: object, paths: list[str]) -> Place:
    if not (isinstance(value, list) and len(value) in (2, 3) and _are_indexes(value, 2 ** 32)
            and value[0] < len(paths)):
        raise _malformed("place", value)
    return Place(paths[value[0]], *value[1:])


def _places(record: object, paths: list[str]) -> list[Place]:
    return [_place(each, paths)
            for each in [_member(record, "at", list), *_member(record, "inlined_at", list, [])]]


def _amount(record: object, key: str) -> float | None:
    value = _member(record, key, object, "")
    if value == "":
        return None
    if isinstance(value, bool) or not isinstance(value, (int, float)) or not 0 <= value < 2 ** 64:
        raise _malformed(f"'{key}'", value)
    return value


def _finding(record: object, paths: list[str]) -> Finding:
    check = _member(record, "check", str, "")
    if check and check not in FATES:
        raise _malformed("'check'", check)
    runs, counter = _amount(record, "runs"), _amount(record, "counter")
    insert = _member(record, "insert", list, [])
    if not all(isinstance(line, str) and not re.search("[\n\r\ud800-\udc7f\udd00-\udfff]", line)
               for line in insert):
        raise _malformed("list of lines", insert)
    return Finding(_member(record, "kind", str), _member(record, "text", str),
                   _member(record, "reason", str, ""), check, _places(record, paths),
                   _amount(record, "frequency") or 0, None if runs is None else int(runs), 0,
                   None if counter is None else int(counter), insert,
                   [_place(each, paths) for each in _member(record, "removes", list, [])],
                   _member(record, "warning", str, ""))


def _invariant(record: object, paths: list[str], state_count: int) -> Invariant:
    states = _member(record, "states", list)
    if not states or not _are_indexes(states, state_count):
        raise _malformed("list of states", states)
    return Invariant(_places(record, paths),
                     [_place(each, paths) for each in _member(record, "lines", list)], states)


def _function(record: object, paths: list[str]) -> Function:
    states = _member(record, "states", list, [])
    for each in states:
        _check_state(each)
    return Function(
        _member(record, "name", str), _place(_member(record, "at", list), paths),
        [_finding(each, paths) for each in _member(record, "findings", list)],
        [_invariant(each, paths, len(states)) for each in _member(record, "invariants", list, [])],
        pack(states))


def _path(record: object, key: str) -> str:
    """The bytes of the name, as this system's functions want them, whatever its locale."""
    name = _member(record, key, str)
    try:
        if "\0" not in name:
            return os.fsdecode(name.encode("utf-8", "surrogateescape"))
    except UnicodeError:
        pass
    raise _malformed("path", name)


def _counts_file(report: object, functions: list[Function]) -> CountsFile | None:
    record = _member(report, "counts", dict, {})
    if not record:
        return None
    name, count = _path(record, "file"), _member(record, "counters", int)
    if "/" in name or not 0 <= count < 2 ** 28 or any(
            finding.counter is not None and finding.counter + (not finding.check) >= count
            for function in functions for finding in function.findings):
        raise _malformed("'counts'", record)
    return CountsFile(name, count, "big" if _member(record, "order", str) == "big" else "little")


def read(report: object, locate: Callable[[str], str]) -> Unit:
    """`locate` says where a file of the build is now."""
    unit = _member(report, "unit", dict)
    directory = _path(unit, "directory")
    files = _member(report, "files", list)
    paths = [locate(os.path.join(directory, _path(each, "name"))) for each in files]
    flags = _member(unit, "flags", list)
    if not all(isinstance(flag, str) for flag in flags):
        raise _malformed("list of flags", flags)
    functions = [_function(each, paths) for each in _member(report, "functions", list)]
    return Unit(locate(os.path.join(directory, _path(unit, "source"))), directory,
                _path(unit, "output"), flags,
                {path: _member(each, "md5", str, "") for path, each in zip(paths, files)},
                functions, _counts_file(report, functions))
