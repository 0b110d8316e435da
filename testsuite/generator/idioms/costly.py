"""Checks that must stay, in the forms that the plugin makes cheaper or makes less often."""

from ..language.scope import Scope
from ..language.syntax import TICK, Expr, Lines, block, branch, either
from ..language.types import I32, I64, U32, U64
from .parts import Piece, fail_if, helper, only_if


def _maybe_store(scope: Scope) -> Lines:
    """Sometimes to the very place that a bound or an index is read from."""
    place = scope.rng.choice(("*p", "*q", "*cell", "r->length", "raw[1]", "s->data[1]", "longs[1]"))
    return [f"{place} ^= 1;"] if scope.chance(0.5) else []


def gather(_: str, scope: Scope) -> Piece:
    """An index from memory between two bounds, in an inner loop that may or may not repeat."""
    rng = scope.rng
    a, b, _c, n = scope.parameters
    outer, inner = scope.new_counter(I32), scope.new_counter(I32)
    type_ = rng.choice((I32, I32, I64, U32)).name
    low = rng.choice(("0", "1", "-3", "low"))
    high = rng.choice(("high", "high", "r->length", "*cell"))
    tests = [f"k {rng.choice(('<', '<', '<='))} {low}", f"k {rng.choice(('>', '>='))} {high}"]
    rng.shuffle(tests)
    checks = ([fail_if(scope, test) for test in tests] if scope.chance(0.7)
              else [fail_if(scope, f"({tests[0]}) | ({tests[1]})")])
    body = [TICK, f"{type_} k = {rng.choice(('ints', 'bytes'))}[{inner}];", *checks,
            f"sum += (u64)k + {rng.choice(('s->index', 'r->index', '1'))};", *_maybe_store(scope)]
    end = rng.choice(("count", "count", "count", f"{outer} + 1"))
    return Piece([
        f"{type_} low = {a}, high = {b};", f"i32 count = {n};", only_if("count <= 16"),
        *block(f"for ({outer} = 0; {outer} < count; {outer}++)",
               [*block(f"for ({inner} = 0; {inner} < {end}; {inner}++)", body),
                *_maybe_store(scope)])])


def element_count(name: str, scope: Scope) -> Piece:
    """An index of any size against a difference of pointers, which may be negative."""
    rng = scope.rng
    a, b, c, _n = scope.parameters
    index = rng.choice((f"(size){c}", f"(size)(i32){c}", f"(size)(u32){c}",
                        f"(size){c} << (8 * sizeof(size) - {rng.randint(1, 6)})"))
    return Piece(
        [f"struct {name}_item *begin = {name}_at({a}), *end = {name}_at({b});",
         f"size at = {index};",
         fail_if(scope, f"at {rng.choice(('>=', '>'))} (size)(end - begin)"),
         "sum += (size)(at * sizeof *begin) & 255;"],
        (f"struct {name}_item {{ char bytes[{rng.choice((3, 12, 16, 24, 48))}]; }};\n"
         f"HARNESS struct {name}_item *{name}_at(u32 at) "
         f"{{ static struct {name}_item items[8]; return items + (at & 7); }}\n",))


def neighbours(_: str, scope: Scope) -> Piece:
    """Several checks of one index, near where it wraps, with stores and exits between."""
    rng = scope.rng
    a, b, _c, _n = scope.parameters
    type_ = rng.choice((U32, U64)).name
    length = rng.choice(("length", "length", "r->index"))
    lines = [f"{type_} at = {a}, length = {b};"]
    for offset in rng.sample(range(-1, 6), rng.randint(3, 5)):
        lines += [fail_if(scope, f"at + {offset} >= {length}"),
                  f"sum += bytes[(at + {offset}) & 15];", *_maybe_store(scope)]
        if scope.chance(0.1):
            lines += branch(Expr("sum & 1", I32), ["sum += opaque(1);"])
    return Piece(lines)


def doubling(_: str, scope: Scope) -> Piece:
    """A walk down a heap, whose bounds follow only by induction."""
    rng = scope.rng
    a, b, c, _n = scope.parameters
    type_ = rng.choice((U32, U64)).name
    body = [TICK, f"kid = 2 * at + {rng.randint(0, 1)};", "if (kid > count) break;",
            fail_if(scope, f"kid - {rng.randint(0, 2)} >= length"),
            *branch(Expr("kid < count && bytes[kid & 15] & 1", I32), ["kid++;"]),
            fail_if(scope, "at - 1 >= length"), "sum += kid;", "at = kid;"]
    return Piece([f"{type_} at = {a}, count = {b}, length = {c}, kid = 0;",
                  *block("for (;;)", body), fail_if(scope, "at > length"),
                  fail_if(scope, "at == 0")])


