"""Arithmetic that stays in range as written, but not in the order or place that GCC gives it."""

from ..language import memory
from ..language.frame import versioned
from ..language.scope import Scope
from ..language.syntax import TICK, Expr, Lines, binary, block, constant, either, plus
from ..language.types import I32
from .parts import Piece, at_limit, count_if, helper, only_if


def accumulator(name: str, scope: Scope) -> Piece:
    """GCC makes a loop of the recursion, and so meets the last term, which undoes a wrap, last."""
    rng, type_ = scope.rng, scope.usual_type
    a, b, c, n = scope.parameters
    upper = scope.chance(0.6)
    sign, ended = (1, "<=") if upper else (-1, ">=")
    fold, start = versioned(f"{name}_fold"), versioned(f"{name}_start")
    head, term, previous = (Expr(each, type_) for each in ("head", "term", "previous"))
    rest = Expr(f"{fold}(at + 2, term)", type_)
    first, second = rng.sample((head, term), 2)
    total = binary(first, "+", binary(second, rng.choice("+++*"), rest))
    table = "ints" if type_ == I32 else "longs"
    terms = [f"{sign} * (1 + ({b} & 1))", a.text, str(sign), f"{sign} * ({c} & 3)"]
    if scope.chance(0.3):
        terms = terms[2:] + terms[:2]
    terms.append(f"{-sign} * ({n} & 31)")
    return Piece(
        [*(f"{table}[{slot}] = {each};" for slot, each in enumerate(terms)),
         f"sum = {start}({table});"],
        (helper("static inline", f"{type_.name} {fold}(const {type_.name} *at, "
                f"{type_.name} previous)",
                [f"{type_.name} head = at[0];", f"if (head {ended} 0) return head;",
                 f"{type_.name} term = at[1];",
                 f"misses[{scope.new_check()}] += {at_limit(scope, previous, upper)};",
                 f"return {total};"]),
         helper("TESTED", f"{type_.name} {start}(const {type_.name} *at)",
                [f"return {fold}(at, 0);"])))


def _guarded_sum(scope: Scope, x: Expr, y: Expr, z: Expr) -> list[Expr]:
    """Tests of which the earlier keep the later from overflowing."""
    type_, step = x.type, scope.rng.randint(1, 3)
    zero, least = constant(0), constant(type_.least, type_)
    order = scope.rng.choice(("<", ">", "<=", ">="))
    return scope.rng.choice((
        [binary(x, "!=", least), binary(x, order, binary(y, "-", x))],
        [binary(x, "!=", least), binary(binary(zero, "-", x), order, y)],
        [binary(x, ">=", zero), binary(binary(y, "-", x), order, z), binary(x, "<", y)],
        [binary(x, ">=", zero), binary(y, ">=", zero), binary(binary(x, "-", y), order, z)],
        [binary(x, ">=", zero), binary(plus(x, -step), "!=", z), binary(x, "<", y)],
        [binary(x, "<", y), binary(plus(x, 1), order, z)],
        [binary(x, "<=", constant(type_.greatest - step, type_)), binary(plus(x, step), order, y)]))


def merged_tests(_: str, scope: Scope) -> Piece:
    """GCC may evaluate all of a conjunction at once, and the sums in it before their guards."""
    body: Lines = []
    for _round in range(2):
        x, y, z = scope.rng.sample(scope.parameters, 3)
        if scope.chance(0.4):
            body.append(f"{y} &= {scope.rng.choice((15, 0xffff, y.type.greatest))};")
        tests = _guarded_sum(scope, x, y, z)
        joined = (" && ".join(map(str, tests)) if scope.chance(0.7)
                  else " || ".join(f"!{test}" for test in tests))
        body.append(scope.rng.choice((count_if(scope, f"({joined})"),
                                      f"sum += {joined} ? (u64){z} : 7;")))
        body += [count_if(scope, at_limit(scope, x, upper)) for upper in (False, True)]
    return Piece(body)


def early_value(_: str, scope: Scope) -> Piece:
    """A result is stored or passed on, and only then is its operand tested at the wrap point."""
    rng, type_ = scope.rng, scope.usual_type
    body: Lines = []
    for operand in rng.sample(scope.parameters, 2):
        step, upper = rng.randint(1, 3), scope.chance(0.5)
        other = rng.choice(scope.parameters)
        wrapped = f"({type_.name})(({type_.unsigned().name}){operand} {'+-'[not upper]} {step})"
        exact = plus(operand, step if upper else -step)
        value = rng.choice((wrapped, exact.text, f"{other} & 1 ? {exact} : 0",
                            f"{binary(operand, '<' if upper else '>', other)} ? {exact} : {other}"))
        body += [rng.choice((f"longs[1] = {value};", f"note({value});", f"x = {value};")),
                 count_if(scope, at_limit(scope, operand, upper, step + 1))]
    return Piece(body)


def _scanner(scope: Scope) -> Lines:
    """A state machine, whose jump threading leaves more for the passes after the vectorizer."""
    states = scope.rng.randint(3, 4)
    cases = [f"case {state}: sum += {state}; state = *at & {1 << state} ? {(state + 1) % states} "
             ": 0; break;" for state in range(states)]
    return ["i32 state = 0;",
            *block("for (const u8 *at = bytes; *at; at++)", block("switch (state)", cases))]


def long_stride(name: str, scope: Scope) -> Piece:
    """A value crosses most of its type, so the product of its stride and the trips does not fit."""
    rng = scope.rng
    a, _, _, n = scope.parameters
    trips, sign = rng.choice((60, 100, 150)), rng.choice((1, -1))
    value, counter = scope.new_counter(I32), scope.new_counter(I32)
    stride = sign * ((1 << 32) // (trips + rng.randint(2, 6)))
    return Piece(
        [f"{value} = opaque({-sign} * ({I32.greatest} - ({a} & 15)));",
         f"i32 count = opaque({trips} - ({n} & 7));", only_if(f"({a} & 7) == 0"),
         *(_scanner(scope) if scope.chance(0.6) else []),
         *block(f"for ({counter} = 0; {counter} < count; {counter}++)", [
             f"{name}_values[{counter}] = {value};",
             f"{name}_late[{counter}] = {counter} > {trips * 5 // 8};",
             f"{value} = {plus(value, stride)};"]),
         f"note({name}_late[count - 1]); note({name}_values[count - 1]);"],
        (f"i32 {name}_values[1024], {name}_late[1024];\n",))


def rare_use(_: str, scope: Scope) -> Piece:
    """UBSan must check an operation even if only an arm that never runs wants its result."""
    rng, type_ = scope.rng, scope.usual_type
    a, b, c, n = scope.parameters
    operator, operation = rng.choice((("+", "add"), ("-", "sub"), ("*", "mul")))
    counter = scope.new_counter(I32)
    # A guard that settles this check also closes the arm. The check alone does not.
    near_limit = plus(counter, I32.greatest - memory.LENGTH)
    return Piece([
        f"{type_.name} spare;", f"i32 count = {n}, *out = ints + ({c} & 1);",
        only_if(f"count > 0 && count < {memory.LENGTH}"),
        either(f"spare = {a} {operator} {b};",
               f"if (__builtin_{operation}_overflow({a}, {b}, &spare)) caught();"),
        *block(f"for ({counter} = 0; {counter} < count; {counter}++)", [
            TICK, f"p[0] ^= {near_limit};",
            f"out[{counter}] = {counter} < {rng.randint(20, 200)} ? {counter} : spare;"])])
