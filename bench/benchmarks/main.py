"""Measure the plugin side by side with plain GCC.

  cost       compiler instructions on Lua; user time and peak memory on the SQLite amalgamation
  matchers   text size of string matchers specialized to a pattern
  corpus     compiler instructions, and checks removed, on checked Ada, Fortran and C++
  speed      what checks cost running programs, and how much of that the plugin wins back
  libraries  the same for third-party libraries, in the sets real, tuning and unseen

Sources, and builds and counts without the plugin, are kept in $ERA_SOURCES (default: ~/.cache/era).
"""

import argparse
import shlex

from eratools import cli, dump, table, workloads
from eratools.toolchain import Toolchain

from . import corpus, cost, libraries, matchers
from .speed import main as speed

_CORPUS = {"ada": workloads.ada_corpus, "fortran": workloads.fortran_corpus,
           "c++": workloads.cxx_corpus}
_WORKLOADS = {"cost": ["lua", "sqlite"], "matchers": ["matchers"], "corpus": list(_CORPUS),
              "speed": speed.SELECTORS, "libraries": libraries.SELECTORS}


def _cost(tools: Toolchain, names: list[str], args: argparse.Namespace) -> str:
    rows = [table.heading("compile cost")]
    if "lua" in names and args.instructions is not False:
        rows += cost.instruction_rows(tools, {"lua": workloads.lua()}, args.jobs, args.by_unit)
    if "sqlite" in names:
        units = workloads.sqlite()
        rows += cost.usage_rows(tools, "sqlite", units[0], args.jobs, args.repeats)
        if args.instructions:
            rows += cost.instruction_rows(tools, {"sqlite": units}, args.jobs, by_unit=False)
    return table.renderer(args.markdown)(rows)


def _corpus(tools: Toolchain, names: list[str], args: argparse.Namespace) -> str:
    chosen = {name: _CORPUS[name](tools) for name in names}
    totals = {name: corpus.count_checks(tools, name, units, args.jobs, args.extra_flags,
                                        args.show_output) for name, units in chosen.items()}
    totals["all"] = sum(totals.values(), dump.Totals())
    render = table.renderer(args.markdown)
    report = render([["corpus", "rewrites", "checks removed", "checks kept"], *(
        [name, *(f"{counts[key]:,}" for key in ("rewrites", "removed", "kept"))]
        for name, counts in totals.items())])
    if args.instructions is False:
        return report
    rows = cost.instruction_rows(tools, chosen, args.jobs, args.by_unit)
    return report + "\n\n" + render([table.heading("corpus compile cost"), *rows])


def _parser() -> argparse.ArgumentParser:
    options = cli.parser(__doc__)
    options.add_argument("benchmark", nargs="?", choices=[*_WORKLOADS, "all"], default="all")
    cli.add_toolchain_options(options)
    options.add_argument("--only", action="append", metavar="NAME",
                         help="measure just this workload, such as lua, sqlite, ada, fortran or "
                         "c++; for speed, any row, or either half of its name; for libraries, "
                         "a set, a library or a run; may be repeated")
    options.add_argument("--markdown", action="store_true", help="print tables as Markdown")
    options.add_argument("--instructions", action=argparse.BooleanOptionalAction,
                         help="count instructions under valgrind (default: for all but SQLite)")
    options.add_argument("--by-unit", action="store_true",
                         help="also list the instruction counts of each source file")
    options.add_argument("--repeats", type=cli.positive, default=3, metavar="N",
                         help="timed runs of each build, of which the median counts, or for "
                         "libraries the best (default: 3)")
    options.add_argument("--extra-flags", type=shlex.split, default=[], metavar="FLAGS",
                         help="corpus: more flags for the run that counts checks, not for the "
                         "measured ones; write --extra-flags='-a -b', with absolute paths")
    options.add_argument("--show-output", nargs="?", const="era", choices=["era", "plain"],
                         help="corpus: print what the compiler says in that run, with the plugin "
                         "(the default) or without")
    speed.add_options(options)
    libraries.add_options(options)
    return options


def main() -> int:
    options = _parser()
    args = options.parse_args()
    plan = {benchmark: [name for name in names if not args.only or name in args.only]
            for benchmark, names in _WORKLOADS.items() if args.benchmark in (benchmark, "all")}
    for name in args.only or []:
        if not any(name in names for names in plan.values()):
            options.error(f"{args.benchmark} has no workload {name}")
    with cli.chosen_toolchain(args) as tools:
        print(tools.version, flush=True)
        if plan.get("matchers"):
            print("\n" + matchers.report(tools, args.jobs, table.renderer(args.markdown)),
                  flush=True)
        for benchmark, report in (("corpus", _corpus), ("cost", _cost), ("speed", speed.measure),
                                  ("libraries", libraries.measure)):
            if plan.get(benchmark):
                print("\n" + report(tools, plan[benchmark], args), flush=True)
    return 0
