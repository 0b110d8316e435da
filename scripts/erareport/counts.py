"""Reads what a program that was built with -fplugin-arg-era-count has counted."""

import os

from .model import Unit
from .text import ReportError, readable

_WIDTH = 8


def add_counts(unit: Unit, folder: str) -> None:
    """Does nothing if the unit's program has not run."""
    if not unit.counts:
        return
    path = os.path.join(folder, unit.counts.file)
    try:
        with open(path, "rb") as file:
            data = file.read(unit.counts.counters * _WIDTH + 1)
    except FileNotFoundError:
        return
    except OSError as error:
        raise ReportError(f"{readable(path)} cannot be read ({error.strerror})") from error
    if len(data) != unit.counts.counters * _WIDTH:
        raise ReportError(f"{readable(path)} has the wrong size; delete it and run the program "
                          "again")
    values = [int.from_bytes(data[at:at + _WIDTH], unit.counts.order)
              for at in range(0, len(data), _WIDTH)]
    unit.was_run = True
    for finding in unit.findings():
        if finding.counter is not None:
            finding.runs = values[finding.counter]
            finding.failures = 0 if finding.check else values[finding.counter + 1]
        elif finding.check == "kept":
            finding.runs = 0
