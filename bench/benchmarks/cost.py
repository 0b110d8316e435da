"""What the plugin adds to the compiler's work."""

from eratools import measure, progress, table
from eratools.toolchain import Toolchain
from eratools.workloads import Unit

Rows = list[list[str]]


def _row(label: str, counts: list[tuple[int, int]]) -> list[str]:
    return table.comparison(label, sum(plain for plain, _ in counts) / 1e6,
                            sum(era for _, era in counts) / 1e6)


def instruction_rows(tools: Toolchain, groups: dict[str, list[Unit]], jobs: int,
                     by_unit: bool) -> Rows:
    # The largest go first, so that the jobs end together.
    everything = sorted((unit for units in groups.values() for unit in units),
                        key=lambda unit: -unit.source.stat().st_size)
    counts = dict(progress.as_finished(f"{', '.join(groups)}, instructions",
                                       lambda unit: measure.instructions(tools, unit),
                                       everything, jobs))
    rows = []
    for name, units in groups.items():
        rows.append(_row(f"{name}, million instructions", [counts[unit] for unit in units]))
        if by_unit:
            rows += [_row(f"  {unit.source.name}", [counts[unit]]) for unit in units]
    if len(groups) > 1:
        rows.append(_row("all, million instructions", list(counts.values())))
    return rows


def usage_rows(tools: Toolchain, name: str, unit: Unit, jobs: int, repeats: int) -> Rows:
    order = measure.interleaved(repeats)
    runs = progress.in_order(f"{name}, time and memory",
                             lambda side: measure.usage(tools, unit, side), order, jobs)
    plain, era = measure.median_pair(order, runs)
    return [table.comparison(f"{name}, user seconds", plain.user_seconds, era.user_seconds, 2),
            table.comparison(f"{name}, peak MiB", plain.peak_mib, era.peak_mib)]
