"""Loops and nests that are worth versioning: little but checks, which a guard could settle."""

from . import expressions, simple, sweep_checks
from .language import memory
from .language.scope import Scope
from .language.syntax import (TICK, Expr, Lines, binary, block, branch, constant, either, indent,
                              plus)
from .language.types import I32
from .sweep_checks import fixed

_MAX_NEST = 3
_PARTS = (*[sweep_checks.bounds] * 6, *[sweep_checks.conditional] * 3, sweep_checks.overflow,
          *[sweep_checks.leave] * 2, simple.increment, simple.store)


def _range(scope: Scope) -> tuple[Expr, Expr]:
    rng = scope.rng
    low = constant(rng.choice((0, 0, 1))) if scope.chance(0.55) else fixed(scope)
    high = scope.parameters[-1] if scope.chance(0.5) else fixed(scope)
    if scope.controlled and scope.chance(0.3):
        return rng.choice(((scope.controlled[-1], high), (low, scope.controlled[-1])))
    # A short way from anywhere, so that a loop near a wrap point ends before the fuel does.
    if scope.chance(0.15):
        return low, binary(low, "+", binary(high, "&", constant(7)))
    return low, high


def _head(scope: Scope, counter: Expr) -> tuple[Expr, Expr, Expr]:
    """The counter's first value, its test and its next value."""
    rng = scope.rng
    (start, end), onward, sign = _range(scope), "<", "+"
    if scope.chance(0.3):
        start, end, onward, sign = plus(end, rng.choice((0, -1))), start, ">", "-"
    step = rng.choice((*[constant(1)] * 8, constant(2), constant(3), constant(rng.randint(4, 9)),
                       fixed(scope), expressions.number(scope, counter.type)))
    operator = rng.choice((onward, onward, onward, f"{onward}=", f"{onward}=", "!="))
    return start, binary(counter, operator, end), binary(counter, sign, step)


def _follower(scope: Scope) -> tuple[Lines, Lines]:
    """A second counter: its start, and its step, which may be of either sign or conditional."""
    follower = scope.new_counter()
    start = constant(0) if scope.chance(0.5) else fixed(scope)
    stride = scope.rng.choice((constant(1), constant(1), constant(expressions.nudge(scope)),
                               fixed(scope), binary(fixed(scope), "-", constant(3))))
    step = [f"{follower} = {binary(follower, '+', stride)};"]
    if scope.chance(0.4):
        step = branch(sweep_checks.some_test(scope), step)
    scope.controlled.append(follower)
    return [f"{follower} = {start};"], step


def _cursor(scope: Scope) -> tuple[Lines, Lines]:
    """A pointer that moves with the loop, and is checked against another."""
    cursor = memory.Array(f"at_{scope.new_label()}", I32, "ints", memory.LENGTH)
    step = scope.rng.choice((1, 1, 2, -1))
    start, end, beyond = ("p", "q", ">=") if step > 0 else ("q", "p", "<=")
    reach = cursor._replace(length=cursor.length + 1)
    return [f"i32 *{cursor.name} = {start};"], [
        *branch(Expr(f"{cursor.name} {scope.rng.choice((beyond, beyond, '=='))} {end}", I32),
                [f"fail({scope.new_check()});"]),
        f"{cursor.element(constant(0))} ^= 1;",
        f"{cursor.name} = {either(cursor.name, 'ints')} + {reach.position(constant(step))};"]


def _nest(scope: Scope, height: int, before_all: Lines) -> Lines:
    """`before_all` gains what has to come before the outermost loop."""
    outer, counter = scope.controlled, scope.new_counter()
    start, test, moved = _head(scope, counter)
    scope.controlled = [*outer, counter]
    before: Lines = []
    pieces: list[Lines] = []
    if scope.chance(0.25):
        setup, screen, check = sweep_checks.behind_test(scope, start)
        (before_all if scope.chance(0.7) else before).extend(setup)
        pieces += [screen, check]
    if outer and scope.chance(0.2):
        # Here nothing but the inner loop's own test keeps the program from the load.
        setup, check = sweep_checks.behind_entry(scope, Expr(
            test.text.replace(counter.text, f"({counter.type.name}){start}", 1), I32))
        before_all += setup
        pieces.append(check)
    for extra, share in ((_follower, 0.3), (_cursor, 0.08)):
        if scope.chance(share):
            setup, step = extra(scope)
            (before_all if scope.chance(0.4) else before).extend(setup)
            pieces.insert(scope.rng.choice((0, len(pieces), len(pieces))), step)
    kinds = _PARTS + ((sweep_checks.sanitized,) * 8 if scope.undefined else ())
    extras = [scope.rng.choice(kinds)(scope) for _ in range(scope.rng.choice((0, 0, 1, 1, 2)))]
    extras.append(_nest(scope, height - 1, before_all) if height > 1
                  else sweep_checks.bounds(scope))
    for piece in extras:
        pieces.insert(scope.rng.randint(0, len(pieces)), piece)
    scope.controlled = outer
    body = [TICK, *(line for piece in pieces for line in piece)]
    if scope.chance(0.12):
        return [*before, f"{counter} = {start};",
                *block("do", body, f" while ({counter} = {moved}, {test});")]
    return before + block(f"for ({counter} = {start}; {test}; {counter} = {moved})", body)


def _sweep(scope: Scope) -> Lines:
    before: Lines = []
    nest = _nest(scope, scope.rng.choice((*[1] * 10, *[2] * 4, _MAX_NEST)), before)
    return ["{", *indent(before + nest), "}"]


def several(scope: Scope) -> Lines:
    """Two of them are alternatives, since a failed check keeps all later code from running."""
    first, second, third = (_sweep(scope) for _ in range(3))
    return branch(Expr("r == s", I32), first, second) + third
