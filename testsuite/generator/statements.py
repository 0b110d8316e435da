"""Sequences of statements, and the statements that nest them."""

from . import expressions, loops, simple
from .expressions import condition, fresh_relation, negated, related
from .language.scope import Scope
from .language.syntax import TICK, Expr, Lines, binary, block, branch, cast, constant, indent, plus
from .language.types import I32

_MAX_DEPTH = 3


def sequence(scope: Scope, length: int) -> Lines:
    kinds = (_SIMPLE + (_NESTING if scope.depth < _MAX_DEPTH else ())
             + ((simple.sanitized,) * 4 if scope.undefined else ()))
    lines: Lines = []
    for _ in range(length):
        if scope.statements_left <= 0:
            break
        scope.statements_left -= 1
        lines += scope.rng.choice(kinds)(scope)
        if scope.chance(0.35):
            lines += simple.probe(scope)
    return lines


def _nested(scope: Scope) -> Lines:
    scope.depth += 1
    lines = simple.probe(scope) if scope.chance(0.7) else []
    lines += sequence(scope, scope.rng.randint(1, 3))
    scope.depth -= 1
    return lines


def _conditional(scope: Scope) -> Lines:
    relation = fresh_relation(scope) if scope.chance(0.7) else related(scope)
    test = condition(scope, relation)
    scope.relate(*relation)
    then = _nested(scope)
    if scope.chance(0.5):
        return branch(test, then)
    scope.relate(*negated(relation))
    return branch(test, then, _nested(scope))


def _join(scope: Scope) -> Lines:
    """Two paths that set up the same relation, or nearly the same, by different values."""
    first, second = scope.locals
    offset = scope.rng.choice((0, 0, 1, -1))

    def path(flag: int) -> Lines:
        error = expressions.nudge(scope) if scope.chance(0.2) else 0
        return [f"{first} = {expressions.value(scope)};",
                f"{second} = {plus(first, offset + error)};", f"{scope.flag} = {flag};"]

    scope.flagged = fresh_relation(scope)
    lines = branch(binary(*scope.flagged), path(1), path(0))
    scope.relate(second, "==", plus(first, offset))
    return lines + simple.probe(scope)


def _flag_test(scope: Scope) -> Lines:
    lines = simple.set_flag(scope) + sequence(scope, 1) if scope.flagged is None else []
    if scope.flagged is not None:
        scope.relate(*scope.flagged)
    return lines + branch(scope.flag, _nested(scope))


def _switch(scope: Scope) -> Lines:
    subject = expressions.value(scope)
    if subject.type.bits > 64:
        subject = cast(I32, subject)
    cases: Lines = []
    for low in sorted(scope.rng.sample(range(-2 if subject.type.signed else 0, 12, 2), 3)):
        scope.relate(subject, "==", constant(low))
        cases += [f"case {low}{scope.rng.choice(('', f' ... {low + 1}'))}:;",
                  *indent(_nested(scope) + (["break;"] if scope.chance(0.75) else []))]
    if scope.chance(0.6):
        cases += ["default:;", *indent(simple.probe(scope))]
    return block(f"switch (+{subject})", cases)


def _loop(scope: Scope) -> Lines:
    def body(controlled: list[Expr]) -> Lines:
        outer = scope.controlled
        scope.controlled = outer + controlled
        lines = simple.probe(scope) + _nested(scope)
        scope.controlled = outer
        return lines

    return scope.rng.choice(loops.KINDS)(scope, body) + simple.probe(scope)


def _leave(scope: Scope) -> Lines:
    if not scope.controlled:
        return simple.assign(scope)
    relation = fresh_relation(scope)
    scope.relate(*negated(relation))
    return branch(binary(*relation), [scope.rng.choice(("break;", "continue;", "goto done;"))])


def _goto(scope: Scope) -> Lines:
    label, relation = scope.new_label(), fresh_relation(scope)
    jump = branch(binary(*relation), [f"goto {label};"])
    scope.relate(*negated(relation))
    if scope.chance(0.7):
        return [*jump, *_nested(scope), f"{label}:;"]
    rounds = scope.new_counter(I32)
    return [f"{rounds} = 0;", f"{label}:;", TICK, *_nested(scope),
            *branch(Expr(f"{rounds}++ < 3", I32), jump)]


_SIMPLE = (*[simple.assign] * 4, *[simple.probe] * 2, *[simple.checked_access] * 2,
           *[simple.store] * 2, *[simple.checked_arithmetic] * 2, simple.increment, simple.swap,
           simple.set_flag, simple.clobber, simple.observe, _join, _leave)
_NESTING = (*[_loop] * 6, *[_conditional] * 4, _flag_test, _switch, _goto)
