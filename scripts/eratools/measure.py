"""What compiling a unit costs, without and with the plugin; the size and work of a program."""

import re
from dataclasses import dataclass
from pathlib import Path

from . import cache, process
from .errors import ToolError
from .toolchain import Toolchain
from .workloads import Unit

_COUNTER = "valgrind,--tool=cachegrind,--cache-sim=no,--branch-sim=no,--cachegrind-out-file=counts"
# Cachegrind sets up a model of the last cache even if it is not to use it, and that takes time.
_SMALL_CACHE = "--LL=65536,2,64"


@dataclass(frozen=True)
class Usage:
    user_seconds: float
    peak_mib: float


def compile_unit(tools: Toolchain, unit: Unit, *flags: str) -> process.Result:
    """Run the compiler proper and nothing else: -S leaves the assembler out."""
    with cache.scratch() as work:
        return process.check(unit.command(tools.cc, "-S", *flags), work)


def text_bytes(code: Path, strict: bool = True) -> int:
    """Unless `strict`, what `size` cannot read counts as empty."""
    process.require("size", "binutils")
    command: process.Command = ["size", "-A", code]
    sections = (process.check(command) if strict else process.run(command)).stdout
    return sum(map(int, re.findall(r"(?m)^\.text\S*\s+(\d+)", sections)))


def _instructions_in(result: process.Result) -> int:
    count = re.search(r"I\s+refs:\s+([\d,]+)", result.stderr)
    if count is None:
        raise ToolError(f"valgrind gave no instruction count\n{result.transcript()}")
    return int(count[1].replace(",", ""))


def run_counted(command: process.Command) -> tuple[int, str]:
    """The instructions that a program runs, and what it prints."""
    with cache.scratch() as work:
        result = process.check([*_COUNTER.split(","), _SMALL_CACHE, *command], work)
    return _instructions_in(result), result.stdout


def _count(tools: Toolchain, unit: Unit, *flags: str) -> int:
    process.require("valgrind", "valgrind")
    return _instructions_in(compile_unit(tools, unit, "-wrapper", _COUNTER, *flags))


def instructions(tools: Toolchain, unit: Unit) -> tuple[int, int]:
    """The counts without and with the plugin. The first is repeatable, so it is cached."""
    def baseline(folder: Path) -> None:
        (folder / "count").write_text(str(_count(tools, unit)))

    key = cache.digest(tools.version, *unit.flags, unit.source.name, unit.source.read_bytes())
    plain = int((cache.folder(f"instructions/{key}", baseline) / "count").read_text())
    return plain, _count(tools, unit, *tools.plugin_flags())


def usage(tools: Toolchain, unit: Unit, with_plugin: bool) -> Usage:
    # A child's peak memory starts from its parent's, so a small program must do the measuring.
    process.require("time", "time")
    result = compile_unit(tools, unit, "-wrapper", "time,--format=%M",
                          *(tools.plugin_flags() if with_plugin else []))
    return Usage(result.user_seconds, int(result.stderr.split()[-1]) / 1024)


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
