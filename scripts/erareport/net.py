"""States as the paper's functional nets, in Graphviz's language.

A class is an oval that holds a box for each of its rules, and arcs lead from a box to the classes
of its arguments. page/dot.js writes the same text for the page.
"""

import os
import subprocess

from .model import Build, Place, State
from .text import ReportError, readable
from .tree import SourceTree


def _quoted(text: str) -> str:
    """Graphviz reads escapes and HTML entities even in a plain label."""
    escaped = readable(text).replace("\\", "\\\\").replace('"', '\\"').replace("&", "&amp;")
    return f'"{escaped}"'


def _state_lines(state: State, prefix: str) -> list[str]:
    ovals, arcs = [], []
    for number, each in enumerate(state["classes"]):
        ovals.append(f'subgraph cluster_{prefix}c{number} {{ label=""; style=rounded;')
        for index, (_, symbol, *arguments) in enumerate(each["rules"] or [["", each["name"]]]):
            box = f"{prefix}c{number}r{index}"
            ovals.append(f"  {box} [label={_quoted(symbol)}];")
            for position, target in enumerate(arguments, 1):
                head = f"lhead=cluster_{prefix}c{target} " if target != number else ""
                label = position if len(arguments) > 1 else '""'
                arcs.append(f"{box} -> {prefix}c{target}r0 [{head}label={label}];")
        ovals.append("}")
    return ovals + arcs


def dot_source(nets: list[tuple[str, State]]) -> str:
    """One graph, with a frame for each pair of a title and a state."""
    lines = ["digraph net {", "  compound=true;", "  node [shape=box height=0.3 width=0.3];",
             "  edge [fontsize=9];"]
    for number, (title, state) in enumerate(nets):
        lines.append(f"  subgraph cluster_s{number} {{ label={_quoted(title)};")
        lines += [f"    {line}" for line in _state_lines(state, f"s{number}")]
        lines.append("  }")
    return "\n".join([*lines, "}", ""])


def _choose_file(name: str, paths: set[str]) -> str:
    if os.path.abspath(name) in paths:
        return os.path.abspath(name)
    matches = sorted(path for path in paths if path.endswith("/" + os.path.normpath(name)))
    if not matches:
        raise ReportError(f"no report has invariants for a file {readable(name)}")
    if len(matches) > 1:
        raise ReportError(f"{readable(name)} could be {' or '.join(map(readable, matches))}; "
                          "give more of its path")
    return matches[0]


def nets_at(build: Build, tree: SourceTree, name: str, line: int) -> list[tuple[str, State]]:
    """The states on entry to each block that has code of the line, with their titles."""
    blocks = [(function, block, tree.resolve(unit, block.places[-1]),
               {tree.resolve(unit, each) for each in block.lines})
              for unit in build.units for function in unit.functions
              for block in function.invariants]
    if not blocks:
        raise ReportError("the reports hold no invariants; add -fplugin-arg-era-invariants")
    known = {place for *_, lines in blocks for place in lines}
    path = _choose_file(name, {place.path for place in known})
    if Place(path, line) not in known:
        nearest = min((each.line for each in known if each.path == path),
                      key=lambda other: (abs(other - line), other))
        raise ReportError(f"{readable(name)}:{line} has no invariant; the nearest line with one "
                          f"is {nearest}")
    return [(f"{function.name}, block at line {start.line}"
             + (f", path {number} of {len(block.states)}" if len(block.states) > 1 else ""),
             function.states()[state])
            for function, block, start, lines in blocks if Place(path, line) in lines
            for number, state in enumerate(block.states, 1)]


def render_svg(source: str) -> bytes:
    try:
        result = subprocess.run(["dot", "-Tsvg"], input=source.encode(), capture_output=True)
    except FileNotFoundError as error:
        raise ReportError("--svg needs the program dot; install graphviz, or leave out --svg to "
                          "get the net's source") from error
    if result.returncode:
        raise ReportError(f"dot failed: {readable(os.fsdecode(result.stderr).strip())}")
    return result.stdout
