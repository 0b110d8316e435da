"""A drawing program, specialized to its number of points.

The paper does not define Lambert's figure. This one joins each pair of points on a circle.
"""

import itertools
import math

from . import layout

_LAST_PIXEL = 1023


def _point(index: int, points: int) -> list[str]:
    return [f"angle = phase + {2 * math.pi * index / points!r};",
            f"x[{index}] = centre + radius * cos(angle);",
            f"y[{index}] = centre + radius * sin(angle);"]


def _line(ends: tuple[int, int]) -> str:
    pixels = (f"truncated({axis}[{end}], {_LAST_PIXEL})" for end in ends for axis in "xy")
    return f"draw_line({', '.join(pixels)});"


def specialize(points: int) -> str:
    return layout.source([
        "#include <math.h>", "",
        *layout.function("void lambert(double centre, double radius, double phase)", [
            f"double x[{points}], y[{points}], angle;",
            *(line for index in range(points) for line in _point(index, points)),
            *map(_line, itertools.combinations(range(points), 2))])])
