"""C's integer types, as far as they are the same on 32-bit and 64-bit targets."""

from typing import NamedTuple


class IntType(NamedTuple):
    name: str
    bits: int
    signed: bool

    @property
    def least(self) -> int:
        return -(1 << self.bits - 1) if self.signed else 0

    @property
    def greatest(self) -> int:
        return (1 << self.bits - self.signed) - 1

    def promoted(self) -> "IntType":
        return I32 if self.bits < 32 else self

    def unsigned(self) -> "IntType":
        return IntType(f"u{self.bits}", self.bits, False) if self.signed else self


BOOL = IntType("_Bool", 1, False)
I8, I16, I32, I64, I128 = (IntType(f"i{bits}", bits, True) for bits in (8, 16, 32, 64, 128))
U8, U16, U32, U64, U128 = (signed.unsigned() for signed in (I8, I16, I32, I64, I128))

# Repeated entries are weights.
PORTABLE = (*[I32] * 6, *[U32] * 4, *[I64] * 3, *[U64] * 3, I8, U8, U8, I16, U16)


def common(a: IntType, b: IntType) -> IntType:
    """The result of the usual arithmetic conversions."""
    return max(a.promoted(), b.promoted(), key=lambda type_: (type_.bits, not type_.signed))
