"""Read the reports as a user would, and follow their advice.

A case is a unit with its checks on. Its lines are counted, and those that are too long or hold a
name that the source does not. Then each suggested assertion is applied to a copy. The case fails
unless that compiles, and the checks that the suggestions named are gone.
"""

import json
import re
import shutil
from collections import Counter
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from eratools import debian, process, workloads
from eratools.cli import CHECKOUT
from eratools.dump import Totals
from eratools.toolchain import Toolchain
from eratools.workloads import Unit

from ..common.cases import DUMP, FIGURE, Case, Verdict
from .packages import PACKAGES

_KERNELS = CHECKOUT / "bench/workloads"
_MAX_LINE = 240
_INTERNAL = re.compile(r"<temp>|\b_M_\w|\.dim\[|P_BOUNDS|P_ARRAY|\b[LU]B\d\b|\bD\.\d|\b_\d|\bMEM\b"
                       r"|\*\(\w+ \+ \d+\)|\bval\(|\b__\w+ ")
_CHECKS = {".c": workloads.TRAPPING_FLAGS, ".cc": "-D_GLIBCXX_ASSERTIONS", ".f": "-fcheck=bounds",
           ".f90": "-fcheck=bounds", ".adb": ""}

_Finding = dict[str, Any]


def _compile(tools: Toolchain, unit: Unit, folder: Path) -> tuple[process.Result, list[_Finding]]:
    """With the findings in the unit's own file."""
    result = process.run(unit.command(
        tools.cc, "-O2", "-S", "-w", *_CHECKS[unit.source.suffix].split(),
        *tools.plugin_flags(folder / DUMP), "-fplugin-arg-era-missed", "-fplugin-arg-era-report=."),
        folder)
    reports = [json.loads(file.read_bytes()) for file in folder.glob("*.era.json")]
    return result, [finding for report in reports for function in report["functions"]
                    for finding in function["findings"]
                    if Path(report["files"][finding["at"][0]]["name"]).name == unit.source.name]


def _remaining(findings: list[_Finding]) -> Counter[tuple[int, int]]:
    return Counter((finding["at"][1], finding["at"][2]) for finding in findings
                   if finding.get("check") in ("kept", "guarded") and "inlined_at" not in finding)


def _apply(unit: Unit, suggestions: list[_Finding], folder: Path) -> Unit:
    lines = unit.source.read_bytes().splitlines(keepends=True)
    for each in sorted(suggestions, key=lambda each: -int(each["at"][1])):
        lines.insert(each["at"][1] - 1, "".join(f"{line}\n" for line in each["insert"]).encode())
    folder.mkdir()
    (folder / unit.source.name).write_bytes(b"".join(lines))
    if unit.source.with_suffix(".ads").exists():
        shutil.copy(unit.source.with_suffix(".ads"), folder)
    return replace(unit, source=folder / unit.source.name,
                   flags=(*unit.flags, f"-I{unit.source.parent}"))


def _broken(suggestions: list[_Finding], before: list[_Finding],
            after: list[_Finding]) -> list[_Finding]:
    def moved(line: int) -> int:
        return line + sum(len(each["insert"]) for each in suggestions if each["at"][1] <= line)

    had, has = _remaining(before), _remaining(after)
    return [each for each in suggestions
            if any(0 < had[line, column] <= has[moved(line), column]
                   for _, line, column in each["removes"])]


def _run(tools: Toolchain, unit: Unit, work: Path) -> Verdict:
    result, before = _compile(tools, unit, work)
    if not result.ok:
        return Verdict("failed", "the build fails", result.transcript())
    lines = [line.replace(f"{unit.source.parent}/", "")
             for line in (work / DUMP).read_text(errors="replace").splitlines()]
    unreadable = [line for line in lines if len(line) > _MAX_LINE or _INTERNAL.search(line)]
    suggestions = [finding for finding in before if "insert" in finding]
    broken = []
    if suggestions:
        result, after = _compile(tools, _apply(unit, suggestions, work / "applied"),
                                 work / "applied")
        broken = _broken(suggestions, before, after) if result.ok else suggestions
    totals = Totals({f"{FIGURE}lines": len(lines),
                     f"{FIGURE}lines not in the user's words": len(unreadable),
                     f"{FIGURE}suggestions": len(suggestions),
                     f"{FIGURE}suggestions that leave a check": len(broken)})
    if not broken:
        return Verdict("passed", totals=totals)
    return Verdict("failed", "a check stays" if result.ok else "a suggestion does not compile",
                   "".join(f"line {each['at'][1]}: {each['text']}\n" for each in broken)
                   + result.transcript(), totals)


def cases(tools: Toolchain) -> list[Case]:
    groups = {
        "cxx-kernels": workloads.units(sorted(_KERNELS.glob("cxx/*.cc")), "-std=c++20"),
        "ada-kernels": workloads.units(sorted(_KERNELS.glob("ada/*.adb")), ""),
        "gnat": workloads.ada_corpus(tools),
        "minpack": workloads.units(sorted(debian.source("minpack").glob("*.f")), ""),
        **{name: units(tools) for name, units in PACKAGES.items()}}
    return [Case(f"{name}/{unit.source.name}", partial(_run, tools, unit))
            for name, units in groups.items() for unit in units]
