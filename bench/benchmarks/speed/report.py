"""The tables of one optimization level."""

from collections.abc import Callable, Sequence

from eratools import table

from . import figures, paper
from .case import Case
from .model import Variant

_WITH_ERA = (Variant.CHECKED_ERA, Variant.UNCHECKED_ERA)

_INSTRUCTION_NOISE = 0.01
_TIME_NOISE = 0.1

_Cells = Callable[[Sequence[Case]], list[str]]


def _number(value: float | None, form: str = ".3f") -> str:
    return "-" if value is None else format(value, form)


def _overhead_cells(amounts: Sequence[figures.Amounts], form: str, noise: float) -> list[str]:
    overhead = figures.overhead(amounts)
    return [_number(overhead.gcc, form), _number(overhead.era, form),
            _number(overhead.won_back(noise), "z.0%"), _number(overhead.clang, form)]


def _instruction_cells(cases: Sequence[Case]) -> list[str]:
    millions = sum(case.instructions[Variant.UNCHECKED] for case in cases) / 1e6
    counts = [case.instructions for case in cases]
    return [f"{millions:,.1f}", *_overhead_cells(counts, ".3f", _INSTRUCTION_NOISE)]


def _time_cells(cases: Sequence[Case]) -> list[str]:
    return _overhead_cells([case.times for case in cases], ".2f", _TIME_NOISE)


def _plugin_cells(cases: Sequence[Case]) -> list[str]:
    counts = [case.instructions for case in cases]
    pairs = [(variant, variant.without_era) for variant in _WITH_ERA]
    return [*(_number(figures.ratio(counts, *pair)) for pair in pairs),
            *(_number(figures.object_ratio(cases, lambda each: each.text_bytes, *pair))
              for pair in pairs),
            *(_number(figures.object_ratio(cases, lambda each: each.user_seconds, *pair), ".2f")
              for pair in pairs)]


def _rows(cases: Sequence[Case], cells: _Cells, by_workload: bool) -> list[list[str]]:
    rows = []
    for group, members in figures.by_group(cases).items():
        if by_workload:
            rows += [[case.workload.label, *cells([case])] for case in members]
        if len(members) > 1 or not by_workload:
            rows.append([f"{group}, all {len(members)}", *cells(members)])
    return rows


def _worst(cases: Sequence[Case], variant: Variant) -> str:
    def growth(case: Case) -> float:
        return case.instructions[variant] / case.instructions[variant.without_era]

    case = max(cases, key=growth)
    return f"{growth(case):.3f} {variant.without_era.value} ({case.workload.label})"


def level_report(cases: Sequence[Case], render: table.Renderer, by_workload: bool) -> str:
    level = f"-O{cases[0].level}"
    heading = [level, "million", "gcc", "era", "won back", "clang"]
    title = "Checked over unchecked: instructions"
    timed = bool(cases[0].times)
    if timed:
        heading += ["time: gcc", "era", "won back", "clang"]
        title += ", then time"

    def overhead_cells(some: Sequence[Case]) -> list[str]:
        return _instruction_cells(some) + (_time_cells(some) if timed else [])

    return "\n\n".join([
        f"{title}. Million: the instructions of the unchecked build.",
        render([heading, *_rows(cases, overhead_cells, by_workload)]),
        "With the plugin over without: instructions run, text size, and compile time.",
        render([[level, "run: checked", "unchecked", "text: checked", "unchecked",
                 "compile: checked", "unchecked"], *_rows(cases, _plugin_cells, by_workload)]),
        f"Highest ratio of instructions: {', '.join(_worst(cases, each) for each in _WITH_ERA)}.",
        *paper.comparison(cases, render)])
