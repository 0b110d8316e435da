"""What compiling one unit costs, without and with the plugin."""

import re
from dataclasses import dataclass
from pathlib import Path

from . import cache, process
from .errors import ToolError
from .toolchain import Toolchain
from .workloads import Unit

_COUNTER = "valgrind,--tool=cachegrind,--cache-sim=no,--branch-sim=no,--cachegrind-out-file=counts"


@dataclass(frozen=True)
class Usage:
    user_seconds: float
    peak_mib: float


def compile_unit(tools: Toolchain, unit: Unit, *flags: str) -> process.Result:
    """Run the compiler proper and nothing else: -S leaves the assembler out."""
    with cache.scratch() as work:
        return process.check(unit.command(tools.cc, "-S", *flags), work)


def _count(tools: Toolchain, unit: Unit, *flags: str) -> int:
    process.require("valgrind", "valgrind")
    report = compile_unit(tools, unit, "-wrapper", _COUNTER, *flags).stderr
    count = re.search(r"I\s+refs:\s+([\d,]+)", report)
    if count is None:
        raise ToolError(f"valgrind gave no instruction count for {unit.source}\n{report}")
    return int(count[1].replace(",", ""))


def instructions(tools: Toolchain, unit: Unit) -> tuple[int, int]:
    """The counts without and with the plugin. The first is repeatable, so it is cached."""
    def baseline(folder: Path) -> None:
        (folder / "count").write_text(str(_count(tools, unit)))

    key = cache.digest(tools.version, *unit.flags, unit.source.name, unit.source.read_bytes())
    plain = int((cache.folder(f"instructions/{key}", baseline) / "count").read_text())
    return plain, _count(tools, unit, *tools.plugin_flags())


def usage(tools: Toolchain, unit: Unit, with_plugin: bool) -> Usage:
    result = compile_unit(tools, unit, *(tools.plugin_flags() if with_plugin else []))
    return Usage(result.user_seconds, result.peak_kib / 1024)


def interleaved(repeats: int) -> list[bool]:
    """Whether each run has the plugin. The order alternates, so that drift favours neither."""
    return [side == repeat % 2 for repeat in range(repeats) for side in (1, 0)]


def median_pair(order: list[bool], runs: list[Usage]) -> tuple[Usage, Usage]:
    """The neighbouring runs, plain and with the plugin, whose ratio of times is the median.

    A shared machine's speed drifts by more than the plugin costs, so only neighbours compare.
    """
    pairs = [(runs[at + order[at]], runs[at + 1 - order[at]]) for at in range(0, len(runs), 2)]
    pairs.sort(key=lambda pair: pair[1].user_seconds / max(pair[0].user_seconds, 0.001))
    return pairs[len(pairs) // 2]
