"""Loops worth versioning, whose obvious guard would do something that the program does not."""

from ..language.scope import Scope
from ..language.syntax import TICK, Expr, Lines, binary, block, branch, either
from ..language.types import I32, I64, U32, U64
from .parts import Piece, fail_if, only_if


def _sweep(scope: Scope, counter: Expr, body: Lines) -> Lines:
    """At most 16 trips, though the tested function does not know it."""
    return [f"{counter.type.name} count = {scope.parameters[-1]};", only_if("count <= 16"),
            *block(f"for ({counter} = 0; {counter} < count; {counter}++)", [TICK, *body])]


def _rarely(scope: Scope, counter: Expr, body: Lines) -> Lines:
    """For many arguments, no trip runs `body`."""
    return branch(Expr(f"bytes[{counter}] == {scope.rng.randint(1, 17)}", I32), body)


def one_path_bound(_: str, scope: Scope) -> Piece:
    """GCC may record a bound that one arm states as if it held for the whole function."""
    rng = scope.rng
    a, b, _c, _n = scope.parameters
    counter, offset = scope.new_counter(I32), Expr("offset", I32)
    untrue = rng.choice(("offset < 0", "offset < 0", "offset <= 0", "offset > 8", "length < 16"))
    index = binary(offset, "+", counter)
    arm = _rarely(scope, counter, [
        f"if ({untrue}) {either('__builtin_unreachable', 'discard')}();",
        fail_if(scope, f"(size){index} >= length"), f"ints[{index} & 15] = 0;"])
    always = [fail_if(scope, f"(size){counter} >= length"), f"ints[{counter}] ^= 1;"]
    return Piece([f"i32 offset = {a};", f"size length = {b};",
                  *_sweep(scope, counter, arm + always if scope.chance(0.7) else always + arm)])


def conversion(name: str, scope: Scope) -> Piece:
    """A float that does not fit is never converted, so the invalid flag must stay clear."""
    rng = scope.rng
    a, b, c, _ = scope.parameters
    counter, real = scope.new_counter(I32), rng.choice(("float", "double"))
    index = binary(counter, "+", Expr("(i32)lag", I32))
    return Piece(
        [f"{real} lag = {name}_real({a});", f"i32 length = {b};", "feclearexcept(FE_INVALID);",
         *_sweep(scope, counter, _rarely(scope, counter, [
             only_if("lag < 100"), fail_if(scope, f"{index} >= length"),
             *([fail_if(scope, f"{index} < 0")] if scope.chance(0.5) else []),
             f"ints[{index} & 15] = {c};"])),
         "note(fetestexcept(FE_INVALID));"],
        ("#include <fenv.h>\n"
         f"HARNESS {real} {name}_real(i32 a) {{ return a & 1 ? 1e30 : a & 7; }}\n",))


def rare_operand(_: str, scope: Scope) -> Piece:
    """The length can be loaded, or computed, only on the trips that use it."""
    rng = scope.rng
    a, b, c, _n = scope.parameters
    counter = scope.new_counter(I32)
    loaded = f"*{either('', 'if_valid')}(limit)"
    length = rng.choice((loaded, loaded, binary(b, rng.choice("/%"), c).text))
    return Piece([f"i32 *limit = valid_if({a} & 1, cell);", *_sweep(scope, counter, _rarely(
        scope, counter, [fail_if(scope, f"{counter} >= {length}"), f"sum += ints[{counter}];"]))])


def wide_division(_: str, scope: Scope) -> Piece:
    """The last trip of a strided loop takes a division to find, which must not call libgcc."""
    rng = scope.rng
    a, b, _c, _n = scope.parameters
    counter = scope.new_counter(U32)
    stride = rng.choice((3, 7, 12, 100, 1000, 1500, 4100))
    index = f"{counter} + {rng.randint(0, 3)}"
    return Piece([
        f"u32 end = opaque((u32){a} * {stride}), length = opaque((u32){b} * {stride + 1});",
        only_if(f"end < {20 * stride}"), "wide_divisions = 0;",
        *block(f"for ({counter} = 0; {counter} < end; {counter} += {stride})",
               [TICK, fail_if(scope, f"{index} >= length"), f"sum += bytes[({index}) & 15];"]),
        "note(wide_divisions);"])


def asm_goto(_: str, scope: Scope) -> Piece:
    """The block before the loop ends in a jump, after which nothing can be added."""
    _a, b, _c, n = scope.parameters
    type_ = scope.rng.choice((U64, U64, U32, I32, I64))
    counter, kept = scope.new_counter(type_), scope.new_counter(type_)
    body = [TICK, fail_if(scope, f"{counter} >= length"), f"sum += ints[{counter}];"]
    if scope.chance(0.7):
        body += [fail_if(scope, f"{kept} > {counter}"), f"if (ints[{counter}]) {kept}++;"]
    label = scope.new_label()
    return Piece([f"{type_.name} count = {n}, length = {b};", only_if("count <= 16"),
                  f'asm goto("" :::: {label});', f"{label}:",
                  *block("do", body, f" while (++{counter} < count);")])
