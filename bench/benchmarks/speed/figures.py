"""The ratios that are reported, for one case or for a group of them."""

import statistics
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from .build import Object
from .case import Case
from .model import Variant

Amounts = Mapping[Variant, float]


def ratio(amounts: Sequence[Amounts], above: Variant, below: Variant) -> float | None:
    """The geometric mean, so that each workload weighs the same. None if one lacks a variant."""
    if not all(above in each and below in each for each in amounts):
        return None
    return statistics.geometric_mean(each[above] / each[below] for each in amounts)


@dataclass(frozen=True)
class Overhead:
    """Checked over unchecked. The plugin's build is divided by plain GCC's unchecked one."""

    gcc: float | None
    era: float | None
    clang: float | None

    def won_back(self, noise: float) -> float | None:
        """None where checks add less than `noise`, since a share of that would mean nothing."""
        if self.gcc is None or self.era is None or self.gcc < 1 + noise:
            return None
        return (self.gcc - self.era) / (self.gcc - 1)


def overhead(amounts: Sequence[Amounts]) -> Overhead:
    return Overhead(ratio(amounts, Variant.CHECKED, Variant.UNCHECKED),
                    ratio(amounts, Variant.CHECKED_ERA, Variant.UNCHECKED),
                    ratio(amounts, Variant.CHECKED_CLANG, Variant.UNCHECKED_CLANG))


def object_ratio(cases: Sequence[Case], figure: Callable[[Object], float], above: Variant,
                 below: Variant) -> float | None:
    """The ratio of two totals over measured objects. One that cases share counts once."""
    def total(variant: Variant) -> float:
        return sum(map(figure, {each for case in cases for each in case.objects[variant]}))

    return total(above) / total(below) if total(below) else None


def by_group(cases: Sequence[Case]) -> dict[str, list[Case]]:
    groups: dict[str, list[Case]] = {}
    for case in cases:
        groups.setdefault(case.workload.suite.group, []).append(case)
    return groups
