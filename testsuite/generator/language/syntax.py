"""C expressions and blocks, each in two versions at once.

Every function is printed twice. The version under test is ordinary C. Its twin is not optimized,
and discards the current arguments instead of doing anything undefined or looping for long. The
driver calls the first only with arguments that the twin got through. So the tested code needs no
guards, which would hand the analysis the very facts it is meant to work out.
"""

import re
from typing import NamedTuple

from .types import I32, I64, U32, U64, IntType, common

Lines = list[str]

_CHOICE = re.compile("\1(.*?)\2(.*?)\3")
_SCREENED = {"+": "add", "-": "sub", "*": "mul", "/": "div", "%": "mod", "<<": "shl", ">>": "shr"}
COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")


def either(tested: str, twin: str) -> str:
    """Text that differs between the two versions. Choices do not nest."""
    return f"\1{tested}\2{twin}\3"


# Spends the twin's fuel. Every cycle of the flow graph has one.
TICK = either("", "tick();")


def render(lines: Lines, twin: bool) -> str:
    chosen = (_CHOICE.sub(r"\2" if twin else r"\1", line) for line in lines)
    return "".join(f"{line}\n" for line in chosen if line.strip())


class Expr(NamedTuple):
    text: str
    type: IntType

    def __str__(self) -> str:
        return self.text


def constant(value: int, type_: IntType = I32) -> Expr:
    """`value`, wrapped into the promoted `type_`."""
    type_ = type_.promoted()
    value = (value - type_.least) % (1 << type_.bits) + type_.least
    if type_.bits == 128:
        high, low = divmod(value % (1 << 128), 1 << 64)
        return Expr(f"({type_.name})((u128){high:#x}ull << 64 | {low:#x}ull)", type_)
    suffix = {I32: "", U32: "u", I64: "ll", U64: "ull"}[type_]
    if type_.signed and value == type_.least:
        return Expr(f"({value + 1}{suffix} - 1)", type_)
    return Expr(f"{value}{suffix}" if value >= 0 else f"({value}{suffix})", type_)


def cast(type_: IntType, value: Expr) -> Expr:
    return value if value.type == type_ else Expr(f"({type_.name}){value}", type_)


def binary(a: Expr, operator: str, b: Expr) -> Expr:
    if operator in (*COMPARISONS, "&&", "||"):
        return Expr(f"({a} {operator} {b})", I32)
    type_ = a.type.promoted() if operator in ("<<", ">>") else common(a.type, b.type)
    if operator not in _SCREENED or (operator in "+-*" and not type_.signed):
        return Expr(f"({a} {operator} {b})", type_)
    call = either("", f"{_SCREENED[operator]}_{type_.name}")
    return Expr(f"{call}({a}{either(f' {operator} ', ', ')}{b})", type_)


def plus(value: Expr, offset: int) -> Expr:
    return binary(value, "-" if offset < 0 else "+", constant(abs(offset))) if offset else value


def select(condition: Expr, a: Expr, b: Expr) -> Expr:
    return Expr(f"({condition} ? {a} : {b})", common(a.type, b.type))


def indent(lines: Lines) -> Lines:
    return [f"    {line}" for line in lines]


def block(head: str, body: Lines, tail: str = "") -> Lines:
    return [f"{head} {{", *indent(body), f"}}{tail}"]


def branch(condition: Expr, then: Lines, otherwise: Lines | None = None) -> Lines:
    rest = ["} else {", *indent(otherwise)] if otherwise else []
    return [f"if ({condition}) {{", *indent(then), *rest, "}"]
