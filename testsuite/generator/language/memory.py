"""Accesses to the global objects of prelude.h, directly and through pointers that may alias."""

from typing import NamedTuple

from .syntax import Expr, either
from .types import I16, I32, I64, U8, U32, IntType

LENGTH = 16  # As in prelude.h.


class Array(NamedTuple):
    name: str
    type: IntType
    base: str  # The array that `name` points into.
    length: int
    member: str = ""

    def position(self, index: Expr) -> str:
        """`index`, which the twin replaces by the checked distance from the base."""
        screen = f"at_{'signed' if index.type.signed else 'unsigned'}"
        return (either("", f"{screen}({self.name} - {self.base}, {self.length}, ")
                + index.text + either("", ")"))

    def element(self, index: Expr) -> Expr:
        return Expr(f"{either(self.name, self.base)}[{self.position(index)}]{self.member}",
                    self.type)


INTS = Array("ints", I32, "ints", LENGTH)
RAW = Array("raw", U8, "((u8 *)ints)", 4 * LENGTH)
POINTERS = (Array("p", I32, "ints", LENGTH), Array("q", I32, "ints", LENGTH))
ARRAYS = (INTS, INTS, *POINTERS, POINTERS[0],
          Array("bytes", U8, "bytes", LENGTH),
          Array("longs", I64, "longs", LENGTH),
          RAW,
          Array("r->data", I16, "r->data", 4),
          Array("records", I32, "records", 2, ".length"))

SCALARS = (Expr("global", I32), Expr("(*cell)", I32),
           *(Expr(f"{record}->{member}", type_) for record in "rs" for member, type_ in (
               ("length", I32), ("length", I32), ("index", U32), ("small", I32), ("rest", I32),
               ("both.whole", U32), ("both.halves[1]", I16))))
