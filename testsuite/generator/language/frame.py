"""The frame of a function, which is printed once for testing and once as its twin."""

from .scope import Scope
from .syntax import Lines, block, constant, either, render

POINTER_ARGUMENTS = "p, q, cell, raw, r, s"
_POINTERS = "i32 *p, i32 *q, i32 *cell, u8 *raw, struct record *r, struct record *s"


def versioned(name: str) -> str:
    return name + either("", "_twin")


def starts(scope: Scope) -> Lines:
    return [f"{local.type.name} {local} = {scope.rng.choice((*scope.parameters, constant(0)))};"
            for local in scope.locals]


def definition(head: str, scope: Scope, first: Lines, body: Lines) -> str:
    """Both versions. `head` ends with the name, and `first` declares the locals."""
    parameters = ", ".join(f"{each.type.name} {each}" for each in scope.parameters)
    lines = block(f"{head}({parameters},\n        {_POINTERS})", [
        *first, *(f"{each.type.name} {each} = 0;" for each in scope.counters),
        f"_Bool {scope.flag} = 0;", "u64 sum = 0;", *body])
    return "\n".join([render(lines, twin=False), render(lines, twin=True)])
