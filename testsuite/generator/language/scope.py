"""What the generator keeps track of while it writes one function."""

import random
from typing import Literal, NamedTuple

from .syntax import Expr
from .types import BOOL, I128, PORTABLE, U128, IntType

MAX_CHECKS = 64  # As in prelude.h.

Undefined = Literal["trap", "recover"] | None


class Relation(NamedTuple):
    left: Expr
    operator: str
    right: Expr


class Scope:
    """Variables live for the whole function and start initialized, so any goto is safe."""

    def __init__(self, rng: random.Random, int128: bool, undefined: Undefined,
                 usual_type: IntType | None = None) -> None:
        self.rng = rng
        self.int128 = int128
        self.undefined = undefined
        self.types = PORTABLE + ((I128, U128) if int128 else ())
        # Most values share one type; otherwise conversions would hide nearly every relation.
        self.usual_type = usual_type or rng.choice(self.types)
        self.parameters = [Expr(name, self.some_type()) for name in "abcn"]
        self.locals = [Expr(name, self.some_type()) for name in "xy"]
        self.flag = Expr("flag", BOOL)
        self.flagged: Relation | None = None  # What the flag last stood for.
        self.counters: list[Expr] = []
        self.controlled: list[Expr] = []  # By the enclosing loops, and so seldom assigned.
        # Relations that held somewhere earlier. They are kept after an assignment or a join has
        # spoiled them, as those are the ones that an unsound analysis would still believe.
        self.relations: list[Relation] = []
        self.terms: list[Expr] = []
        self.places: list[Expr] = []
        self.constants = [0, 1]
        self.statements_left = rng.randint(8, 18)
        self.depth = 0
        self._checks = 0
        self._labels = 0

    def chance(self, probability: float) -> bool:
        return self.rng.random() < probability

    def some_type(self) -> IntType:
        if self.chance(0.75):
            return self.usual_type
        return self.rng.choice((*self.types, BOOL))

    def recent(self, count: int) -> int:
        """An index into a list of `count` entries, most often near its end."""
        return count - 1 - int(self.rng.expovariate(0.5)) % count

    def variable(self) -> Expr:
        return self.rng.choice([*self.parameters, *self.locals, *self.counters[-3:],
                                *self.controlled, *self.controlled[-2:]])

    def assignable(self) -> Expr:
        if self.chance(0.12):
            return self.variable()
        return self.rng.choice([*self.locals, *self.locals, self.rng.choice(self.parameters)])

    def new_counter(self, type_: IntType | None = None) -> Expr:
        self.counters.append(Expr(f"k{len(self.counters)}", type_ or self.some_type()))
        return self.counters[-1]

    def new_check(self) -> int:
        self._checks += 1
        return self._checks % MAX_CHECKS

    def new_label(self) -> str:
        self._labels += 1
        return f"label{self._labels}"

    def relate(self, left: Expr, operator: str, right: Expr) -> None:
        self.relations.append(Relation(left, operator, right))
