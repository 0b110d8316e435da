"""A build's reports in memory. Nothing here depends on the version of the format."""

import json
import zlib
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

FATES = ("removed", "guarded", "kept")
REWRITES = ("branch", "switch", "comparison", "check", "constant", "assignment", "store", "reuse",
            "versioning", "region", "repetition", "hoisting", "cheapening", "stub")

# As in the format: `classes`, `ranges` and `order`.
State = dict[str, Any]


def pack(value: object) -> bytes:
    """Compressed JSON, as the page reads it. States take a hundredth of the memory this way."""
    return zlib.compress(json.dumps(value, separators=(",", ":"), check_circular=False).encode())


class Place(NamedTuple):
    path: str  # absolute
    line: int
    column: int = 0  # in bytes from 1, or 0 if it is not known


@dataclass
class Finding:
    kind: str
    text: str
    reason: str
    check: str  # one of FATES, or empty if this does not count as a check
    places: list[Place]  # its own, then the calls that it was inlined at, innermost first
    frequency: float = 0  # of a kept check: its estimated runs in one call
    runs: int | None = None  # of a check or a guard, if they were counted
    failures: int = 0  # of a guard
    counter: int | None = None
    insert: list[str] = field(default_factory=list)  # of a suggestion: lines to go before its own
    removes: list[Place] = field(default_factory=list)
    warning: str = ""  # its kind, if it is one


class CountsFile(NamedTuple):
    file: str  # beside the report
    counters: int
    order: Literal["little", "big"]


@dataclass
class Invariant:
    places: list[Place]  # of the block's start, like a finding's
    lines: list[Place]
    states: list[int]  # one of them holds; they index the function's


@dataclass
class Function:
    name: str
    place: Place
    findings: list[Finding]
    invariants: list[Invariant]
    packed_states: bytes

    def states(self) -> list[State]:
        return list(json.loads(zlib.decompress(self.packed_states)))


@dataclass
class Unit:
    source: str
    directory: str
    output: str
    flags: list[str]
    digests: dict[str, str]  # by path: the MD5 sum of the file as it was compiled
    functions: list[Function]
    counts: CountsFile | None = None
    was_run: bool = False

    def findings(self) -> Iterator[Finding]:
        for function in self.functions:
            yield from function.findings


@dataclass
class Build:
    units: list[Unit] = field(default_factory=list)
    problems: list[str] = field(default_factory=list)
    probes: int = 0  # units that are left out, since a build system made them
    is_complete: bool = True  # false if a report, or a part of one, had to be left out

    def findings(self) -> Iterator[Finding]:
        for unit in self.units:
            yield from unit.findings()


def tally(finding: Finding, counts: Counter[str]) -> None:
    """Count the finding under its fate and under `rewrites`, where those apply."""
    if finding.check:
        counts[finding.check] += 1
    if finding.kind in REWRITES:
        counts["rewrites"] += 1
