"""A whole program: the prelude, the functions with their twins, and the driver."""

import random
from pathlib import Path

from . import callees, frame, simple, statements, sweeps
from .scope import Scope, Undefined
from .syntax import constant, either
from .types import I64

DEFAULT_FUNCTIONS = 4
_SWEEP_PERIOD = 4  # One function in so many consists of loops that are worth versioning.
_CALL_PERIOD = 3  # In one program in so many, the function after that one calls local functions.

# With this macro defined, a program leaves out its harness, which is then compiled once for all.
HARNESS_APART = "HARNESS_APART"
_HARNESS = ("helpers.h", "driver.h")

_SANITIZERS = {"trap": "signed-integer-overflow,bounds,shift,integer-divide-by-zero",
               "recover": "signed-integer-overflow"}


def required_flags(undefined: Undefined) -> list[str]:
    if undefined is None:
        return []
    trap = ["-fsanitize-undefined-trap-on-error"] if undefined == "trap" else []
    return [f"-fsanitize={_SANITIZERS[undefined]}", *trap]


def _function(name: str, scope: Scope, of_sweeps: bool, of_calls: bool) -> str:
    first = frame.starts(scope)
    preconditions = scope.rng.randint(0, 1 if of_sweeps else 2)
    body = [line for _ in range(preconditions) for line in simple.precondition(scope)]
    definitions: list[str] = []
    if of_sweeps:
        body += sweeps.several(scope)
    elif of_calls:
        definitions, calls = callees.with_calls(name, scope)
        body += calls
    else:
        body += statements.sequence(scope, scope.statements_left)
    result = " ^ ".join(f"(u64){each} << {shift}" for shift, each in enumerate(scope.locals))
    body += ["done:;", *simple.probe(scope), f"return sum ^ {result};"]
    head = f"{either('TESTED', 'HARNESS')} u64 {frame.versioned(name)}"
    return "\n".join([*definitions, frame.definition(head, scope, first, body),
                      f"CALLER({name})\n"])


def _description(name: str, scope: Scope) -> str:
    widths = ", ".join(str(each.type.bits) for each in scope.parameters)
    constants = sorted(set(scope.constants))
    values = ", ".join(constant(each, I64).text for each in constants)
    return (f'    {{"{name}", call_{name}, {{{widths}}}, {len(constants)}, '
            f"(const i64[]){{{values}}}}},\n")


def _text(*names: str) -> str:
    return "\n".join((Path(__file__).parent / name).read_text() for name in names)


def harness() -> str:
    """What every program ends with, as a file of its own. See HARNESS_APART."""
    return _text("prelude.h", *_HARNESS)


def generate(seed: int, functions: int = DEFAULT_FUNCTIONS, int128: bool = True,
             undefined: Undefined = None) -> str:
    # Each function has its own stream, so asking for fewer leaves the first ones as they were.
    scopes = {f"f{number}": Scope(random.Random(f"{seed}/{number}"), int128, undefined)
              for number in range(functions)}
    has_calls = random.Random(f"{seed}/calls").randrange(_CALL_PERIOD) == 0
    flags = " ".join(required_flags(undefined))
    return "\n".join([
        f"/* Generated from seed {seed}.{f' Compile with {flags}.' if flags else ''} */",
        _text("prelude.h"),
        *(_function(name, scope, of_sweeps=number % _SWEEP_PERIOD == 1,
                    of_calls=has_calls and number % _SWEEP_PERIOD == 2)
          for number, (name, scope) in enumerate(scopes.items())),
        "const struct subject subjects[] = {\n"
        + "".join(_description(name, scope) for name, scope in scopes.items()) + "};",
        f"const int subject_count = {functions}, traps = {int(undefined == 'trap')};",
        f"const u64 seed = {seed % (1 << 64)}ull;\n",
        f"#ifndef {HARNESS_APART}", _text(*_HARNESS), "#endif\n"])
