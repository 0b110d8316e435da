"""What checks cost third-party libraries, and how much of that the plugin wins back.

A library is built as a whole, since its files need one another's modules. It is then counted and
timed by the steps of the speed benchmark.
"""

import argparse
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from eratools import cache, process, progress, table
from eratools.libraries.library import Library
from eratools.libraries.sets import LIBRARIES, SETS
from eratools.measure import text_bytes
from eratools.toolchain import Toolchain

from .speed import case, figures, report, run
from .speed import main as speed
from .speed.build import Object, compiler_version
from .speed.case import Case
from .speed.model import CLANG, Checks, Program, Suite, Variant, Workload
from .speed.suites.c import TRAPPING_CHECKS

# Each run as its set, its library and its own name. Any of the three chooses it.
_RUNS = [(group, name, each) for group, members in SETS.items()
         for name, library in members.items() for each in library.runs]

SELECTORS = sorted({name for names in _RUNS for name in names})

# With a margin, so that the fastest build still takes 0.1 s.
_TIMING = run.Timing(Variant.UNCHECKED, 0.15, run.best_ratios)


@dataclass(frozen=True)
class _Build:
    name: str
    level: str
    variant: Variant


def add_options(options: argparse.ArgumentParser) -> None:
    options.add_argument_group("libraries").add_argument(
        "--unchecked-era", action=argparse.BooleanOptionalAction, default=True,
        help="also build each library with the plugin and without checks")


def _checks(library: Library) -> Checks:
    on = tuple(library.checked.split())
    if on == TRAPPING_CHECKS.on:
        return TRAPPING_CHECKS
    return Checks(on, tuple(library.unchecked.split()),
                  on if library.language == "c++" and library.suits_clang else None)


def _case(group: str, name: str, run_name: str, level: str, args: argparse.Namespace) -> Case:
    rounds, *arguments = LIBRARIES[name].runs[run_name].split()
    program = Program([], [], _checks(LIBRARIES[name]), (), tuple(arguments), rounds_first=True)
    suite = Suite(name, group, {run_name: int(rounds)}, lambda *_: program)
    variants = [variant for variant in speed.variants(program, args)
                if args.unchecked_era or variant != Variant.UNCHECKED_ERA]
    return Case(Workload(suite, run_name), level, program, variants)


def _compile_commands(tools: Toolchain, build: _Build) -> list[process.Command]:
    library, variant = LIBRARIES[build.name], build.variant
    flags = [f"-O{build.level}", *_checks(library).flags(variant),
             *(tools.plugin_flags() if variant.era else [])]
    return library.compile_commands(tools, flags, CLANG if variant.clang else None)


def _build(tools: Toolchain, build: _Build, work: Path) -> Object:
    """The driver, with the totals of its measured objects. What lacks the plugin is cached."""
    library = LIBRARIES[build.name]
    commands = _compile_commands(tools, build)
    link = library.link_command(tools, f"-O{build.level}")

    def fill(folder: Path) -> None:
        seconds = sum(process.check(command, folder).user_seconds for command in commands)
        size = sum(map(text_bytes, folder.glob("*.o")))
        process.check(link, folder)
        (folder / "figures").write_text(f"{size} {seconds}")

    key = cache.digest(compiler_version(CLANG if build.variant.clang else tools.cc), tools.version,
                       repr([*commands, link]), *library.driver_texts())
    folder = cache.folder(str(work / key) if build.variant.era else f"libraries/{key}", fill)
    return Object.recorded(folder / "driver")


def _build_all(tools: Toolchain, cases: list[Case], work: Path, jobs: int) -> None:
    wanted = [(each, _Build(each.workload.suite.name, each.level, variant))
              for each in cases for variant in each.variants]
    drivers = dict(progress.as_finished(
        "libraries, building", lambda build: _build(tools, build, work),
        list(dict.fromkeys(build for _, build in wanted)), jobs))
    for each, build in wanted:
        each.objects[build.variant] = [drivers[build]]
        each.binaries[build.variant] = drivers[build].file
        each.commands[build.variant] = _compile_commands(tools, build)


def _cells(cases: Sequence[Case]) -> list[str]:
    """Each is a geometric mean over the runs, but for the first."""
    counts = [each.instructions for each in cases]
    drivers = [{variant: objects[0] for variant, objects in each.objects.items()} for each in cases]
    text = [{variant: each[variant].text_bytes for variant in each} for each in drivers]
    seconds = [{variant: each[variant].user_seconds for variant in each} for each in drivers]
    checked = Variant.CHECKED_ERA, Variant.CHECKED
    return [*report.instruction_cells(cases),
            report.number(figures.ratio(counts, Variant.UNCHECKED_ERA, Variant.UNCHECKED)),
            report.number(figures.ratio(text, *checked)),
            report.number(figures.ratio(seconds, *checked), ".2f"),
            *(report.time_cells(cases) if cases[0].times else [])]


def _level_report(cases: list[Case], args: argparse.Namespace) -> str:
    heading = [f"-O{cases[0].level}", *report.INSTRUCTION_HEADING, "unchecked", "text", "compile",
               *(report.TIME_HEADING if args.time else [])]
    worst = [f"Worst run of {group}, with the plugin over without: " + ", ".join(
        report.worst(members, variant) for variant in report.WITH_ERA
        if variant in members[0].variants) + "."
        for group, members in figures.by_group(cases).items()]
    rows = report.rows(cases, _cells, not args.groups)
    return "\n\n".join([table.renderer(args.markdown)([heading, *rows]), "\n".join(worst)])


def measure(tools: Toolchain, selectors: list[str], args: argparse.Namespace) -> str:
    process.require("valgrind", "valgrind")
    chosen = [names for names in _RUNS if set(names).intersection(selectors)]
    missing = {name: LIBRARIES[name].missing_packages() for _, name, _ in chosen}
    notes = [f"{name} is skipped: it needs the Debian packages {' '.join(packages)}."
             for name, packages in missing.items() if packages]
    by_level = [[_case(group, name, each, level, args) for group, name, each in chosen
                 if not missing[name]] for level in speed.levels(args)]
    cases = [each for some in by_level for each in some]
    if not cases:
        return "\n".join(notes)
    with cache.scratch() as work:
        _build_all(tools, cases, work, args.jobs)
        if args.keep:
            case.keep_all(tools, cases, args.keep.absolute())
        case.count_all("libraries", cases, args.jobs, own_start_up=True)
        if args.time:
            case.time_all("libraries", cases, args.repeats, _TIMING)
    return "\n\n".join([
        "Libraries, checked over unchecked. Million: the instructions of the unchecked build.\n"
        "With the plugin over without: unchecked instructions, checked text and compile time.",
        *(_level_report(some, args) for some in by_level), *notes, *speed.clang_note(args)])
