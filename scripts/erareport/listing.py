"""Sorts a build's findings and invariants by file, in the shape that the page reads."""

import os
from collections import Counter, defaultdict
from dataclasses import dataclass, field
from typing import Any

from .heat import Heat
from .model import Build, Finding, Function, Place, Unit
from .text import readable
from .tree import SourceTree


@dataclass
class Listing:
    """What the page shows of one file. Inlined code shows where it is and at each call."""

    number: int
    counts: Counter[str] = field(default_factory=Counter)
    # A header's findings repeat in each unit that uses it, so equal ones are counted.
    findings: Counter[tuple[Any, ...]] = field(default_factory=Counter)
    # By the same keys: the runs and the failures of all those together.
    runs: dict[tuple[Any, ...], tuple[float, int]] = field(default_factory=dict)
    functions: set[tuple[int, str]] = field(default_factory=set)
    blocks: list[list[Any]] = field(default_factory=list)


class Listings:
    def __init__(self, build: Build, tree: SourceTree, heat: Heat) -> None:
        self.by_path: dict[str, Listing] = {}
        self.states: list[bytes] = []  # packed, for each function that has any
        self._tree = tree
        self._heat = heat
        for unit in build.units:
            if os.path.isfile(unit.source):
                self._of(unit.source)
            for function in unit.functions:
                self._add_function(unit, function)

    def _of(self, path: str) -> Listing:
        if path not in self.by_path:
            self.by_path[path] = Listing(len(self.by_path))
        return self.by_path[path]

    def link(self, place: Place) -> tuple[int, int]:
        return self._of(place.path).number, place.line

    def _offset(self, place: Place) -> int:
        """The column in the UTF-16 units of the page's strings, or -1."""
        source = self._tree.source(place.path)
        if not source or not place.column or not 0 < place.line <= len(source.lines):
            return -1
        before = source.text_before(place.line, place.column)
        # Fortran's places may lie just before their word.
        is_early = source.lines[place.line - 1][len(before):].startswith(" ")
        return len(before.encode("utf-16-le")) // 2 + is_early

    def _add_finding(self, finding: Finding, places: list[Place], function: str) -> None:
        links = tuple(self.link(place) for place in places)
        # A loop's copy is marked like the checks that it guards, but only those are counted.
        is_guard = finding.kind in ("versioning", "region", "repetition", "guarded")
        category = finding.check or ("guarded" if is_guard else "other")
        kind = f"{finding.kind}: {finding.warning}" if finding.warning else finding.kind
        advice = self._heat.suggestions.get(finding.places[0]) if finding.check else None
        for path in {place.path for place in places}:
            self._of(path).counts[category] += bool(finding.check) or not is_guard
        for place in {place[:2]: place for place in reversed(places)}.values():
            listing = self._of(place.path)
            key = (place.line, self._offset(place), readable(kind), finding.check, category,
                   readable(finding.text), readable(finding.reason), function, links,
                   *((advice.places[0].line, readable(advice.text)) if advice else (0, "")))
            listing.findings[key] += 1
            runs, failures = listing.runs.get(key, (0, 0))
            listing.runs[key] = runs + self._heat.of(finding), failures + finding.failures

    def _add_function(self, unit: Unit, function: Function) -> None:
        name = readable(function.name)
        start = self._tree.resolve(unit, function.place)
        self._of(start.path).functions.add((start.line, name))
        for finding in function.findings:
            self._add_finding(finding, [self._tree.resolve(unit, each) for each in finding.places],
                              name)
        for block in function.invariants:
            entry = self.link(self._tree.resolve(unit, block.places[-1]))
            lines = defaultdict(list)
            for each in block.lines:
                place = self._tree.resolve(unit, each)
                lines[place.path].append(place.line)
            for path, numbers in lines.items():
                self._of(path).blocks.append([numbers, name, entry, len(self.states), block.states])
        if function.invariants:
            self.states.append(function.packed_states)

    def contents(self, path: str) -> dict[str, Any]:
        listing = self.by_path[path]
        source = self._tree.source(path)
        return {"text": "\n".join(source.lines) if source else None,
                "isLegacy": bool(source and source.is_legacy),
                "problems": self._tree.problems.get(path, []),
                "findings": [[*key, count, *listing.runs[key]]
                             for key, count in sorted(listing.findings.items())],
                "functions": sorted(listing.functions),
                "blocks": listing.blocks}
