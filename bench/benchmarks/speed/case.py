"""One workload at one optimization level, and the steps that measure many of them."""

import shlex
import shutil
from dataclasses import dataclass, field
from pathlib import Path

from eratools import process, progress
from eratools.toolchain import Toolchain

from . import build, run
from .model import Program, Variant, Workload


@dataclass
class Case:
    """The steps below fill in its tables, in their order."""

    workload: Workload
    level: str
    program: Program
    variants: list[Variant]
    commands: dict[Variant, list[process.Command]] = field(default_factory=dict)
    objects: dict[Variant, list[build.Object]] = field(default_factory=dict)  # Measured ones.
    binaries: dict[Variant, Path] = field(default_factory=dict)
    instructions: dict[Variant, float] = field(default_factory=dict)
    times: dict[Variant, float] = field(default_factory=dict)

    @property
    def title(self) -> str:
        return f"{self.workload.label} at -O{self.level}"


def _builds(cases: list[Case]) -> list[tuple[Case, Variant]]:
    return [(case, variant) for case in cases for variant in case.variants]


def build_all(tools: Toolchain, cases: list[Case], work: Path, jobs: int) -> None:
    builds = _builds(cases)
    # Workloads share files, which are compiled once.
    compilations = list(dict.fromkeys(
        job for case, variant in builds
        for job in (*build.measured(tools, case.program, case.level, variant),
                    *build.support(tools, case.program))))
    objects = dict(progress.as_finished(
        "speed, compiling", lambda job: build.compile_object(job, work), compilations, jobs))

    def link(case: Case, variant: Variant) -> None:
        measured = build.measured(tools, case.program, case.level, variant)
        case.commands[variant] = [job.command for job in measured]
        case.objects[variant] = [objects[job] for job in measured]
        support = [objects[job] for job in build.support(tools, case.program)]
        case.binaries[variant] = build.link(tools, case.program,
                                            case.objects[variant] + support, work)

    progress.in_order("speed, linking", lambda each: link(*each), builds, jobs)


def keep_all(tools: Toolchain, cases: list[Case], folder: Path) -> None:
    """Copy the binaries to `folder`, and print how each was compiled and is run."""
    folder.mkdir(parents=True, exist_ok=True)
    for case, variant in _builds(cases):
        workload = case.workload
        copy = folder / f"{workload.suite.name}-{workload.name}-O{case.level}-{variant.value}"
        shutil.copy(case.binaries[variant], copy)
        print(f"\n# {case.title}, {variant.value}")
        for command in case.commands[variant]:
            print(tools.publish(shlex.join(map(str, command))))
        print(shlex.join(map(str, case.program.command(copy, workload.rounds))), flush=True)


def count_all(label: str, cases: list[Case], jobs: int, own_start_up: bool = False) -> None:
    """Unless `own_start_up`, the plugin must not have compiled what runs before the rounds."""
    def count(case: Case, variant: Variant) -> str:
        whole = run.count(case.binaries[variant], case.program, case.workload.rounds)
        idle = case.binaries[variant if own_start_up else variant.without_era]
        start_up = run.count(idle, case.program, 0)
        case.instructions[variant] = whole.instructions - start_up.instructions
        return whole.output

    outputs = iter(progress.in_order(f"{label}, counting instructions", lambda each: count(*each),
                                     _builds(cases), jobs))
    for case in cases:
        run.require_equal(case.title, {variant: next(outputs) for variant in case.variants})


def time_all(label: str, cases: list[Case], repeats: int, timing: run.Timing) -> None:
    def time(case: Case) -> None:
        binaries = {variant: case.binaries[variant] for variant in case.variants}
        binaries.pop(Variant.UNCHECKED_ERA, None)  # Only its instructions are reported.
        case.times = run.time_ratios(case.title, binaries, case.program, case.workload.rounds,
                                     repeats, timing)

    # One at a time, since programs that run together slow each other.
    progress.in_order(f"{label}, timing", time, cases, jobs=1)
