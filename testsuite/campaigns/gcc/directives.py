"""The DejaGnu directives in GCC's tests that decide how to build and run them.

Target selectors are only approximated. A wrong guess costs little: the test then fails with plain
GCC too, and is skipped.
"""

import re
from dataclasses import dataclass, field
from fnmatch import fnmatch
from pathlib import Path

# A Tcl word: text, or the words between a pair of braces.
Word = str | list["Word"]

_TOKEN = re.compile(r'"((?:[^"\\]|\\.)*)"|([{}])|([^\s{}]+)')
_DIRECTIVE = re.compile(r"\{\s*dg-(?:do|(?:additional-)?options|additional-sources|skip-if|"
                        r"shouldfail|output|set-target-env-var)\s.*")
_ABSENT_FEATURE = re.compile(r"ia32|ilp32|x32|llp64|int16|c\+\+(98|11|14)_(only|down)|c\+\+2.|"
                             r"(arm|aarch64|avr|mips|powerpc|riscv|s390|newlib|vxworks).*")


@dataclass
class Directives:
    action: str | None = None
    applies: bool = True
    options: list[str] = field(default_factory=list)
    sources: list[str] = field(default_factory=list)
    env: dict[str, str] = field(default_factory=dict)
    should_fail: bool = False
    expects_output: bool = False


def _parse(line: str) -> list[Word]:
    """The words of the braced group that starts `line`."""
    open_groups: list[list[Word]] = []
    for quoted, brace, bare in _TOKEN.findall(line):
        if brace == "{":
            open_groups.append([])
        elif brace == "}":
            group = open_groups.pop()
            if not open_groups:
                return group
            open_groups[-1].append(group)
        else:
            open_groups[-1].append(bare or re.sub(r"\\(.)", r"\1", quoted))
    return []


def _flat(word: Word) -> list[str]:
    return word.split() if isinstance(word, str) else [text for w in word for text in _flat(w)]


def _selects(selector: Word, triplet: str) -> bool:
    if isinstance(selector, str):
        if selector.count("-") >= 2:
            return any(fnmatch(triplet, pattern) for pattern in selector.split())
        return _ABSENT_FEATURE.fullmatch(selector) is None
    if selector[:1] == ["xfail"]:
        return True
    if selector[:1] in (["target"], ["!"]):
        return _selects(selector[1:], triplet) == (selector[0] == "target")
    outcomes = [_selects(part, triplet) for part in selector if part not in ("&&", "||")]
    return all(outcomes) if "&&" in selector else any(outcomes)


def _has_options(sets: Word, level: str) -> bool:
    if isinstance(sets, list):
        return any(_has_options(choice, level) for choice in sets)
    return bool(sets.strip()) and all(fnmatch(level, option) for option in sets.split())


def read(source: Path, triplet: str, level: str) -> Directives:
    found = Directives()
    additional: list[str] = []
    for line in _DIRECTIVE.findall(source.read_text(errors="replace")):
        match _parse(line):
            case ["dg-do", str(action), *selector] if found.action is None or not found.applies:
                found.action = action
                found.applies = not selector or _selects(selector, triplet)
            case ["dg-options", options, *selector] if not selector or _selects(selector, triplet):
                found.options = _flat(options)
            case ["dg-additional-options", options, *selector]:
                additional += _flat(options) if not selector or _selects(selector, triplet) else []
            case ["dg-additional-sources", sources, *_]:
                found.sources += _flat(sources)
            case ["dg-skip-if", _, selector, *sets] if _selects(selector, triplet):
                include, exclude = [*sets, *["*", ""][len(sets):]][:2]
                if _has_options(include, level) and not _has_options(exclude, level):
                    return Directives(found.action, applies=False)
            case ["dg-set-target-env-var", str(name), str(value)]:
                found.env[name] = value
            case ["dg-shouldfail", *_]:
                found.should_fail = True
            case ["dg-output", *_]:
                found.expects_output = True
    found.options += additional
    return found
