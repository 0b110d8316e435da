"""A whole program: the prelude, the functions with their twins, and the driver."""

import random
from pathlib import Path

from . import simple, statements
from .scope import Scope, Undefined
from .syntax import block, constant, either, render
from .types import I64

DEFAULT_FUNCTIONS = 4

_SANITIZERS = {"trap": "signed-integer-overflow,bounds,shift,integer-divide-by-zero",
               "recover": "signed-integer-overflow"}
_POINTERS = "i32 *p, i32 *q, i32 *cell, u8 *raw, struct record *r, struct record *s"


def required_flags(undefined: Undefined) -> list[str]:
    if undefined is None:
        return []
    trap = ["-fsanitize-undefined-trap-on-error"] if undefined == "trap" else []
    return [f"-fsanitize={_SANITIZERS[undefined]}", *trap]


def _function(name: str, scope: Scope) -> str:
    starts = [f"{local.type.name} {local} = {scope.rng.choice((*scope.parameters, constant(0)))};"
              for local in scope.locals]
    body = [line for _ in range(scope.rng.randint(0, 2)) for line in simple.precondition(scope)]
    body += statements.sequence(scope, scope.statements_left)
    body += ["done:;", *simple.probe(scope)]
    parameters = ", ".join(f"{each.type.name} {each}" for each in scope.parameters)
    result = " ^ ".join(f"(u64){each} << {shift}" for shift, each in enumerate(scope.locals))
    lines = block(f"{either('TESTED', 'HARNESS')} u64 {name}{either('', '_twin')}"
                  f"({parameters},\n        {_POINTERS})", [
                      *starts, *(f"{each.type.name} {each} = 0;" for each in scope.counters),
                      f"_Bool {scope.flag} = 0;", "u64 sum = 0;", *body, f"return sum ^ {result};"])
    return "\n".join([render(lines, twin=False), render(lines, twin=True), f"CALLER({name})\n"])


def _description(name: str, scope: Scope) -> str:
    widths = ", ".join(str(each.type.bits) for each in scope.parameters)
    constants = sorted(set(scope.constants))
    values = ", ".join(constant(each, I64).text for each in constants)
    return (f'    {{"{name}", call_{name}, {{{widths}}}, {len(constants)}, '
            f"(const i64[]){{{values}}}}},\n")


def generate(seed: int, functions: int = DEFAULT_FUNCTIONS, int128: bool = True,
             undefined: Undefined = None) -> str:
    # Each function has its own stream, so asking for fewer leaves the first ones as they were.
    scopes = {f"f{number}": Scope(random.Random(f"{seed}/{number}"), int128, undefined)
              for number in range(functions)}
    flags = " ".join(required_flags(undefined))
    here = Path(__file__).parent
    return "\n".join([
        f"/* Generated from seed {seed}.{f' Compile with {flags}.' if flags else ''} */",
        f"#define SEED {seed % (1 << 64)}ull",
        f"#define TRAPS {int(undefined == 'trap')}\n",
        (here / "prelude.h").read_text(),
        *(_function(name, scope) for name, scope in scopes.items()),
        "static const struct subject subjects[] = {\n"
        + "".join(_description(name, scope) for name, scope in scopes.items()) + "};\n",
        (here / "driver.h").read_text()])
