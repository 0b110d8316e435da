"""An interpreter of deterministic finite automata, specialized to one automaton."""

from collections.abc import Mapping, Sequence, Set

from . import layout

# The moves from each state of the automaton for (a|b)*abb, which accepts in state 3.
ENDS_IN_ABB = ({"a": 1, "b": 0}, {"a": 1, "b": 2}, {"a": 1, "b": 3}, {"a": 1, "b": 0})


def _state(moves: Mapping[str, int], accepting: bool) -> list[str]:
    """The interpreter's search through the state's moves, unrolled."""
    lines = ["if (s >= ls)", f"    return {str(accepting).lower()};"]
    for letter, target in moves.items():
        lines += [f"if (str[in_range(s, LAST)] == '{letter}') {{",
                  *layout.indent(["s = in_range(s + 1, LAST);", f"cfg_counter = {target};",
                                  "break;"]),
                  "}"]
    return [*lines, "return false;"]


def specialize(states: Sequence[Mapping[str, int]], accepting: Set[int], capacity: int) -> str:
    """The program reads a text up to '#', as the paper's matcher does, and starts in state 0."""
    return layout.source([
        f"enum {{ LAST = {capacity} }};", "",
        "static unsigned char str[LAST + 1];", "",
        *layout.function("bool accepts(void)", [
            "unsigned ls = 0;",
            "while ((str[in_range(ls, LAST)] = read_char()) != '#')",
            "    ls = in_range(ls + 1, LAST);",
            "unsigned s = 0;",
            *layout.dispatch({number: _state(moves, number in accepting)
                              for number, moves in enumerate(states)})])])
