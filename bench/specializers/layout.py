"""The shape that residual programs share."""

from collections.abc import Iterable, Mapping


def indent(lines: Iterable[str]) -> list[str]:
    return ["    " + line for line in lines]


def function(heading: str, body: Iterable[str]) -> list[str]:
    return [heading, "{", *indent(body), "}", ""]


def dispatch(blocks: Mapping[int, list[str]]) -> list[str]:
    """Modula-2 has no goto, so a jump sets a counter, and a loop switches on that."""
    cases = [line for label, block in blocks.items()
             for line in (f"case {label}:", *indent([*block, "break;"]))]
    return [f"unsigned cfg_counter = {next(iter(blocks))};",
            "for (;;) {",
            *indent(["switch (cfg_counter) {", *cases, "default:", "    check(false);", "}"]),
            "}"]


def source(lines: Iterable[str]) -> str:
    return "\n".join(['#include "runtime.h"', "", *lines])
