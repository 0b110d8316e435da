"""The benchmark's options, and its steps in order."""

import argparse
import shutil
from pathlib import Path

from eratools import cache, process, table
from eratools.errors import ToolError
from eratools.toolchain import Toolchain

from . import case, chart, report
from .model import CLANG, Program, Variant
from .suites import WORKLOADS

_LEVELS = ["2", "3"]

SELECTORS = sorted(set().union(*(workload.selectors for workload in WORKLOADS)))


def add_options(options: argparse.ArgumentParser) -> None:
    group = options.add_argument_group("speed")
    group.add_argument("--level", action="append", choices=_LEVELS,
                       type=lambda text: text.removeprefix("-").removeprefix("O"),
                       help="just this optimization level (default: both)")
    group.add_argument("--time", action=argparse.BooleanOptionalAction, default=True,
                       help="time the programs, besides counting their instructions")
    group.add_argument("--clang", action=argparse.BooleanOptionalAction, default=True,
                       help=f"also build C and C++ with {CLANG}")
    group.add_argument("--groups", action="store_true",
                       help="print a row for each group, and none for its workloads")
    group.add_argument("--chart", type=Path, metavar="FILE",
                       help="draw each group's ratios of instructions there, in SVG")
    group.add_argument("--keep", type=Path, metavar="FOLDER",
                       help="leave the binaries there, and print the commands that compile them")


def _variants(program: Program, with_clang: bool) -> list[Variant]:
    with_clang = with_clang and program.checks.on_in_clang is not None
    return [variant for variant in Variant if with_clang or not variant.clang]


def measure(tools: Toolchain, selectors: list[str], args: argparse.Namespace) -> str:
    process.require("valgrind", "valgrind")
    if args.chart and not args.chart.parent.is_dir():
        raise ToolError(f"cannot write the chart: there is no folder {args.chart.parent}")
    with_clang = args.clang and shutil.which(CLANG) is not None
    levels = sorted(set(args.level or _LEVELS))
    programs = [(workload, workload.suite.program(tools, workload.name))
                for workload in WORKLOADS if workload.selectors.intersection(selectors)]
    cases = [case.Case(workload, level, program, _variants(program, with_clang))
             for level in levels for workload, program in programs]
    with cache.scratch() as work:
        case.build_all(tools, cases, work, args.jobs)
        if args.keep:
            case.keep_all(tools, cases, args.keep.absolute())
        case.count_all(cases, args.jobs)
        if args.time:
            case.time_all(cases, args.repeats)
    by_level = {level: [each for each in cases if each.level == level] for level in levels}
    if args.chart:
        args.chart.write_text(chart.svg(by_level))
    parts = [report.level_report(some, table.renderer(args.markdown), not args.groups)
             for some in by_level.values()]
    if args.clang and not with_clang:
        parts.append(f"{CLANG} is not installed, so its columns are empty.")
    return "\n\n".join(parts)
