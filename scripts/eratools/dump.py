"""Adding up the closing lines of the plugin's dump."""

import re
from collections import Counter
from pathlib import Path

# Counts by name: "units", "rewrites", "removed", "kept", "guarded", each "kind NAME", and the
# "baseline ms" that `net` took.
Totals = Counter[str]

_CLOSING_LINE = re.compile(
    r": era: total: (\d+) rewrites?(?: \((.*?)\))?; checks: (\d+) removed, (\d+) kept"
    r"(?:, (\d+) guarded)?")
_BASELINE_LINE = re.compile(r": era: net: .* took (\d+) ms")


def read_totals(dump: Path) -> Totals:
    totals = Totals()
    text = dump.read_text(errors="replace") if dump.exists() else ""
    for rewrites, kinds, removed, kept, guarded in _CLOSING_LINE.findall(text):
        totals.update(units=1, rewrites=int(rewrites), removed=int(removed), kept=int(kept),
                      guarded=int(guarded or 0))
        for kind, count in re.findall(r"([^,\s][^,]*) (\d+)", kinds):
            totals[f"kind {kind}"] += int(count)
    for milliseconds in _BASELINE_LINE.findall(text):
        totals["baseline ms"] += int(milliseconds)
    return totals


def describe(totals: Totals) -> str:
    kinds = ", ".join(f"{name.removeprefix('kind ')} {count:,}"
                      for name, count in sorted(totals.items()) if name.startswith("kind "))
    return (f"{totals['rewrites']:,} rewrites{f' ({kinds})' if kinds else ''}; "
            f"checks: {totals['removed']:,} removed, {totals['kept']:,} kept, "
            f"{totals['guarded']:,} guarded")
