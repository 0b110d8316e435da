"""Writes that GCC's alias oracle sees only when it is shown the very pointer or declaration."""

from ..language.frame import versioned
from ..language.scope import Scope
from ..language.syntax import TICK, Expr, Lines, block, branch
from ..language.types import I32
from .parts import INLINED, Piece, count_if, helper, only_if

# <errno.h> needs kernel headers that a -m32 installation may lack.
_ERRNO = "(*__errno_location())"
_FAILING_CALLS = ("log({} - 5.0)", "sqrt({} - 5.0)", "exp({} * 100.0)", "acos({} - 3.0)",
                  "pow(10.0, {} * 50.0)", "fmod(3.0, {})", "logf({} - 5.0f)", "log10({} - 2.0)")


def errno(name: str, scope: Scope) -> Piece:
    """Each path knows errno in its own way, and after their join libm may change it."""
    rng = scope.rng
    a, b, c, _ = scope.parameters
    known = rng.choice((0, 0, 0, 7))

    def path() -> Lines:
        leave = f"if ({_ERRNO} != {known}) return {scope.new_check()};"
        return rng.choice(([f"{_ERRNO} = {known};"], [f"note({c});", leave],
                           [f"poke({c});", f"{_ERRNO} = {known};"]))

    call = [f"{name}_result = __builtin_{rng.choice(_FAILING_CALLS).format(f'(i32)({b} & 15)')};"]
    if scope.chance(0.25):
        call = branch(Expr(f"{c} & 2", I32), call)
    return Piece([f"{name}_reset({c} & 4 ? 1 : {known});",
                  *branch(Expr(f"{a} & 1", I32), path(), path()), *call,
                  count_if(scope, f"{_ERRNO} {rng.choice(('!=', '==', '>'))} {known}")],
                 ("extern int *__errno_location(void) __attribute__((const));\n"
                  f"double {name}_result;\n"
                  f"HARNESS void {name}_reset(int value) {{ {_ERRNO} = value; }}\n",))


def common_prefix(name: str, scope: Scope) -> Piece:
    """One pointer to a union is read as one struct and written as another that starts alike."""
    rng = scope.rng
    a, b, _, n = scope.parameters
    prefix = " ".join(f"{rng.choice(('i32', 'i32', 'i16', 'u8', 'i64'))} m{number};"
                      for number in range(rng.randint(1, 3)))
    member = f"m{rng.randrange(prefix.count(';'))}"
    get, put, use = (versioned(f"{name}_{each}") for each in ("get", "put", "use"))
    old, new = rng.sample(range(5), 2)
    write = [f"{put}(&u->full, i);"]
    change = rng.choice((
        block("for (i32 i = 0; i < count; i++)", [TICK, *branch(Expr("bytes[i]", I32), write)]),
        ["i32 i = count;", *branch(Expr("bytes[1] & 1", I32), write)]))
    return Piece(
        [f"union {name}_either u = {{.full = {{0}}}};",
         f"u.full.{member} = {a} & 1 ? {old} : {b} & 7;", only_if(f"{n} >= 0 && {n} < 16"),
         f"sum = {use}(&u, {n});"],
        (f"struct {name}_head {{ {prefix} }};\nstruct {name}_full {{ {prefix} i32 extra; }};\n"
         f"union {name}_either {{ struct {name}_head head; struct {name}_full full; }};\n",
         # GCC honours the rule only where it sees that the pointers are one.
         helper(INLINED, f"i32 {get}(const struct {name}_head *h)", [f"return h->{member};"]),
         helper(INLINED, f"void {put}(struct {name}_full *f, i32 extra)",
                [f"f->{member} = {new};", "f->extra = extra;"]),
         helper("TESTED", f"i32 {use}(union {name}_either *u, i32 count)", [
             f"if ({get}(&u->head) {rng.choice(('!=', '!=', '>', '<'))} {old}) return -1;", *change,
             f"return {get}(&u->head){rng.choice(('', f' == {old}', f' == {new}'))};"])))
