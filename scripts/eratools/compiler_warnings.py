"""The compiler's warnings in a build log, and those that one log has and another lacks."""

import re

# gfortran gives the place on a line of its own, some lines before the message.
_FORTRAN_PLACE = re.compile(r"(\S+:\d+):\d+:")
_WARNING = re.compile(r"(?:(\S+?:\d+)(?::\d+)?|cc1\w*|f951|gnat1|d21|lto1): [Ww]arning: (.*)"
                      r"|Warning: (.*)")
_OPTION = re.compile(r"\[(-W[^]]+)\]$")


def _warnings(log: str) -> dict[tuple[str, str], str]:
    """Each by its line and option, since the ranges in its text change with the optimizer."""
    found, fortran_place = {}, ""
    for line in log.splitlines():
        if place := _FORTRAN_PLACE.fullmatch(line):
            fortran_place = place[1]
        elif warning := _WARNING.fullmatch(line):
            is_fortran = warning[3] is not None
            where, text = (fortran_place, warning[3]) if is_fortran else (warning[1], warning[2])
            if is_fortran and not where:
                continue  # From some other tool.
            option = _OPTION.search(text)
            found[where or "", option[1] if option else text] = (
                f"{where}: {line}" if is_fortran else line)
    return found


def newly_given(plain_log: str, era_log: str) -> list[str]:
    known = _warnings(plain_log)
    return [line for key, line in _warnings(era_log).items() if key not in known]
