"""Tables, as plain text or Markdown."""

from collections.abc import Callable, Sequence

Renderer = Callable[[Sequence[Sequence[str]]], str]


def render(rows: Sequence[Sequence[str]]) -> str:
    """The first column is aligned left, and the others, which hold numbers, right."""
    widths = [max(map(len, column)) for column in zip(*rows)]
    return "\n".join("  ".join([row[0].ljust(widths[0]), *map(str.rjust, row[1:], widths[1:])])
                     .rstrip() for row in rows)


def markdown(rows: Sequence[Sequence[str]]) -> str:
    rule = ["---", *["---:"] * (len(rows[0]) - 1)]
    return "\n".join(f"| {' | '.join(row)} |" for row in [rows[0], rule, *rows[1:]])


def renderer(as_markdown: bool) -> Renderer:
    return markdown if as_markdown else render


def comparison(label: str, plain: float, era: float, digits: int = 0) -> list[str]:
    ratio = f"{era / plain:.3f}" if plain else "-"
    return [label, f"{plain:,.{digits}f}", f"{era:,.{digits}f}", ratio]


def heading(label: str) -> list[str]:
    return [label, "plain", "era", "ratio"]
