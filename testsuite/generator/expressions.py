"""Random values, and conditions that bear on the relations seen so far."""

from .language import memory
from .language.scope import Relation, Scope
from .language.syntax import COMPARISONS, Expr, binary, cast, constant, plus, select
from .language.types import I32, U32, IntType

_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!="}
_NEGATED = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}


def negated(relation: Relation) -> Relation:
    return relation._replace(operator=_NEGATED[relation.operator])


def nudge(scope: Scope) -> int:
    return scope.rng.choice((-2, -1, -1, 1, 1, 1, 2, 3))


def number(scope: Scope, type_: IntType) -> Expr:
    if scope.chance(0.75):
        chosen = scope.rng.choice((0, 0, 1, 1, 2, 3, 4, 7, 8, 10, 15, 16, -1, -2, 100))
    else:
        edge = type_ if scope.chance(0.7) else scope.rng.choice(scope.types)
        chosen = (scope.rng.choice((edge.least, edge.greatest, edge.greatest // 2 + 1))
                  + scope.rng.choice((0, 0, nudge(scope))))
    scope.constants.append(chosen)
    return constant(chosen, type_)


def index(scope: Scope, length: int) -> Expr:
    """An index that is often in range."""
    if scope.controlled and scope.chance(0.5):
        return plus(scope.rng.choice(scope.controlled), scope.rng.choice((0, 0, 0, 1, -1)))
    if scope.chance(0.3):
        return constant(scope.rng.randrange(min(length, 3)))
    if scope.chance(0.06):
        return scope.variable()
    return binary(scope.variable(), "&", constant(min(length, 8) - 1))


def place(scope: Scope) -> Expr:
    """A memory location, often one that the function has used before."""
    if scope.places and scope.chance(0.55):
        return scope.places[scope.recent(len(scope.places))]
    array = scope.rng.choice(memory.ARRAYS)
    scope.places.append(scope.rng.choice(memory.SCALARS) if scope.chance(0.45)
                        else array.element(index(scope, array.length)))
    return scope.places[-1]


def operand(scope: Scope) -> Expr:
    if scope.terms and scope.chance(0.12):
        return scope.terms[scope.recent(len(scope.terms))]
    return place(scope) if scope.chance(0.15) else scope.variable()


def _call(scope: Scope, a: Expr) -> Expr:
    return scope.rng.choice((Expr(f"mix({a}, {scope.variable()})", I32),
                             Expr(f"peek({a})", I32),
                             Expr("(u32)__builtin_strlen((char *)bytes)", U32)))


def _compound(scope: Scope, a: Expr, b: Expr) -> Expr:
    rng = scope.rng
    match rng.choice("offset offset offset sum sum scale divide shift mask bits extreme abs "
                     "convert convert wrap middle call truth".split()):
        case "offset":
            return plus(a, nudge(scope))
        case "sum":
            return binary(a, rng.choice("+-"), b)
        case "scale":
            return binary(a, "*", rng.choice((b, constant(rng.choice((2, 3, 4, -1, -2))))))
        case "divide":
            divisor = b if scope.chance(0.3) else constant(rng.choice((2, 2, 3, 4, 16, -1, -3)))
            return binary(a, rng.choice("/%"), divisor)
        case "shift":
            amount = constant(rng.choice((1, 1, 2, 3, a.type.promoted().bits - 1)))
            return binary(a, rng.choice((">>", ">>", "<<")),
                          binary(b, "&", constant(7)) if scope.chance(0.25) else amount)
        case "mask":
            return binary(a, "&", constant(rng.choice((1, 3, 7, 15, 255, -2, -4))))
        case "bits":
            return binary(a, rng.choice("&|^"), b if scope.chance(0.6) else number(scope, a.type))
        case "extreme":
            return select(binary(a, rng.choice("<>"), b), a, b)
        case "abs":
            return select(binary(a, "<", constant(0)), binary(constant(0), "-", a), a)
        case "convert":
            return cast(rng.choice(scope.types), rng.choice((a, plus(a, nudge(scope)))))
        case "wrap":
            unsigned = a.type.promoted().unsigned()
            return cast(a.type, binary(cast(unsigned, a), rng.choice("+-"),
                                       rng.choice((b, number(scope, unsigned)))))
        case "middle":
            return binary(a, "+", binary(binary(b, "-", a), "/", constant(2)))
        case "call":
            return _call(scope, a)
    return rng.choice((binary(a, rng.choice(COMPARISONS), b), scope.flag,
                       Expr(f"(~{a})", a.type.promoted())))


def value(scope: Scope) -> Expr:
    if scope.chance(0.35):
        return operand(scope)
    a, b = operand(scope), operand(scope)
    result = _compound(scope, a, b)
    scope.relate(result, scope.rng.choice(("<=", ">=")), scope.rng.choice((a, a, b, constant(0))))
    if len(result.text) < 120:
        scope.terms.append(result)
    return result


def fresh_relation(scope: Scope) -> Relation:
    left = value(scope) if scope.chance(0.35) else operand(scope)
    right = number(scope, left.type) if scope.chance(0.3) else operand(scope)
    if right == left:
        right = number(scope, left.type)
    return Relation(left, scope.rng.choice(("<", "<", "<=", "<=", *COMPARISONS)), right)


def _chained(scope: Scope, known: Relation) -> Relation:
    """`known`, with its right side replaced by something related to that side."""
    links = [other for one, _, two in scope.relations[-12:]
             for near, other in ((one, two), (two, one))
             if near == known.right and other != known.left]
    return known._replace(right=scope.rng.choice(links)) if links else known


def _varied(scope: Scope, known: Relation) -> Relation:
    """A relation that follows from `known`, or that only seems to."""
    rng = scope.rng
    left, operator, right = known
    match rng.choice("chain chain chain operator operator offset offset both term convert "
                     "difference scale reverse".split()):
        case "chain":
            return _chained(scope, known)
        case "operator":
            return Relation(left, rng.choice(COMPARISONS), right)
        case "offset":
            return Relation(plus(left, nudge(scope)), rng.choice((operator, "<=", "<")), right)
        case "both":
            offset = nudge(scope)
            return Relation(plus(left, offset), operator, plus(right, offset))
        case "term":
            term, sign = operand(scope), rng.choice("+-")
            return Relation(binary(left, sign, term), operator, binary(right, sign, term))
        case "convert":
            type_ = rng.choice((left.type.unsigned(), rng.choice(scope.types)))
            return Relation(cast(type_, left), operator, cast(type_, right))
        case "difference":
            return Relation(constant(rng.choice((0, 0, 1))), operator, binary(right, "-", left))
        case "scale":
            how, by = rng.choice(("*", "/", ">>", "%", "&")), constant(rng.choice((1, 2, 3)))
            return Relation(binary(left, how, by), operator, binary(right, how, by))
    base = operand(scope)
    return Relation(binary(base, "-", right), operator, binary(base, "-", left))


def related(scope: Scope) -> Relation:
    if not scope.relations:
        return fresh_relation(scope)
    relation = scope.relations[scope.recent(len(scope.relations))]
    for _ in range(scope.rng.choice((0, 1, 1, 1, 2))):
        if len(relation.left.text + relation.right.text) > 300:
            break
        if scope.chance(0.4):
            relation = Relation(relation.right, _MIRRORED[relation.operator], relation.left)
        relation = _varied(scope, relation)
    return relation


def _pointer_test(scope: Scope) -> Expr:
    return Expr(scope.rng.choice((f"(p {scope.rng.choice(COMPARISONS)} q)", "(r == s)",
                                  "(cell != &global)")), I32)


def condition(scope: Scope, relation: Relation) -> Expr:
    """A test of `relation`, at times combined with another."""
    test = binary(*relation)
    if scope.chance(0.8):
        return test
    other = scope.rng.choice((scope.flag, _pointer_test(scope), *[binary(*related(scope))] * 3))
    return binary(test, scope.rng.choice(("&&", "&&", "||", "&", "|")), other)
