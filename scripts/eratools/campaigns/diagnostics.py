"""Reading the compiler's warnings."""

import re
from typing import NamedTuple

_WARNING = re.compile(r"(\S+?)(?::(\d+)(?::\d+)?)?:\s+[Ww]arning: .*?(?:\[(-W[^]=]*)[^]]*\])?")
_CALLER = re.compile(r"\s+inlined from .* at (\S+?):(\d+):\d+[,:]")
_NEW_CONTEXT = re.compile(r"(\S+: )?(In (?!file included)|At top level|At global scope).*")


class Diagnostic(NamedTuple):
    """The text is left out: it may quote ranges that the plugin narrows."""

    file: str
    line: int
    option: str

    def __str__(self) -> str:
        return f"{self.file}:{self.line} {self.option}"


def _is_system(file: str) -> bool:
    return file.startswith(("/usr/include/", "/usr/lib/"))


def read(output: str) -> set[Diagnostic]:
    """A warning in a system header counts at its call, or all of memcpy's would be one."""
    found = set()
    callers: list[tuple[str, int]] = []
    for line in output.splitlines():
        if _NEW_CONTEXT.fullmatch(line):
            callers = []
        elif caller := _CALLER.fullmatch(line):
            callers.append((caller[1], int(caller[2])))
        elif warning := _WARNING.fullmatch(line):
            places = [(warning[1], int(warning[2] or 0)), *callers]
            place = next((each for each in places if not _is_system(each[0])), places[0])
            found.add(Diagnostic(*place, warning[3] or "(no option)"))
    return found
