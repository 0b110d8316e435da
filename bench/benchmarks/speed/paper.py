"""The sizes of the residual programs, beside those in the paper's Table 2."""

import statistics
from collections.abc import Sequence

from eratools import table

from .case import Case
from .model import Variant
from .suites import residual

_COLUMNS = (Variant.CHECKED_CLANG, Variant.CHECKED, Variant.CHECKED_ERA)


def _size(case: Case, variant: Variant) -> int:
    return sum(each.text_bytes for each in case.objects[variant])


def _savings(case: Case) -> tuple[float, float]:
    """The share of the code that goes, here and in the paper."""
    before, after = residual.PAPER_SIZES[case.workload.name]
    return 1 - _size(case, Variant.CHECKED_ERA) / _size(case, Variant.CHECKED), 1 - after / before


def _row(case: Case) -> list[str]:
    sizes = (f"{_size(case, each):,}" if each in case.variants else "-" for each in _COLUMNS)
    return [case.workload.name, *sizes, *(f"{saving:.1%}" for saving in _savings(case))]


def comparison(cases: Sequence[Case], render: table.Renderer) -> list[str]:
    """A title and a table, or nothing if none of the cases is a residual program."""
    chosen = [case for case in cases if case.workload.suite is residual.SUITE]
    if not chosen:
        return []
    # The arithmetic mean, as in the paper.
    means = map(statistics.mean, zip(*map(_savings, chosen)))
    return ["Bytes of text in the checked residual programs, beside the paper's Table 2.",
            render([[f"-O{chosen[0].level}", "clang", "gcc", "era", "smaller by", "in the paper"],
                    *map(_row, chosen),
                    ["average", "", "", "", *(f"{mean:.1%}" for mean in means)]])]
