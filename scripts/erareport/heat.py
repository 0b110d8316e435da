"""Ranks the checks that still run, and finds the guards that do not pay."""

from dataclasses import dataclass

from .model import Build, Finding, Place, Unit


@dataclass
class Spot:
    """A check or a guard, with its copies in all the functions that it was inlined into."""

    place: Place
    unit: Unit
    finding: Finding
    runs: float = 0
    failures: int = 0


@dataclass
class Heat:
    is_counted: bool  # by the program or a profile; else estimated, for one call of each function
    checks: list[Spot]  # the hottest first
    failing_guards: list[Spot]
    suggestions: dict[Place, Finding]  # by the place of each check that one removes

    def of(self, finding: Finding) -> float:
        return (finding.runs if self.is_counted else finding.frequency) or 0

    def total(self) -> float:
        return sum(spot.runs for spot in self.checks)


def measure(build: Build) -> Heat:
    """Counts and estimates do not compare, so where there are any counts only they rank."""
    heat = Heat(any(finding.runs is not None for finding in build.findings()), [], [],
                {place: finding for finding in build.findings() for place in finding.removes})
    spots: dict[tuple[Place, str], Spot] = {}
    for unit, finding in ((unit, each) for unit in build.units for each in unit.findings()):
        place = finding.places[0]
        if heat.of(finding):
            spot = spots.setdefault((place, finding.text), Spot(place, unit, finding))
            spot.runs += heat.of(finding)
            spot.failures += finding.failures
    ranked = sorted(spots.values(), key=lambda spot: (-spot.runs, spot.place))
    heat.checks = [spot for spot in ranked if spot.finding.check]
    heat.failing_guards = [spot for spot in ranked if 2 * spot.failures > spot.runs]
    return heat
