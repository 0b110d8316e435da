"""Loops. Each takes a function that writes a body, given the variables that the loop controls."""

from collections.abc import Callable

from . import expressions
from .expressions import fresh_relation, nudge, operand
from .language import memory
from .language.scope import Scope
from .language.syntax import TICK, Expr, Lines, binary, block, branch, constant, either, plus
from .language.types import I32

Body = Callable[[list[Expr]], Lines]


def _bounds(scope: Scope) -> tuple[Expr, Expr]:
    low = constant(scope.rng.choice((0, 0, 1))) if scope.chance(0.55) else operand(scope)
    high = scope.rng.choice((scope.parameters[-1], scope.parameters[-1], operand(scope),
                             expressions.value(scope), constant(scope.rng.choice((3, 15, 16)))))
    return low, high


def _followers(scope: Scope, leader: Expr, start: Expr, step: int) -> tuple[list[Expr], str, str]:
    """Perhaps a counter that moves with `leader`: it, its initializer and its step."""
    if scope.chance(0.5):
        return [], "", ""
    follower = scope.new_counter()
    origin = scope.rng.choice((start, start, plus(start, nudge(scope)), operand(scope)))
    moved = plus(follower, scope.rng.choice((step, step, step, -step, 2 * step)))
    if scope.chance(0.3):
        moved = Expr(f"{binary(*fresh_relation(scope))} ? {moved} : {follower}", follower.type)
    scope.relate(binary(follower, "-", origin), "==", binary(leader, "-", start))
    scope.relate(follower, scope.rng.choice(("==", "<=")), leader)
    return [follower], f", {follower} = {origin}", f", {follower} = {moved}"


def counted(scope: Scope, body: Body) -> Lines:
    start, end = _bounds(scope)
    step = scope.rng.choice((1, 1, 1, 1, 2, 3))
    onward = "<"
    if scope.chance(0.35):
        start, end, step, onward = end, start, -step, ">"
    counter = scope.new_counter()
    followers, first, then = _followers(scope, counter, start, step)
    operator = scope.rng.choice((onward, onward, onward, f"{onward}=", "!="))
    test = binary(plus(counter, scope.rng.choice((0, 0, 0, step))), operator, end)
    moved = plus(counter, step)
    if scope.chance(0.12):
        moved = binary(counter, *scope.rng.choice((
            ("+" if step > 0 else "-", scope.variable()), ("*" if step > 0 else "/", constant(2)))))
    scope.relate(start, f"{onward}=", counter)
    scope.relate(counter, onward, end)
    inside = [TICK, *body([counter, *followers])]
    scope.relate(counter, scope.rng.choice(("==", f"{onward}=")), end)
    if scope.chance(0.2):
        return [f"{counter} = {start}{first};",
                *block("do", inside, f" while ({counter} = {moved}{then}, {test});")]
    return block(f"for ({counter} = {start}{first}; {test}; {counter} = {moved}{then})", inside)


def post_decrement(scope: Scope, body: Body) -> Lines:
    """`while (k-- > 0)`, whose counter passes zero on the way out."""
    counter, (_, start) = scope.new_counter(), _bounds(scope)
    old = scope.new_counter(counter.type)
    scope.relate(counter, "<", start)
    return block(f"for ({counter} = {start}; {old} = {counter}, "
                 f"{counter} = {plus(counter, -1)}, {old} > 0;)", [TICK, *body([counter])])


def _closing_in(scope: Scope) -> tuple[Expr, Expr, str]:
    """Two counters that approach each other, and the head of their loop up to its step."""
    start, end = _bounds(scope)
    low, high = scope.new_counter(), scope.new_counter()
    scope.relate(start, "<=", low)
    scope.relate(high, "<=", end)
    scope.relate(low, "<", high)
    return low, high, (f"for ({low} = {start}, {high} = {end}; "
                       f"{low} {scope.rng.choice(('<', '<', '<='))} {high};")


