"""Small local functions, and calls that establish what they check, or nearly do."""

import random
from typing import NamedTuple

from . import expressions, simple, statements
from .language import frame
from .language.scope import Relation, Scope
from .language.syntax import (TICK, Expr, Lines, binary, block, branch, cast, constant, either,
                              plus, select)
from .language.types import I32, U32, IntType

_LENGTHS = (Expr("r->length", I32), Expr("r->index", U32), Expr("(*cell)", I32))
_WEAKER = {"<": "<=", "<=": "!=", "==": "<="}


class Clause(NamedTuple):
    """A relation between two of a callee's terms, given by their positions. See `_terms`."""
    left: int
    operator: str
    right: int

    def of(self, terms: list[Expr]) -> Relation:
        return Relation(terms[self.left], self.operator, terms[self.right])


class Callee(NamedTuple):
    name: str
    parameters: list[Expr]
    length: Expr
    contract: list[Clause]  # What the calls see to, most of the time.
    result: IntType
    subject: int  # The term that the result is near or below.


def _terms(callee: Callee, arguments: list[Expr]) -> list[Expr]:
    return [*arguments, callee.length, constant(0)]


def _interface(name: str, scope: Scope) -> Callee:
    rng, count = scope.rng, len(scope.parameters)
    chain = rng.sample(range(count), rng.randint(2, 3))
    if scope.chance(0.5):
        chain[-1] = count
    if scope.chance(0.4):
        chain.insert(0, count + 1)
    contract = [Clause(left, rng.choice(("<", "<", "<", "<=", "<=", "==")), right)
                for left, right in zip(chain, chain[1:], strict=False)]
    return Callee(name, list(scope.parameters), rng.choice(_LENGTHS), contract, scope.some_type(),
                  rng.choice(chain))


def _guard(scope: Scope, callee: Callee, arguments: list[Expr]) -> Expr:
    tests = []
    for clause in callee.contract:
        left, operator, right = clause.of(_terms(callee, arguments))
        if scope.chance(0.08):
            operator = _WEAKER[operator]
        elif scope.chance(0.08):
            left = plus(left, expressions.nudge(scope))
        tests.append(binary(left, operator, right).text)
    return Expr(" && ".join(tests), I32)


def _invoke(scope: Scope, callee: Callee, arguments: list[Expr]) -> Lines:
    """A call, and tests of its result. It may write memory, so it is a statement of its own."""
    target, terms = scope.rng.choice(scope.locals), _terms(callee, arguments)
    lines = simple.store(scope) if scope.chance(0.12) else []
    listed = ", ".join(each.text for each in arguments)
    lines.append(f"{target} = {frame.versioned(callee.name)}({listed}, "
                 f"{frame.POINTER_ARGUMENTS});")
    scope.relate(*scope.rng.choice(callee.contract).of(terms))
    scope.relate(target, scope.rng.choice(("<=", "<=", "<", "==")), terms[callee.subject])
    return lines + simple.probe(scope) + simple.probe(scope)


def _call(scope: Scope, callee: Callee) -> Lines:
    variables = scope.rng.sample([*scope.parameters, *scope.locals], len(callee.parameters))
    arguments = [cast(parameter.type, expressions.value(scope) if scope.chance(0.15) else variable)
                 for parameter, variable in zip(callee.parameters, variables, strict=True)]
    return branch(_guard(scope, callee, arguments), _invoke(scope, callee, arguments))


def _recursion(scope: Scope, callee: Callee) -> Lines:
    """A step towards a bound, which may or may not keep the contract."""
    arguments, count = list(callee.parameters), len(callee.parameters)
    clause = scope.rng.choice(callee.contract)
    left, _, right = clause.of(_terms(callee, arguments))
    if clause.left < count:
        arguments[clause.left] = cast(left.type, plus(left, scope.rng.choice((1, 1, 1, 2))))
    else:
        arguments[clause.right] = cast(right.type, plus(right, -1))
    test = binary(plus(left, scope.rng.choice((0, 1, 1))), "<", right)
    return branch(test, _invoke(scope, callee, arguments))


def _result(scope: Scope, subject: Expr) -> Expr:
    other = scope.variable()
    return scope.rng.choice((
        subject, plus(subject, expressions.nudge(scope)), expressions.value(scope),
        *[select(binary(other, scope.rng.choice(("<", "<=")), subject), other, subject)] * 3,
        binary(other, scope.rng.choice("%&"), subject)))


def _definition(scope: Scope, callee: Callee) -> str:
    terms, first = _terms(callee, callee.parameters), frame.starts(scope)
    body = [TICK]
    for clause in callee.contract:
        scope.relate(*clause.of(terms))
        body += [f"if (!{binary(*clause.of(terms))})", f"    {simple.failure(scope, fatal=0.5)}"]
    scope.places.append(callee.length)
    scope.depth = 2
    body += simple.probe(scope) + statements.sequence(scope, scope.rng.randint(0, 2))
    if scope.chance(0.35):
        body += _recursion(scope, callee)
    body += ["done:;", "if (sum)", "    note(sum);",
             f"return {_result(scope, terms[callee.subject])};"]
    head = f"{either('LOCAL', 'HARNESS')} {callee.result.name} {frame.versioned(callee.name)}"
    return frame.definition(head, scope, first, body)


def with_calls(name: str, scope: Scope) -> tuple[list[str], Lines]:
    """The definitions of one or two callees, and a body for the function `name` that calls them."""
    definitions, sites = [], []
    for number in range(scope.rng.randint(1, 2)):
        inner = Scope(random.Random(scope.rng.random()), scope.int128, scope.undefined,
                      scope.usual_type)
        callee = _interface(f"{name}_{number}", inner)
        definitions.append(_definition(inner, callee))
        scope.constants += inner.constants
        sites += [callee] * scope.rng.randint(2, 3)
    scope.rng.shuffle(sites)
    scope.depth = 2
    body: Lines = []
    for callee in sites:
        body += statements.sequence(scope, scope.rng.randint(0, 1))
        lines = _call(scope, callee)
        if scope.chance(0.2):
            rounds = scope.new_counter(I32)
            lines = block(f"for ({rounds} = 0; {rounds} < 3; {rounds}++)", lines)
        body += lines
    return definitions, body
