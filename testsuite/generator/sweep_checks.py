"""The body of a sweep: checks of a moving index against lengths that the loop does not imply."""

from . import expressions, simple
from .expressions import nudge
from .language import memory
from .language.scope import Scope
from .language.syntax import Expr, Lines, binary, branch, cast, constant, either, plus
from .language.types import I32, I64, U8, U32, common

_STORED_LENGTHS = (Expr("(*cell)", I32), Expr("(*cell)", I32), Expr("global", I32),
                   Expr("r->length", I32), Expr("s->index", U32), Expr("longs[0]", I64),
                   Expr("bytes[1]", U8))
_WRITTEN = (memory.RAW, memory.RAW, memory.INTS, *memory.POINTERS)


def fixed(scope: Scope) -> Expr:
    """A value that a sweep seldom changes."""
    return scope.rng.choice(_STORED_LENGTHS if scope.chance(0.2) else scope.parameters)


def _length(scope: Scope) -> Expr:
    """Most arguments are small. Some lengths are made larger, so that guards often pass."""
    base = scope.rng.choice(_STORED_LENGTHS if scope.chance(0.45) else scope.parameters)
    return scope.rng.choice((base, base, base, plus(base, 16), plus(base, 40),
                             binary(base, "*", constant(16)), binary(base, "*", fixed(scope)),
                             expressions.number(scope, scope.usual_type)))


def _index(scope: Scope) -> Expr:
    rng = scope.rng
    inner, outer = scope.controlled[scope.recent(len(scope.controlled))], scope.controlled[0]
    if scope.chance(0.15):
        inner = cast(scope.usual_type if scope.chance(0.3) else rng.choice(scope.types), inner)
    match rng.choice("same same same offset offset shift back scale stride row row half".split()):
        case "offset":
            return plus(inner, nudge(scope))
        case "shift":
            return binary(inner, rng.choice("++-"), fixed(scope))
        case "back":
            return binary(fixed(scope), "-", inner)
        case "scale":
            return plus(binary(inner, "*", constant(rng.choice((2, 3, 4, -1)))), nudge(scope))
        case "stride":
            return binary(fixed(scope), "+", binary(inner, "*", fixed(scope)))
        case "row":
            return binary(binary(outer, "*", rng.choice(scope.parameters)), "+", inner)
        case "half":
            return binary(inner, rng.choice(("/", ">>")), constant(2))
    return inner


def _outside(scope: Scope, index: Expr, length: Expr) -> Expr:
    unsigned = common(index.type, length.type).unsigned()
    beyond = binary(index, scope.rng.choice((">=", ">=", ">")), length)
    below = binary(index, "<", constant(0) if scope.chance(0.7) else fixed(scope))
    return scope.rng.choice((
        *[binary(cast(unsigned, index), ">=", cast(unsigned, length))] * 3, beyond, beyond, beyond,
        binary(below, "|", beyond), binary(below, "||", beyond), below,
        binary(index, "==", length)))


def _failure(scope: Scope) -> Lines:
    return [f"{'fail' if scope.chance(0.93) else 'report'}({scope.new_check()});"]


def _use(scope: Scope, index: Expr) -> str:
    if scope.chance(0.4):
        return f"sum = sum * 3 + (u64){index};"
    array = scope.rng.choice(_WRITTEN)
    element = array.element(index if scope.chance(0.75) else binary(index, "&", constant(7)))
    if scope.chance(0.4):
        return f"sum += {element};"
    return f"{element} = {scope.rng.choice((constant(0), index, fixed(scope)))};"


def bounds(scope: Scope) -> Lines:
    index = _index(scope)
    check, use = branch(_outside(scope, index, _length(scope)), _failure(scope)), _use(scope, index)
    return [*check, use] if scope.chance(0.85) else [use, *check]


def overflow(scope: Scope) -> Lines:
    index, name = _index(scope), scope.rng.choice(("add", "add", "sub", "mul"))
    result = scope.new_counter(index.type if scope.chance(0.7) else scope.rng.choice(scope.types))
    if result.type.bits == 1:
        return bounds(scope)
    return [*branch(Expr(f"__builtin_{name}_overflow({index}, {fixed(scope)}, &{result})", I32),
                    _failure(scope)), f"sum += {result};"]


def sanitized(scope: Scope) -> Lines:
    index = _index(scope)
    if scope.undefined == "trap" and scope.chance(0.5):
        screen = either("", f"if ((u32)v >= {memory.LENGTH}) caught(); ")
        return [f"{{ i32 v = {index}; {screen}sum += ints[v]; }}"]
    scope.relate(index, "<", fixed(scope))
    return simple.sanitized(scope)


def conditional(scope: Scope) -> Lines:
    return branch(some_test(scope), bounds(scope))


def some_test(scope: Scope) -> Expr:
    """One that moves with the loop, is fixed, or depends on data."""
    datum = memory.INTS.element(binary(scope.controlled[-1], "&", constant(7)))
    return binary(scope.rng.choice((_index(scope), _index(scope), fixed(scope), datum)),
                  scope.rng.choice(("<", "<", ">", ">=", "==", "!=")), fixed(scope))


def leave(scope: Scope) -> Lines:
    return branch(some_test(scope), [scope.rng.choice(("break;", "continue;", "goto done;"))])


def behind_entry(scope: Scope, is_reached: Expr) -> tuple[Lines, Lines]:
    """A pointer that is valid only if `is_reached`, and a check against the length behind it."""
    pointer, index = f"to_{scope.new_label()}", _index(scope)
    length = Expr(f"(*{either('', 'if_valid')}({pointer}))", I32)
    return ([f"i32 *{pointer} = valid_if({is_reached}, cell);"],
            [*branch(_outside(scope, index, length), _failure(scope)), _use(scope, index)])


def behind_test(scope: Scope, first: Expr) -> tuple[Lines, Lines, Lines]:
    """Likewise, with the test that comes between. `first` is the counter's first value."""
    limit, operator = fixed(scope), scope.rng.choice(("<", "<=", ">"))
    early, late = (first, scope.controlled[-1]) if scope.chance(0.6) else (fixed(scope),) * 2
    setup, check = behind_entry(scope, binary(early, operator, limit))
    away = _failure(scope) if scope.chance(0.7) else [scope.rng.choice(("break;", "continue;"))]
    return setup, branch(Expr(f"!{binary(late, operator, limit)}", I32), away), check
