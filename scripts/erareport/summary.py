"""A build's totals for the terminal."""

from collections import Counter, defaultdict

from .model import FATES, REWRITES, Build, tally
from .text import counted
from .tree import short_names

COLUMNS = (*FATES, "rewrites")
MAX_FILES = 20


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


def summarize(build: Build, all_files: bool) -> str:
    counts = totals(build)
    kinds = Counter(finding.kind for finding in build.findings())
    checks = sum(counts[fate] for fate in FATES)
    fates = [f"{counts[fate]:,} {fate} ({counts[fate] / checks:.0%})" for fate in FATES if checks]
    rewrites = [f"{kind} {kinds[kind]:,}" for kind in REWRITES if kinds[kind]]
    lines = [*_table(build, all_files), counted(len(build.units), "unit"),
             counted(checks, "check") + (": " if fates else "") + ", ".join(fates),
             counted(counts["rewrites"], "rewrite") + (": " if rewrites else "")
             + ", ".join(rewrites)]
    if kinds["limit"]:
        lines.append(f"{counted(kinds['limit'], 'function')} met a limit of the analysis")
    return "\n".join(lines)
