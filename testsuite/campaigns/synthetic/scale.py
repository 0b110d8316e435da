"""The campaign on very large functions: the cost stays near plain GCC's, and grows linearly."""

import re
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from eratools import measure, table
from eratools.errors import ToolError
from eratools.toolchain import Toolchain
from eratools.workloads import Unit

from ..common.cases import DUMP, Case, Verdict
from . import shapes

_MAX_RATIO = 1.25
_MAX_GROWTH = 25  # Of the plugin's own work, for ten times the input. Quadratic would be 100.
# Less work than this is lost in the clock's ticks, or in the cost of loading the plugin.
_NOISE = {"seconds": 0.05, "million instructions": 20}


@dataclass(frozen=True)
class _Cost:
    plain: float
    era: float
    own: float
    plain_mib: float
    era_mib: float


def _cost(tools: Toolchain, unit: Unit, dump: Path, instructions: bool, repeats: int) -> _Cost:
    order = measure.interleaved(1 if instructions else repeats)
    plain, era = measure.median_pair(order, [measure.usage(tools, unit, side) for side in order])
    report = measure.compile_unit(tools, unit, *tools.plugin_flags(dump), "-ftime-report").stderr
    if instructions:
        without, with_plugin = (count / 1e6 for count in measure.instructions(tools, unit))
        own = max(with_plugin - without, 0)
    else:
        without, with_plugin = plain.user_seconds, era.user_seconds
        line = re.search(r"(?m)^\s*era\s*:\s*([\d.]+)", report)
        own = float(line[1]) if line else 0  # GCC leaves out what took no measurable time.
    return _Cost(without, with_plugin, own, plain.peak_mib, era.peak_mib)


def _run(tools: Toolchain, shape: str, instructions: bool, repeats: int, work: Path) -> Verdict:
    measured = "million instructions" if instructions else "seconds"
    costs = {}
    for size, divisor in (("tenth", 10), ("full", 1)):
        unit = Unit(work / f"{size}.c", ("-O2",))
        unit.source.write_text(shapes.source(shape, divisor))
        try:
            costs[size] = _cost(tools, unit, work / DUMP, instructions, repeats)
        except ToolError as error:
            measure.compile_unit(tools, unit)  # Stops the campaign if the plugin is not to blame.
            return Verdict("failed", f"the {size} size does not compile", str(error))

    noise, full = _NOISE[measured], costs["full"]
    growth = full.own / max(costs["tenth"].own, noise)
    problems = [problem for problem, found in (
        ("too slow", full.era > full.plain * _MAX_RATIO and full.era - full.plain > noise),
        ("too much memory", full.era_mib > full.plain_mib * _MAX_RATIO),
        ("grows faster than linearly", growth > _MAX_GROWTH)) if found]
    figures = table.render([table.heading(""), *(row for size, cost in costs.items() for row in (
        table.comparison(f"    {size}, {measured}", cost.plain, cost.era, 2),
        table.comparison(f"    {size}, peak MiB", cost.plain_mib, cost.era_mib)))])
    own = f"the plugin's share goes from {costs['tenth'].own:.2f} to {full.own:.2f} {measured}"
    return Verdict("failed" if problems else "passed", f"{'; '.join([*problems, own])}\n{figures}")


def cases(tools: Toolchain, instructions: bool, repeats: int) -> list[Case]:
    method = "instructions" if instructions else f"median of {repeats}"
    return [Case(f"{shape}, {method}", partial(_run, tools, shape, instructions, repeats))
            for shape in shapes.SHAPES]
