"""What a campaign is made of."""

from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

from eratools.dump import Totals

# A case is skipped when it says nothing about the plugin, as when plain GCC fails it too.
Status = Literal["passed", "failed", "skipped"]

# The runner adds up this file, if a case leaves one in its folder.
DUMP = "era.dump"

# In a verdict's totals, this and an option count the warnings that the plugin made vanish.
LOST_WARNING = "lost "

# Likewise, this and a phrase count something of the campaign's own.
FIGURE = "figure "


@dataclass(frozen=True)
class Verdict:
    status: Status
    reason: str = ""
    details: str = ""
    totals: Totals = field(default_factory=Totals)


@dataclass(frozen=True)
class Case:
    name: str
    run: Callable[[Path], Verdict]  # Given an empty folder, which is saved if the case fails.
