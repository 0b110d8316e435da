"""A bar chart, in SVG, of what checks cost each group without and with the plugin."""

from collections.abc import Mapping, Sequence
from html import escape

from . import figures
from .case import Case

_MARGIN = 20
_LABELS_WIDTH = 130
_PANEL_WIDTH = 320
_LONGEST_BAR = 265
_BAR_HEIGHT = 14
_ROW_HEIGHT = 42
_TOP = 104

_INK = "#24292f"
_PLAIN = "#a8b1bb"
_ERA = "#0b69c7"

_GROUP_TITLES = {"fortran": "Fortran", "c++": "C++ kernels", "ada": "Ada", "lua": "Lua",
                 "residual": "Residual programs", "generators": "Generators' output"}

# For each group, the ratio without and with the plugin.
_Ratios = dict[str, tuple[float, float]]


def _text(x: float, y: float, text: str, size: int = 13, weight: str = "normal",
          anchor: str = "start") -> str:
    return (f'<text x="{x:.1f}" y="{y:.1f}" font-size="{size}" font-weight="{weight}" '
            f'text-anchor="{anchor}" fill="{_INK}">{escape(text)}</text>')


def _box(x: float, y: float, width: float, height: float, colour: str) -> str:
    return (f'<rect x="{x:.1f}" y="{y:.1f}" width="{width:.1f}" height="{height:.1f}" '
            f'fill="{colour}"/>')


def _ratios(cases: Sequence[Case]) -> _Ratios:
    ratios = {}
    for group, members in figures.by_group(cases).items():
        overhead = figures.overhead([case.instructions for case in members])
        assert overhead.gcc is not None and overhead.era is not None  # Only clang is optional.
        ratios[group] = overhead.gcc, overhead.era
    return ratios


def _panel(left: float, level: str, ratios: _Ratios, scale: float) -> list[str]:
    shapes = [_text(left, _TOP - 14, f"-O{level}", weight="bold")]
    for row, pair in enumerate(ratios.values()):
        for place, (ratio, colour) in enumerate(zip(pair, (_PLAIN, _ERA))):
            y = _TOP + row * _ROW_HEIGHT + place * (_BAR_HEIGHT + 1)
            shapes += [_box(left, y, ratio * scale, _BAR_HEIGHT, colour),
                       _text(left + max(ratio, 1) * scale + 6, y + 11, f"{ratio:.2f}", size=12)]
    height = len(ratios) * _ROW_HEIGHT
    return [*shapes, _box(left + scale - 0.5, _TOP - 6, 1, height, _INK),
            _text(left + scale, _TOP + height + 9, "unchecked = 1", size=12, anchor="middle")]


def _heading() -> list[str]:
    shapes = [_text(_MARGIN, 30, "Instructions run with checks on, over those with checks off",
                    size=16, weight="bold")]
    for x, colour, name in ((_MARGIN, _PLAIN, "GCC"), (_MARGIN + 75, _ERA, "GCC with ERA")):
        shapes += [_box(x, 45, 14, 14, colour), _text(x + 20, 57, name)]
    return shapes


def svg(levels: Mapping[str, Sequence[Case]]) -> str:
    panels = {level: _ratios(cases) for level, cases in levels.items()}
    groups = list(next(iter(panels.values())))
    scale = _LONGEST_BAR / max(1, *(max(pair) for each in panels.values()
                                    for pair in each.values()))
    shapes = _heading()
    shapes += [_text(_MARGIN, _TOP + row * _ROW_HEIGHT + 19, _GROUP_TITLES.get(group, group))
               for row, group in enumerate(groups)]
    for column, (level, ratios) in enumerate(panels.items()):
        shapes += _panel(_MARGIN + _LABELS_WIDTH + column * _PANEL_WIDTH, level, ratios, scale)
    # Two panels wide even with one level, for the heading's sake.
    width = _MARGIN + _LABELS_WIDTH + 2 * _PANEL_WIDTH
    height = _TOP + len(groups) * _ROW_HEIGHT + 26
    return "\n".join([
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
        f'viewBox="0 0 {width} {height}" font-family="Helvetica, Arial, sans-serif">',
        _box(0, 0, width, height, "#ffffff"), *shapes, "</svg>\n"])
