"""Specialize the naive string matcher to PATTERN, and print the residual program in C.

The program has the shape of the one in the appendix of Emelianov's paper. It reads a text up to
'#', then loops round a switch on a configuration counter. The specializer is polyvariant: it
makes a copy of the matching step for each pattern position and each stretch of text already
passed over. It draws no conclusion from that text, so every length test, character test and
Modula-2 range check is left for the compiler.

    int match(void)    the position of the first occurrence, or -1
    int read_char(void), void range_error(void)    supplied by the caller, or by --main
"""

import os
from collections import Counter
from typing import NamedTuple

from eratools import cli
from eratools.errors import ToolError

PAPER_CAPACITY = 20
_LONGEST_PATTERN = 200  # The residual program grows with the square of this.

_HEAD = """\
enum {{ LAST = {capacity} }};

int read_char(void);
_Noreturn void range_error(void);

/* The range check of the subrange type [0..LAST]. */
#define RANGE(value) ((value) > LAST ? (range_error(), 0u) : (value))

static unsigned char str[LAST + 1];

int match(void)
{{
    unsigned ls = 0;
    for (;;) {{
        str[ls] = read_char();
        if (str[ls] == '#')
            break;
        ls = RANGE(ls + 1);
    }}

    unsigned s = 0;
    unsigned cfg_counter = 0;
    for (;;) {{
        switch (cfg_counter) {{"""

_TAIL = """\
        default:
            range_error();
        }
    }
}
"""

MAIN = """
#include <setjmp.h>
#include <stdio.h>
#include <stdlib.h>

int match(void);

static jmp_buf too_long;

int read_char(void)
{
    int c = getchar();
    if (c == EOF)
        exit(0);
    return c;
}

_Noreturn void range_error(void)
{
    longjmp(too_long, 1);
}

/* Each line holds one text, ended by '#'. */
int main(void)
{
    for (;;) {
        if (setjmp(too_long))
            puts("range error");
        else
            printf("%d\\n", match());
        while (read_char() != '\\n')
            continue;
    }
}
"""


class Configuration(NamedTuple):
    """The static part of the matcher's state."""

    position: int  # In the pattern.
    passed: bytes  # What earlier attempts matched, from the current start of the text on.


_START = Configuration(0, b"")


def _on_match(pattern: bytes, now: Configuration) -> Configuration | None:
    """The next configuration, or None when the whole pattern has matched."""
    position = now.position + 1
    if position == len(pattern):
        return None
    return Configuration(position, now.passed if position < len(now.passed) else pattern[:position])


def _on_mismatch(now: Configuration) -> Configuration:
    return Configuration(0, now.passed[1:])


def _labels(pattern: bytes) -> dict[Configuration, int]:
    """Number the configurations that are reached in several ways. The others are unfolded."""
    arrivals = Counter([_START])
    reached = [_START]
    for now in reached:
        for successor in (_on_match(pattern, now), _on_mismatch(now)):
            if successor is not None:
                arrivals[successor] += 1
                if arrivals[successor] == 1:
                    reached.append(successor)
    return {shared: label for label, shared in enumerate(c for c in reached if arrivals[c] > 1)}


def _literal(byte: int) -> str:
    return f"'{chr(byte)}'" if byte < 128 and chr(byte).isalnum() else str(byte)


def _indent(lines: list[str], levels: int = 1) -> list[str]:
    return ["    " * levels + line for line in lines]


def _step(pattern: bytes, labels: dict[Configuration, int], now: Configuration) -> list[str]:
    def continue_at(successor: Configuration | None) -> list[str]:
        if successor is None:
            return ["return s;"]
        if successor in labels:
            return [f"cfg_counter = {labels[successor]};"]
        return _step(pattern, labels, successor)

    return [f"if (s + {now.position} >= ls)",
            "    return -1;",
            f"if (str[RANGE(s + {now.position})] == {_literal(pattern[now.position])}) {{",
            *_indent(continue_at(_on_match(pattern, now))),
            "} else {",
            *_indent(["s = RANGE(s + 1);", *continue_at(_on_mismatch(now))]),
            "}"]


def specialize(pattern: bytes, capacity: int = PAPER_CAPACITY) -> str:
    if not 1 <= len(pattern) <= _LONGEST_PATTERN:
        raise ToolError(f"the pattern must have 1 to {_LONGEST_PATTERN} characters")
    if b"#" in pattern:
        raise ToolError("the pattern cannot contain '#', which ends the text")
    if not len(pattern) <= capacity <= 1 << 24:
        raise ToolError(f"the capacity must be from the pattern's length to {1 << 24}")
    labels = _labels(pattern)
    lines = [_HEAD.format(capacity=capacity)]
    for configuration, label in labels.items():
        lines += _indent([f"case {label}:",
                          *_indent([*_step(pattern, labels, configuration), "break;"])], 2)
    return "\n".join([*lines, _TAIL])


def main() -> int:
    options = cli.parser(__doc__)
    options.add_argument("pattern", type=os.fsencode, metavar="PATTERN")
    options.add_argument("--capacity", type=cli.positive, metavar="N",
                         help=f"the longest text (default: {PAPER_CAPACITY} as in the paper, or "
                         "twice the pattern's length if that is more)")
    options.add_argument("--main", action="store_true",
                         help="add a main function that matches each line of its input")
    args = options.parse_args()
    capacity = args.capacity or max(PAPER_CAPACITY, 2 * len(args.pattern))
    print(specialize(args.pattern, capacity), end=MAIN if args.main else "")
    return 0
