"""The table of results."""

from collections import Counter

from eratools.table import Renderer

from .record import Build, Record

_HEADING = ["Package", "Result", "Checks added", "Removed", "Guarded", "Kept", "Text, KiB",
            "with ERA", "CPU, s", "with ERA"]


def _change(plain: float, era: float) -> str:
    return f"{era / plain - 1:+.1%}" if plain else "-"


def _figures(pairs: list[tuple[Build, Build]]) -> list[str]:
    if not pairs:
        return ["-"] * 7
    text, seconds = ([sum(getattr(pair[side], name) for pair in pairs) for side in (0, 1)]
                     for name in ("text_bytes", "cpu_seconds"))
    return [*(f"{sum(getattr(era, name) for _, era in pairs):,}"
              for name in ("removed", "guarded", "kept")),
            f"{text[0] / 1024:,.0f}", _change(*text), f"{seconds[0]:,.0f}", _change(*seconds)]


def _pairs(records: list[Record]) -> list[tuple[Build, Build]]:
    return [(each.plain, each.era) for each in records
            if each.plain and each.era and each.result in ("passed", "NEWLY WARNS")]


def summarize(records: list[Record], render: Renderer) -> str:
    rows = [[f"{each.package} {each.version}".strip(), each.result,
             "-" if not each.plain else "yes" if each.checks else "no", *_figures(_pairs([each]))]
            for each in sorted(records, key=lambda each: each.package)]
    total = ["All that passed", "", "", *_figures(_pairs(records))]
    results = Counter(each.result for each in records)
    counts = ", ".join(f"{count} {result}" for result, count in sorted(results.items()))
    gross = sorted(each.package for each in records
                   if each.era and each.era.units and not each.era.is_net)
    note = ("The checks of these include those that GCC removes alone; build them again: "
            f"{' '.join(gross)}\n\n" if gross else "")
    return f"{render([_HEADING, *rows, total])}\n\n{note}{counts or 'no packages'}"
