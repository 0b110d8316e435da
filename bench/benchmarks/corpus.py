"""The checks that the plugin removes from code compiled with run-time checks, and GCC does not."""

from eratools import cache, dump, measure, progress
from eratools.toolchain import Toolchain
from eratools.workloads import Unit


def count_checks(tools: Toolchain, name: str, units: list[Unit], jobs: int,
                 extra_flags: list[str], show: str | None) -> dump.Totals:
    """`show` names the side, "plain" or "era", whose compiler output is to be printed."""
    def compile_one(unit: Unit) -> tuple[dump.Totals, str]:
        with cache.scratch() as work:
            report = work / "era.dump"
            result = measure.compile_unit(tools, unit, *tools.plugin_flags(report),
                                          "-fplugin-arg-era-net", *extra_flags)
            if show == "plain":
                result = measure.compile_unit(tools, unit, *extra_flags)
            return dump.read_totals(report), result.stdout + result.stderr

    results = progress.in_order(f"{name}, checks", compile_one, units, jobs)
    if show:
        for unit, (_, output) in zip(units, results):
            print(f"== {name}: {unit.source}\n{output}", end="", flush=True)
    return sum((totals for totals, _ in results), dump.Totals())
