"""Plain-text tables."""

from collections.abc import Sequence


def render(rows: Sequence[Sequence[str]]) -> str:
    """The first column is aligned left, and the others, which hold numbers, right."""
    widths = [max(map(len, column)) for column in zip(*rows)]
    return "\n".join("  ".join([row[0].ljust(widths[0]), *map(str.rjust, row[1:], widths[1:])])
                     .rstrip() for row in rows)


def comparison(label: str, plain: float, era: float, digits: int = 0) -> list[str]:
    ratio = f"{era / plain:.3f}" if plain else "-"
    return [label, f"{plain:,.{digits}f}", f"{era:,.{digits}f}", ratio]


def heading(label: str) -> list[str]:
    return [label, "plain", "era", "ratio"]