def table(name: str, scope: Scope) -> Piece:
    """A check at the very edge of what a constant table holds."""
    rng = scope.rng
    values = [rng.randint(-9, 40) for _ in range(8)]
    return Piece([f"i32 entry = {name}_table[{scope.parameters[0]} & 7];",
                  fail_if(scope, f"entry > {max(values) - rng.randint(0, 1)}"),
                  fail_if(scope, f"entry < {min(values) + rng.randint(0, 1)}"), "sum += entry;"],
                 (f"static const i16 {name}_table[8] = {{{', '.join(map(str, values))}}};\n",))


def static_index(name: str, scope: Scope) -> Piece:
    """A static counter that is checked at the very edge of what its stores allow."""
    rng = scope.rng
    a, b, _c, _n = scope.parameters
    limit = rng.randint(2, 9)
    # The twin has a counter of its own, which takes the same steps.
    at = either(f"{name}_at", f"{name}_twin_at") + rng.choice(("[1]", f"[{b} & 1]"))
    step = rng.choice((f"if (++{at} == {limit}) {at} = 0;", f"if ({at} < {limit}) {at}++;",
                       f"{at} = ({at} + (u8){a}) % {limit};", f"{at} = {a} & {limit};",
                       f"if ({at} == 0) {at} = {limit}; {at}--;"))
    type_ = rng.choice((I32, U32, I64)).name
    return Piece([step, f"if ({a} == 3) {at} = {rng.randint(-1, limit)};", f"sum += opaque({at});",
                  fail_if(scope, f"{at} > {limit - rng.randint(0, 2)}"),
                  fail_if(scope, f"(i64){at} < 0")],
                 (f"static {type_} {name}_at[2], {name}_twin_at[2];\n",))


def block_write(name: str, scope: Scope) -> Piece:
    """A copy or a fill that may run over the bound that its loop checks against."""
    rng = scope.rng
    a, b, c, n = scope.parameters
    i = scope.new_counter(U64)
    size = rng.choice(("3", "5", "each", "each"))
    write = rng.choice((f"__builtin_memset(to + {i} * {size}, {rng.randint(0, 9)}, {size});",
                        f"__builtin_memmove(to + {i} * {size}, bytes, {size});"))
    return Piece(
        [f"struct {name}_box *box = {name}_fresh({c} & 15);", f"u64 each = {b} & 7, count = {n};",
         f"u8 *to = (u8 *){name}_same(box) + ({a} & 31);", only_if("count <= 8"),
         *block(f"for ({i} = 0; {i} < count; {i}++)",
                [TICK, fail_if(scope, f"{i} >= box->length"), write, f"sum += {i};"])],
        (f"struct {name}_box {{ u8 before[24]; u64 length; u8 after[64]; }};\n"
         f"HARNESS struct {name}_box *{name}_same(struct {name}_box *box) {{ return box; }}\n"
         f"HARNESS struct {name}_box *{name}_fresh(u64 length)\n"
         f"{{ static struct {name}_box box; box.length = length; return &box; }}\n",))


def accessor(name: str, scope: Scope) -> Piece:
    """A small function with assertions, which is inlined only if they weigh nothing. Their calls
    pass enough constants to be shared, and a failure takes a while to be reported."""
    rng = scope.rng
    a, b, c, _n = scope.parameters
    tests = rng.sample(("at >= length", "at > 15", "at + 1 == length", "length > 99"), 3)
    wait = rng.choice(("", "if (opaque(at) & 1) opaque(length); opaque(2); "))
    body = [f"if ({test}) {{ {wait}{name}_fail(__FILE__, __LINE__, {scope.new_check()}); }}"
            for test in tests]
    get = either(f"{name}_get", f"{name}_twin_get")
    again = either(f"{name}_again", f"{name}_twin_again")
    return Piece(
        [f"sum += {callee}({at}, {b});" for callee, at in
         zip((get, again, get, get), rng.sample((a, c, f"{a} & 7", "1", f"(u64){b} - 2"), 4))],
        (f"extern __attribute__((noreturn)) void {name}_fail(const char *, int, int)\n"
         f'    __asm__("{name}_failed");\n'
         f"HARNESS __attribute__((noreturn, used, externally_visible))\n"
         f"void {name}_failed(const char *file, int line, int check) {{ fail(check); }}\n",
         helper("static", f"u64 {get}(u64 at, u64 length)", [*body, "return bytes[at & 15];"]),
         helper("TESTED", f"u64 {again}(u64 at, u64 length)", [f"return {get}(at, length);"])))
