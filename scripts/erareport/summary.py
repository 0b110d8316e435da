"""A build's totals for the terminal."""

from collections import Counter, defaultdict

from . import heat
from .model import FATES, REWRITES, Build, Place, tally
from .text import counted, readable
from .tree import short_names

COLUMNS = (*FATES, "rewrites")
MAX_FILES, MAX_SPOTS = 20, 10


def totals(build: Build) -> Counter[str]:
    counts: Counter[str] = Counter()
    for finding in build.findings():
        tally(finding, counts)
    return counts


def _table(build: Build, all_files: bool) -> list[str]:
    """Inlined code counts for the file that it was inlined into. The names come last, so that
    the figures line up however wide their characters are."""
    by_path: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for finding in build.findings():
        tally(finding, by_path[finding.places[-1].path])
    names = short_names([*by_path, *(unit.source for unit in build.units)])
    paths = sorted((path for path in by_path if by_path[path]),
                   key=lambda path: (-by_path[path].total(), path))
    if not paths:
        return []
    shown = paths if all_files else paths[:MAX_FILES]
    rows = ["".join(f"{title:>9}" for title in COLUMNS) + "  file"]
    rows += ["".join(f"{by_path[path][key]:>9,}" for key in COLUMNS) + f"  {names[path]}"
             for path in shown]
    if len(shown) < len(paths):
        rows.append(f"... and {counted(len(paths) - len(shown), 'more file')}; --all lists them")
    return [*rows, ""]


def _subject(spot: heat.Spot) -> str:
    text = spot.finding.text.partition(" that ")[2] or spot.finding.text
    if spot.finding.check == "guarded":
        text = text.rpartition(" in the ")[0] + ", where its guard failed"
    return readable(text)


def _hottest(build: Build, limit: int | None) -> list[str]:
    found = heat.measure(build)
    names = short_names([*(finding.places[0].path for finding in build.findings()),
                         *(unit.source for unit in build.units)])

    def row(figures: str, place: Place, text: str) -> str:
        return f"{figures:>21}  {names[place.path]}:{place.line}:{place.column}: {text}"

    rows = []
    if found.checks:
        rows.append("The checks that ran most:" if found.is_counted else
                    "The checks that GCC expects to run most, in one call of their function:")
    for spot in found.checks[:limit]:
        runs = f"{spot.runs:,.0f}" if spot.runs >= 1 else f"{spot.runs:.2f}"
        rows.append(row(f"{runs} {spot.runs / found.total():>4.0%}", spot.place, _subject(spot)))
        if advice := found.suggestions.get(spot.place):
            rows.append(row("", advice.places[0], readable(advice.text)))
    if limit and len(found.checks) > limit:
        rows.append(f"... and {counted(len(found.checks) - limit, 'more check')}; --all lists them")
    if found.failing_guards:
        rows += ["", "Guards that mostly fail, and so only cost:"]
    rows += [row(f"{spot.failures:,} of {spot.runs:,.0f}", spot.place, readable(spot.finding.text))
             for spot in found.failing_guards[:limit]]
    return [*rows, ""] if rows else []


def _notes(build: Build, kinds: Counter[str]) -> list[str]:
    unrun = sum(bool(unit.counts) and not unit.was_run for unit in build.units)
    return [text for count, text in (
        (kinds["limit"], f"{counted(kinds['limit'], 'function')} met a limit of the analysis"),
        (kinds["warning"], counted(kinds["warning"], "warning")),
        (kinds["suggestion"],
         f"{counted(kinds['suggestion'], 'suggested assertion')}; --patch prints them"),
        (unrun, f"{counted(unrun, 'unit')} without counts so far; run the program"),
        (build.probes,
         f"{counted(build.probes, 'probe')} of the build system left out; --probes has them"),
    ) if count]


def summarize(build: Build, all_files: bool) -> str:
    counts = totals(build)
    kinds = Counter(finding.kind for finding in build.findings())
    checks = sum(counts[fate] for fate in FATES)
    fates = [f"{counts[fate]:,} {fate} ({counts[fate] / checks:.0%})" for fate in FATES if checks]
    rewrites = [f"{kind} {kinds[kind]:,}" for kind in REWRITES if kinds[kind]]
    lines = [*_table(build, all_files), *_hottest(build, None if all_files else MAX_SPOTS),
             counted(len(build.units), "unit"),
             counted(checks, "check") + (": " if fates else "") + ", ".join(fates),
             counted(counts["rewrites"], "rewrite") + (": " if rewrites else "")
             + ", ".join(rewrites)]
    return "\n".join([*lines, *_notes(build, kinds)])