def from_both_ends(scope: Scope, body: Body) -> Lines:
    low, high, head = _closing_in(scope)
    return block(f"{head} {low} = {plus(low, 1)}, {high} = {plus(high, -1)})",
                 [TICK, *body([low, high])])


def bisection(scope: Scope, body: Body) -> Lines:
    low, high, head = _closing_in(scope)
    middle = scope.new_counter(low.type)
    halfway = scope.rng.choice((
        binary(low, "+", binary(binary(high, "-", low), "/", constant(2))),
        binary(binary(low, "+", high), ">>", constant(1))))
    scope.relate(low, "<=", middle)
    scope.relate(middle, "<", high)
    return block(f"{head})", [
        TICK, f"{middle} = {halfway};", *body([low, high, middle]),
        *branch(binary(middle, "<", operand(scope)), [f"{low} = {plus(middle, 1)};"],
                [f"{high} = {plus(middle, scope.rng.choice((0, -1)))};"])])


def pointer_walk(scope: Scope, body: Body) -> Lines:
    pointer, other = scope.rng.sample(memory.POINTERS, 2)
    step = scope.rng.choice((1, 1, 1, 2, -1))

    def moved(origin: memory.Array, distance: Expr) -> str:
        # One past the end is a valid pointer.
        reach = origin._replace(length=origin.length + 1)
        return f"{either(origin.name, origin.base)} + {reach.position(distance)}"

    end = scope.rng.choice((other.name, moved(other, expressions.index(scope, 4)),
                            f"ints + {memory.LENGTH}" if step > 0 else "ints"))
    operator = scope.rng.choice(("<" if step > 0 else ">", "!="))
    counter = scope.new_counter()
    restart = f", {pointer.name} = ints" if step > 0 and scope.chance(0.4) else ""
    scope.places.append(pointer.element(constant(min(step, 0))))
    scope.relate(Expr(f"(i32)({pointer.name} - ints)", I32), "==" if restart else ">=", counter)
    scope.relate(Expr(f"(i32)({end} - {pointer.name})", I32), ">" if step > 0 else "<", constant(0))
    return block(f"for ({counter} = 0{restart}; {pointer.name} {operator} {end}; "
                 f"{pointer.name} = {moved(pointer, constant(step))}, "
                 f"{counter} = {plus(counter, 1)})", [TICK, *body([counter])])


def state_machine(scope: Scope, body: Body) -> Lines:
    """A loop round a switch, where each state comes with its own facts."""
    start, end = _bounds(scope)
    position, state = scope.new_counter(), scope.new_counter(I32)
    states = scope.rng.randint(2, 3)
    cases = []
    for number in range(states):
        scope.relate(plus(position, number), "<", end)
        cases += block(f"case {number}:", [
            *body([position, state]),
            *branch(binary(plus(position, number + 1), "<", end),
                    [f"{state} = {(number + 1) % states};"],
                    [f"{state} = {scope.rng.randrange(number + 1)};"]),
            f"{position} = {plus(position, int(number == states - 1 or scope.chance(0.5)))};",
            "break;"])
    return block(f"for ({position} = {start}, {state} = 0; {position} < {end};)",
                 [TICK, *block(f"switch ({state})", cases)])


def irreducible(scope: Scope, body: Body) -> Lines:
    """A loop with a second way in, which skips its test."""
    start, end = _bounds(scope)
    counter, side_door = scope.new_counter(), scope.new_label()
    entry = branch(binary(*fresh_relation(scope)), [f"goto {side_door};"])
    scope.relate(start, "<=", counter)
    scope.relate(counter, "<", end)
    return [f"{counter} = {start};", *entry,
            *block(f"for (; {counter} < {end}; {counter} = {plus(counter, 1)})",
                   [TICK, *body([counter]), f"{side_door}:;", *body([counter])])]


KINDS = (*[counted] * 7, post_decrement, from_both_ends, bisection, pointer_walk, pointer_walk,
         state_machine, irreducible)
