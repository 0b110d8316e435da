"""Statements that contain no others: assignments, stores, calls and checks."""

from . import expressions
from .expressions import condition, nudge, operand, related, value
from .language import memory
from .language.scope import Scope
from .language.syntax import Expr, Lines, binary, branch, cast, constant, either, plus
from .language.types import BOOL, I32, U32, common


def failure(scope: Scope, fatal: float) -> str:
    number = scope.new_check()
    if scope.chance(fatal):
        return scope.rng.choice((f"fail({number});", f"return misses[{number}]++;"))
    return f"report({number});" if scope.chance(0.2) else f"misses[{number}]++;"


def _unless(test: Expr, action: str) -> Lines:
    return [f"if (!{test})", f"    {action}"]


def probe(scope: Scope) -> Lines:
    """A check of something that is always, nearly always or sometimes true."""
    return _unless(condition(scope, related(scope)), failure(scope, fatal=0.03))


def precondition(scope: Scope) -> Lines:
    """A check that the rest of the function may rely on."""
    relation = expressions.fresh_relation(scope)
    if relation.operator == "==":
        relation = relation._replace(operator="<=")
    scope.relate(*relation)
    return _unless(binary(*relation), failure(scope, fatal=1))


def assign(scope: Scope) -> Lines:
    target, source = scope.assignable(), value(scope)
    scope.relate(target, "==", source)
    return [f"{target} = {source};"]


def increment(scope: Scope) -> Lines:
    target = scope.assignable()
    return [f"{target} = {plus(target, nudge(scope))};"]


def swap(scope: Scope) -> Lines:
    """In a loop this makes PHIs that read each other."""
    a, b = scope.assignable(), scope.assignable()
    scope.relate(a, "<=", b)
    return [f"{{ {a.type.name} old = {a}; {a} = {b}; {b} = old; }}"]


def set_flag(scope: Scope) -> Lines:
    relation = expressions.fresh_relation(scope)
    scope.relate(*relation)
    scope.flagged = relation
    return [f"{scope.flag} = {binary(*relation)};"]


def store(scope: Scope) -> Lines:
    target, source = expressions.place(scope), value(scope)
    scope.relate(target, "==", source)
    return [f"{target} = {source};"]


def clobber(scope: Scope) -> Lines:
    """Change memory between a load and a comparison with the same location."""
    copy, source = scope.assignable(), expressions.place(scope)
    other = scope.rng.choice((Expr("(*cell)", I32), expressions.place(scope),
                              memory.POINTERS[1].element(constant(0))))
    change = scope.rng.choice((*[f"{other} = {operand(scope)};"] * 4, "*r = *s;",
                               f"poke({scope.variable()});", "__builtin_memset(ints + 1, 0, 6);"))
    scope.relate(copy, "==", source)
    return [f"{copy} = {source};", change, *probe(scope)]


def observe(scope: Scope) -> Lines:
    seen = value(scope)
    return [f"note({seen});" if scope.chance(0.3) else f"sum = sum * 31 + (u64){seen};"]


def checked_access(scope: Scope) -> Lines:
    """An array access behind a bounds check, in the shape that one of the front ends gives it."""
    array = scope.rng.choice(memory.ARRAYS)
    index = plus(scope.variable(), scope.rng.choice((0, 0, nudge(scope))))
    bound = constant(array.length) if scope.chance(0.6) else operand(scope)
    unsigned = common(index.type, bound.type).unsigned()
    outside = scope.rng.choice((
        binary(cast(unsigned, index), ">=", cast(unsigned, bound)),
        binary(binary(index, "<", constant(0)), scope.rng.choice(("|", "||")),
               binary(index, ">=", bound))))
    element = array.element(index)
    scope.relate(index, "<", bound)
    use = f"{element} = {operand(scope)};" if scope.chance(0.4) else f"sum += {element};"
    return branch(outside, [failure(scope, fatal=0.2)], [use])


def checked_arithmetic(scope: Scope) -> Lines:
    a, _, b = related(scope)
    if scope.chance(0.5):
        b = constant(nudge(scope), a.type)
    target = scope.assignable()
    if target.type == BOOL:
        return probe(scope)
    name = scope.rng.choice(("add", "add", "sub", "sub", "mul"))
    scope.relate(target, ">=" if name == "add" else "<=", a)
    return [f"if (__builtin_{name}_overflow({a}, {b}, &{target}))",
            f"    {failure(scope, fatal=0.3)}"]


def _overflow(scope: Scope) -> Lines:
    type_ = scope.usual_type.promoted() if scope.usual_type.signed else I32
    left, _, right = related(scope)
    if scope.chance(0.5):
        right = constant(nudge(scope))
    operator, name = scope.rng.choice((("+", "add"), ("-", "sub"), ("*", "mul")))
    target = scope.assignable()
    scope.relate(target, ">=" if operator == "+" else "<=", left)
    # The call uses the whole result at once. Otherwise GCC may drop, narrow or delay the check.
    return [f"{{ {type_.name} u = {left}, v = {right}, w;",
            "  " + either(f"w = u {operator} v;",
                          f"if (__builtin_{name}_overflow(u, v, &w)) caught();"),
            f"  note(w); {target} = w; }}"]


def sanitized(scope: Scope) -> Lines:
    """An operation that is undefined for some arguments, and that only UBSan checks."""
    if scope.undefined == "recover" or scope.chance(0.5):
        return _overflow(scope)
    amount = cast(I32, plus(scope.variable(), scope.rng.choice((0, nudge(scope)))))
    operation, wrong, limit = scope.rng.choice((
        ("ints[v]", f"(u32)v >= {memory.LENGTH}", memory.LENGTH),
        ("(u32)global << v", "(u32)v >= 32", 32), ("1000 / v", "v == 0", 0)))
    scope.relate(cast(U32, amount), "<", constant(limit))
    return [f"{{ i32 v = {amount}; {either('', f'if ({wrong}) caught(); ')}note({operation}); }}"]
