"""Run a test campaign that compares the plugin with plain GCC.

An interrupted campaign resumes: a case runs again only if it failed, or if the plugin, the compiler
or these tools have changed. The folder of a failing case is saved, with a report that gives its
commands. The exit status is 1 if a case fails.
"""

import argparse
import random
import re
from pathlib import Path

from eratools import cli
from eratools.errors import ToolError
from eratools.toolchain import Mode, Toolchain

from . import mutants, warnings
from .common import runner
from .common.cases import Case
from .gcc import gcc_tests
from .real import kernel, libraries, programs, reports
from .synthetic import random_programs, scale


def _pattern(text: str) -> re.Pattern[str]:
    try:
        return re.compile(text)
    except re.error as error:
        raise argparse.ArgumentTypeError(f"'{text}' is no regular expression: {error}") from None


def _shared_options() -> argparse.ArgumentParser:
    options = argparse.ArgumentParser(add_help=False)
    cli.add_toolchain_options(options)
    options.add_argument("--match", type=_pattern, default="", metavar="REGEX",
                         help="run only the cases whose names match")
    options.add_argument("--sample", type=cli.positive, metavar="N",
                         help="run N of the cases, the same ones each time")
    options.set_defaults(verify_all=False)
    options.add_argument("--list", action="store_true", help="name the cases, and run none")
    options.add_argument("--restart", action="store_true", help="ignore earlier results")
    options.add_argument("--output", type=Path, metavar="FOLDER",
                         help="where results go (default: campaigns/ in $ERA_SOURCES or "
                         "~/.cache/era)")
    return options


def _parser() -> argparse.ArgumentParser:
    options = cli.parser(__doc__)
    campaigns = options.add_subparsers(dest="campaign", required=True, title="campaigns")

    def add(name: str, summary: str, details: str | None,
            seeds: int = 0, runs_programs: bool = False) -> argparse.ArgumentParser:
        campaign = campaigns.add_parser(name, help=summary, description=details,
                                        parents=[_shared_options()],
                                        formatter_class=options.formatter_class)
        if runs_programs:
            campaign.add_argument("--verify-all", action="store_true",
                                  help="run every case with the plugin's findings and premises "
                                  "asserted (verify=all)")
        if seeds:
            campaign.add_argument("--count", type=cli.positive, default=seeds, metavar="N",
                                  help="how many programs (default: %(default)s)")
            campaign.add_argument("--first-seed", type=cli.natural, default=1, metavar="SEED",
                                  help="(default: 1)")
        return campaign

    seeded = "The seed decides the program, the compiler's flags and whether to use verify mode."
    generated = add("generated", "programs from scripts/generate-program", seeded, 20_000,
                    runs_programs=True)
    generated.add_argument("--quick", action="store_true",
                           help="use plain GCC only when a program's own comparison fails, and "
                           "-fchecking for one seed in five")
    add("csmith", "programs from Csmith", seeded, 2_000, runs_programs=True)
    tests = add("gcc-tests", "GCC's own test suites", gcc_tests.__doc__, runs_programs=True)
    tests.add_argument("--suite", action="append", choices=gcc_tests.SUITE_NAMES,
                       help="run just this suite; may be repeated")
    tests.add_argument("--verify", action="store_true", help="use the plugin's verify mode")
    add("programs", "bzip2, Lua, SQLite, ninja and the BLAS", programs.__doc__, runs_programs=True)
    add("libraries", "third-party libraries, with their checks on", libraries.__doc__,
        runs_programs=True)
    compared = add("warnings", "the compiler's warnings, on Debian packages and generated code",
                   warnings.__doc__, 1_000)
    compared.add_argument("--group", action="append", choices=warnings.GROUPS,
                          help="compile just this package, or the generated code; may be repeated")
    add("reports", "the wording of reports, and their suggestions when applied", reports.__doc__)
    add("kernel", "Linux, booted under qemu with its KUnit tests", kernel.__doc__)
    add("mutants", "the project's own tests, on sources with one rule broken", mutants.__doc__)
    large = add("scale", "very large functions", scale.__doc__)
    large.add_argument("--instructions", action="store_true",
                       help="count instructions under valgrind: slow, but free of noise")
    large.add_argument("--repeats", type=cli.positive, default=3, metavar="N",
                       help="timed pairs of runs, of which the median counts (default: 3)")
    return options


def _cases(tools: Toolchain, args: argparse.Namespace) -> list[Case]:
    if args.verify_all:
        tools.require_mode(Mode.VERIFY_ALL)
    mode = Mode.VERIFY_ALL if args.verify_all else Mode.REWRITE
    match args.campaign:
        case "gcc-tests":
            suites = [name for name in gcc_tests.SUITE_NAMES if name in (args.suite or [name])]
            if args.verify and not args.verify_all:
                mode = Mode.VERIFY
            return gcc_tests.cases(tools, suites, mode)
        case "programs":
            return programs.cases(tools, args.verify_all)
        case "libraries":
            return libraries.cases(tools, mode)
        case "reports":
            return reports.cases(tools)
        case "kernel":
            return kernel.cases(tools, args.jobs)
        case "mutants":
            return mutants.cases(tools)
        case "scale":
            return scale.cases(tools, args.instructions, args.repeats)
    seeds = range(args.first_seed, args.first_seed + args.count)
    if args.campaign == "warnings":
        groups = [name for name in warnings.GROUPS if name in (args.group or [name])]
        return warnings.cases(tools, groups, seeds)
    if args.campaign == "csmith":
        return random_programs.csmith(tools, seeds, args.verify_all)
    return random_programs.generated(tools, seeds, args.quick, args.verify_all)


def main() -> int:
    args = _parser().parse_args()
    with cli.chosen_toolchain(args) as tools:
        cases = [case for case in _cases(tools, args) if args.match.search(case.name)]
        if not cases:
            raise ToolError(f"no case matches '{args.match.pattern}'; --list names them")
        if args.sample:
            cases = random.Random(0).sample(cases, len(cases))[:args.sample]
        if args.list:
            print("\n".join(case.name for case in cases))
            return 0
        return 0 if runner.run(args.campaign, cases, tools, args.jobs, args.output,
                               args.restart or args.campaign == "mutants") else 1
