"""What the idioms are put together from."""

from collections.abc import Callable
from typing import NamedTuple

from ..language.scope import Scope
from ..language.syntax import Expr, Lines, binary, block, constant, either, render

INLINED = "static inline __attribute__((always_inline))"


class Piece(NamedTuple):
    body: Lines
    definitions: tuple[str, ...] = ()
    attributes: str = ""  # Of the function under test.


# Given the name of the function, which is a prefix for those of its definitions.
Idiom = Callable[[str, Scope], Piece]


def helper(attributes: str, head: str, body: Lines) -> str:
    """Both versions of a function. `head` starts with its type."""
    lines = block(f"{either(attributes, 'HARNESS')} {head}", body)
    return "\n".join([render(lines, twin=False), render(lines, twin=True)])


def only_if(condition: str) -> str:
    """Screens the arguments, without telling the tested function."""
    return either("", f"if (!({condition})) discard();")


def at_limit(scope: Scope, value: Expr, upper: bool, reach: int = 1) -> Expr:
    """A test that is true only within `reach` of one end of the type."""
    distance = scope.rng.randrange(reach)
    limit = value.type.greatest - distance if upper else value.type.least + distance
    return binary(value, scope.rng.choice(("==", ">=" if upper else "<=")),
                  constant(limit, value.type))


def count_if(scope: Scope, test: Expr | str) -> str:
    number = scope.new_check()
    return scope.rng.choice((f"misses[{number}] += {test};", f"if ({test}) report({number});"))


def fail_if(scope: Scope, test: Expr | str) -> str:
    return f"if ({test}) fail({scope.new_check()});"
