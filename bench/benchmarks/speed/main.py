"""The benchmark's options, and its steps in order."""

import argparse
import shutil
from pathlib import Path

from eratools import cache, process, table
from eratools.errors import ToolError
from eratools.toolchain import Toolchain

from . import case, chart, report, run
from .model import CLANG, Program, Variant
from .suites import WORKLOADS

_LEVELS = ["2", "3"]
_TIMING = run.Timing(Variant.CHECKED, 0.1, run.median_ratios)

SELECTORS = sorted(set().union(*(workload.selectors for workload in WORKLOADS)))


def add_options(options: argparse.ArgumentParser) -> None:
    group = options.add_argument_group("speed and libraries")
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
                       help="speed: draw each group's ratios of instructions there, in SVG")
    group.add_argument("--keep", type=Path, metavar="FOLDER",
                       help="leave the binaries there, and print the commands that compile them")


def levels(args: argparse.Namespace) -> list[str]:
    return sorted(set(args.level or _LEVELS))


def clang_note(args: argparse.Namespace) -> list[str]:
    missing = args.clang and not shutil.which(CLANG)
    return [f"{CLANG} is not installed, so its columns are empty."] if missing else []


def variants(program: Program, args: argparse.Namespace) -> list[Variant]:
    with_clang = args.clang and shutil.which(CLANG) and program.checks.on_in_clang is not None
    return [variant for variant in Variant if with_clang or not variant.clang]


def measure(tools: Toolchain, selectors: list[str], args: argparse.Namespace) -> str:
    process.require("valgrind", "valgrind")
    if args.chart and not args.chart.parent.is_dir():
        raise ToolError(f"cannot write the chart: there is no folder {args.chart.parent}")
    programs = [(workload, workload.suite.program(tools, workload.name))
                for workload in WORKLOADS if workload.selectors.intersection(selectors)]
    cases = [case.Case(workload, level, program, variants(program, args))
             for level in levels(args) for workload, program in programs]
    with cache.scratch() as work:
        case.build_all(tools, cases, work, args.jobs)
        if args.keep:
            case.keep_all(tools, cases, args.keep.absolute())
        case.count_all("speed", cases, args.jobs)
        if args.time:
            case.time_all("speed", cases, args.repeats, _TIMING)
    by_level = {level: [each for each in cases if each.level == level] for level in levels(args)}
    if args.chart:
        args.chart.write_text(chart.svg(by_level))
    parts = [report.level_report(some, table.renderer(args.markdown), not args.groups)
             for some in by_level.values()]
    return "\n\n".join([*parts, *clang_note(args)])
