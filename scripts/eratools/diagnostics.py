"""Reading the compiler's warnings."""

import re
from typing import NamedTuple

_WARNING = re.compile(r"(\S+?)(?::(\d+)(?::[\d-]+)?)?:\s+[Ww]arning: .*?(?:\[(-W[^]=]*)[^]]*\])?")
_CALLER = re.compile(r"\s+inlined from .* at (\S+?):(\d+):\d+[,:]")
_NEW_CONTEXT = re.compile(r"(\S+: )?(In (?!file included)|At top level|At global scope).*")
# By default gfortran shows the source between the place and the message.
_FORTRAN_EXCERPT = re.compile(r"(?m)^(\S+:\d+:[\d-]+:)\n(?:(?:[ .\d].*)?\n)+(?=Warning: )")
# A compiler that names no place, or the kernel's objtool, which names an object.
_ABOUT_CODE = re.compile(r"cc1\w*|f951|gnat1|d21|lto1|.*\.o")


class Diagnostic(NamedTuple):
    """The text is left out: it may quote ranges that the plugin narrows."""

    file: str
    line: int
    option: str

    def __str__(self) -> str:
        return f"{self.file}:{self.line} {self.option}"


def _is_system(file: str) -> bool:
    return file.startswith(("/usr/include/", "/usr/lib/"))


def _with_text(output: str) -> dict[Diagnostic, str]:
    """A warning in a system header counts at its call, or all of memcpy's would be one."""
    found = {}
    callers: list[tuple[str, int]] = []
    for line in _FORTRAN_EXCERPT.sub(r"\1 ", output).splitlines():
        if _NEW_CONTEXT.fullmatch(line):
            callers = []
        elif caller := _CALLER.fullmatch(line):
            callers.append((caller[1], int(caller[2])))
        elif warning := _WARNING.fullmatch(line):
            places = [(warning[1], int(warning[2] or 0)), *callers]
            place = next((each for each in places if not _is_system(each[0])), places[0])
            found[Diagnostic(*place, warning[3] or "(no option)")] = line
    return found


def read(output: str) -> set[Diagnostic]:
    return set(_with_text(output))


def newly_given(plain_log: str, era_log: str) -> list[str]:
    """From the logs of two whole builds, in which other tools warn too."""
    known = read(plain_log)
    return [text for warning, text in _with_text(era_log).items()
            if warning not in known and (warning.line or _ABOUT_CODE.fullmatch(warning.file))]
