"""Running a workload's variants: counting instructions, and timing."""

import math
import statistics
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path

from eratools import cache, measure, process
from eratools.errors import ToolError

from .model import Program, Variant

_LEAST_SECONDS = 0.001  # A very short run may be charged no time at all.

Times = dict[Variant, float]


@dataclass(frozen=True)
class Timing:
    """The rounds are scaled until the build `pace` takes `seconds`."""

    pace: Variant
    seconds: float
    ratios: Callable[[list[Times]], Times]  # From the turns, over plain unchecked GCC.


@dataclass(frozen=True)
class Count:
    instructions: int
    output: str


def count(binary: Path, program: Program, rounds: int) -> Count:
    """Counts repeat, so they are cached by the content of the binary and of its input files."""
    def fill(folder: Path) -> None:
        instructions, output = measure.run_counted(program.command(binary, rounds))
        (folder / "count").write_text(f"{instructions}\n{output}")

    inputs = (word.read_bytes() if isinstance(word, Path) else word.encode()
              for word in program.arguments)
    key = cache.digest(binary.read_bytes(), *inputs, str(rounds))
    record = cache.folder(f"speed/counts/{key}", fill) / "count"
    instructions, _, output = record.read_text().partition("\n")
    return Count(int(instructions), output)


def require_equal(title: str, outputs: Mapping[Variant, str]) -> None:
    expected = outputs[Variant.UNCHECKED]
    if not expected:
        raise ToolError(f"{title} prints nothing")
    for variant, output in outputs.items():
        if output != expected:
            raise ToolError(f"{title}: the {variant.value} build prints\n{output}"
                            f"but the unchecked build prints\n{expected}")


def time_ratios(title: str, binaries: Mapping[Variant, Path], program: Program, rounds: int,
                repeats: int, timing: Timing) -> Times:
    """A shared machine's speed drifts, so the variants take turns, in alternating order."""
    def run(variant: Variant) -> process.Result:
        return process.check(program.command(binaries[variant], rounds))

    while (seconds := run(timing.pace).user_seconds) < timing.seconds / 4:
        rounds *= 5
    rounds = math.ceil(rounds * timing.seconds / seconds)
    turns = []
    for repeat in range(repeats):
        results = {variant: run(variant) for variant in list(binaries)[::-1 if repeat % 2 else 1]}
        require_equal(title, {variant: result.stdout for variant, result in results.items()})
        turns.append({variant: max(result.user_seconds, _LEAST_SECONDS)
                      for variant, result in results.items()})
    return timing.ratios(turns)


def median_ratios(turns: list[Times]) -> Times:
    """Only times from the same turn are divided."""
    return {variant: statistics.median(turn[variant] / turn[Variant.UNCHECKED] for turn in turns)
            for variant in turns[0]}


def best_ratios(turns: list[Times]) -> Times:
    best = {variant: min(turn[variant] for turn in turns) for variant in turns[0]}
    return {variant: seconds / best[Variant.UNCHECKED] for variant, seconds in best.items()}
