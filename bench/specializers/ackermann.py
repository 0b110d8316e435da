"""Ackermann's function, specialized to its first argument."""

from . import layout


def _body(m: int) -> list[str]:
    if m == 0:
        return ["return successor(n);"]
    return ["if (n == 0)",
            f"    return ack_{m - 1}(1);",
            f"return ack_{m - 1}(ack_{m}(predecessor(n)));"]


def specialize(m: int) -> str:
    versions = (line for each in range(m + 1)
                for line in layout.function(f"static unsigned ack_{each}(unsigned n)", _body(each)))
    return layout.source([
        *versions, *layout.function("unsigned ackermann(unsigned n)", [f"return ack_{m}(n);"])])
