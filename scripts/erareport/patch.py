"""The suggested assertions as a patch."""

import difflib
import hashlib
import os
import re
from collections import defaultdict

from .model import Build
from .text import readable

_LINE = re.compile(rb"[^\n]*\n|[^\n]+")
_OTHER_NUMBERING = re.compile(rb"(?m)^[ \t]*#[ \t]*(line[ \t]+)?\d|\r(?!\n)")


def _insertions(build: Build) -> dict[str, dict[int, list[str]]]:
    """By file and line. Each unit that uses a header repeats its suggestions."""
    found: dict[str, dict[int, list[str]]] = defaultdict(lambda: defaultdict(list))
    for finding in build.findings():
        for text in finding.insert:
            lines = found[finding.places[0].path][finding.places[0].line]
            if text not in lines:
                lines.append(text)
    return found


def _diff(path: str, old: list[bytes], insertions: dict[int, list[str]]) -> bytes:
    new = []
    for number, line in enumerate(old, 1):
        end = b"\r\n" if line.endswith(b"\r\n") else b"\n"
        new += [text.encode("utf-8", "surrogateescape") + end
                for text in insertions.get(number, [])]
        new.append(line)
    name = os.fsencode(os.path.relpath(path))
    if not re.fullmatch(rb"[\w./+@-]+", name):
        name = b'"%b"' % re.sub(rb'[^ !#-\[\]-~]', lambda found: b"\\%03o" % found[0][0], name)
    return b"".join(
        line if line.endswith(b"\n") else line + b"\n\\ No newline at end of file\n"
        for line in difflib.diff_bytes(difflib.unified_diff, old, new, name, name))


def make_patch(build: Build) -> tuple[bytes, list[str]]:
    """For `patch -p0` in the working directory; and why some files are not in it."""
    patch, problems = b"", []
    for path, insertions in sorted(_insertions(build).items()):
        try:
            with open(path, "rb") as file:
                data = file.read()
        except OSError as error:
            problems.append(f"{readable(path)} cannot be read ({error.strerror}); it is left out")
            continue
        digest = hashlib.md5(data, usedforsecurity=False).hexdigest()
        if any((unit.digests.get(path) or digest) != digest for unit in build.units):
            problems.append(f"{readable(path)} has changed since it was compiled; it is left out")
        elif _OTHER_NUMBERING.search(data):
            problems.append(f"{readable(path)} has #line or a lone carriage return; it is "
                            "left out")
        else:
            patch += _diff(path, _LINE.findall(data), insertions)
    return patch, problems
