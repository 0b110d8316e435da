"""The tables of one optimization level."""

from collections.abc import Callable, Sequence

from eratools import table

from . import figures, paper
from .case import Case
from .model import Variant

WITH_ERA = (Variant.CHECKED_ERA, Variant.UNCHECKED_ERA)
INSTRUCTION_HEADING = ("million", "gcc", "era", "won back", "clang")
TIME_HEADING = ("time: gcc", "era", "won back", "clang")

_INSTRUCTION_NOISE = 0.01
_TIME_NOISE = 0.1

_Cells = Callable[[Sequence[Case]], list[str]]


def number(value: float | None, form: str = ".3f") -> str:
    return "-" if value is None else format(value, form)


def _overhead_cells(amounts: Sequence[figures.Amounts], form: str, noise: float) -> list[str]:
    overhead = figures.overhead(amounts)
    return [number(overhead.gcc, form), number(overhead.era, form),
            number(overhead.won_back(noise), "z.0%"), number(overhead.clang, form)]


def instruction_cells(cases: Sequence[Case]) -> list[str]:
    millions = sum(case.instructions[Variant.UNCHECKED] for case in cases) / 1e6
    counts = [case.instructions for case in cases]
    return [f"{millions:,.1f}", *_overhead_cells(counts, ".3f", _INSTRUCTION_NOISE)]


def time_cells(cases: Sequence[Case]) -> list[str]:
    return _overhead_cells([case.times for case in cases], ".2f", _TIME_NOISE)


def _plugin_cells(cases: Sequence[Case]) -> list[str]:
    counts = [case.instructions for case in cases]
    pairs = [(variant, variant.without_era) for variant in WITH_ERA]
    return [*(number(figures.ratio(counts, *pair)) for pair in pairs),
            *(number(figures.object_ratio(cases, lambda each: each.text_bytes, *pair))
              for pair in pairs),
            *(number(figures.object_ratio(cases, lambda each: each.user_seconds, *pair), ".2f")
              for pair in pairs)]


def rows(cases: Sequence[Case], cells: _Cells, by_workload: bool) -> list[list[str]]:
    found = []
    for group, members in figures.by_group(cases).items():
        if by_workload:
            found += [[case.workload.label, *cells([case])] for case in members]
        if len(members) > 1 or not by_workload:
            found.append([f"{group}, all {len(members)}", *cells(members)])
    return found


def worst(cases: Sequence[Case], variant: Variant) -> str:
    def growth(case: Case) -> float:
        return case.instructions[variant] / case.instructions[variant.without_era]

    case = max(cases, key=growth)
    return f"{growth(case):.3f} {variant.without_era.value} ({case.workload.label})"


def level_report(cases: Sequence[Case], render: table.Renderer, by_workload: bool) -> str:
    level = f"-O{cases[0].level}"
    heading = [level, *INSTRUCTION_HEADING]
    title = "Checked over unchecked: instructions"
    timed = bool(cases[0].times)
    if timed:
        heading += TIME_HEADING
        title += ", then time"

    def overhead_cells(some: Sequence[Case]) -> list[str]:
        return instruction_cells(some) + (time_cells(some) if timed else [])

    return "\n\n".join([
        f"{title}. Million: the instructions of the unchecked build.",
        render([heading, *rows(cases, overhead_cells, by_workload)]),
        "With the plugin over without: instructions run, text size, and compile time.",
        render([[level, "run: checked", "unchecked", "text: checked", "unchecked",
                 "compile: checked", "unchecked"], *rows(cases, _plugin_cells, by_workload)]),
        f"Highest ratio of instructions: {', '.join(worst(cases, each) for each in WITH_ERA)}.",
        *paper.comparison(cases, render)])
