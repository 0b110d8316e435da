"""A whole program: the prelude, the functions with their twins, and the driver."""

import random
import re
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from . import callees, idioms, simple, statements, sweeps
from .idioms.parts import Idiom, Piece
from .language import frame
from .language.scope import Scope, Undefined
from .language.syntax import constant, either
from .language.types import I64

DEFAULT_FUNCTIONS = 4
_SWEEP_PERIOD = 4  # One function in so many consists of loops that are worth versioning.
_CALL_PERIOD = 3  # In one program in so many, the function after that one calls local functions.
_IDIOMS = 3  # So many small functions take the place of the next, at about its cost.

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


def feature_flags(source: str) -> list[str]:
    """The flags that the idioms in `source` need. They go after the file's name."""
    return [*(["-fopenmp"] if "#pragma omp" in source else []),
            *(["-lm"] if re.search("__errno_location|<fenv.h>", source) else [])]


def _random_piece(name: str, scope: Scope, of_sweeps: bool, of_calls: bool) -> Piece:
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
    return Piece([*body, "done:;", *simple.probe(scope)], tuple(definitions))


def _plan(seed: int, functions: int, int128: bool,
          undefined: Undefined) -> Iterator[tuple[str, Scope, Idiom]]:
    """Each function has its own stream, so asking for fewer leaves the first ones as they were."""
    has_calls = random.Random(f"{seed}/calls").randrange(_CALL_PERIOD) == 0
    for number in range(functions):
        rng, place = random.Random(f"{seed}/{number}"), number % _SWEEP_PERIOD
        if place == 3:
            for kind in idioms.choose(rng, _IDIOMS, undefined):
                scope = idioms.new_scope(random.Random(f"{seed}/{number}/{kind}"), undefined)
                yield f"f{number}_{kind}", scope, idioms.KINDS[kind]
        else:
            yield f"f{number}", Scope(rng, int128, undefined), partial(
                _random_piece, of_sweeps=place == 1, of_calls=has_calls and place == 2)


def _function(name: str, scope: Scope, write: Idiom) -> str:
    first = frame.starts(scope)
    piece = write(name, scope)
    result = " ^ ".join(f"(u64){each} << {shift}" for shift, each in enumerate(scope.locals))
    body = [*piece.body, f"return sum ^ {result};"]
    tested = f"TESTED {piece.attributes}".rstrip()
    head = f"{either(tested, 'HARNESS')} u64 {frame.versioned(name)}"
    return "\n".join([*piece.definitions, frame.definition(head, scope, first, body),
                      f"CALLER({name})\n"])


def _description(name: str, scope: Scope) -> str:
    widths = ", ".join(str(each.type.bits) for each in scope.parameters)
    constants = sorted(set(scope.constants))
    values = ", ".join(constant(each, I64).text for each in constants)
    return (f'    {{"{name}", call_{name}, {{{widths}}}, {len(constants)}, '
            f"(const i64[]){{{values}}}}},\n")


def _text(*names: str) -> str:
    return "\n".join((Path(__file__).parent / "runtime" / name).read_text() for name in names)


def harness() -> str:
    """What every program ends with, as a file of its own. See HARNESS_APART."""
    return _text("prelude.h", *_HARNESS)


def generate(seed: int, functions: int = DEFAULT_FUNCTIONS, int128: bool = True,
             undefined: Undefined = None) -> str:
    plan = list(_plan(seed, functions, int128, undefined))
    code = "\n".join(_function(*entry) for entry in plan)
    flags = " ".join([*required_flags(undefined), *feature_flags(code)])
    return "\n".join([
        f"/* Generated from seed {seed}.{f' Compile with {flags}.' if flags else ''} */",
        _text("prelude.h"), code,
        "const struct subject subjects[] = {\n"
        + "".join(_description(name, scope) for name, scope, _ in plan) + "};",
        f"const int subject_count = {len(plan)}, traps = {int(undefined == 'trap')};",
        f"const u64 seed = {seed % (1 << 64)}ull;\n",
        f"#ifndef {HARNESS_APART}", _text(*_HARNESS), "#endif\n"])
