"""The campaign on third-party libraries, each built with its checks on, at -O2 and at -O3.

A driver must print what it prints with plain GCC. A library whose Debian packages are missing is
skipped, and the summary names them.
"""

from functools import partial
from pathlib import Path

from eratools import cache
from eratools.errors import ToolError
from eratools.libraries.library import Library
from eratools.libraries.sets import LIBRARIES
from eratools.toolchain import Mode, Toolchain

from ..common.behaviour import refutation
from ..common.cases import DUMP, Case, Verdict
from .real_programs import Build, StepFailed

_LEVELS = ("-O2", "-O3")


def _output(tools: Toolchain, library: Library, level: str, flags: list[str], work: Path,
            log: list[str]) -> str:
    """`log` gains the transcript of each step that succeeds."""
    build = Build(tools.cc, work, [])
    steps = [*library.compile_commands(tools, [level, *library.checked.split(), *flags]),
             library.link_command(tools, level)]
    log.extend(build.run(step).transcript() for step in steps)
    for arguments in (*library.runs.values(), *library.edge_runs):
        result = build.run(["./driver", *arguments.split()])
        log.append(result.transcript())
        build.output.append(result.stdout)
    return "".join(build.output)


def _plain_output(tools: Toolchain, name: str, level: str) -> str:
    def record(folder: Path) -> None:
        with cache.scratch() as work:
            try:
                output = _output(tools, LIBRARIES[name], level, [], work, [])
            except StepFailed as failure:
                raise ToolError(f"{name} fails with plain GCC\n{failure}") from None
        (folder / "output").write_text(output)

    key = cache.digest(tools.version, level, repr(LIBRARIES[name]), *LIBRARIES[name].driver_texts())
    return (cache.folder(f"baselines/{name}-{key}", record) / "output").read_text()


def _run(tools: Toolchain, name: str, level: str, mode: Mode, work: Path) -> Verdict:
    expected = _plain_output(tools, name, level)
    flags = ["-fchecking", *tools.plugin_flags(work / DUMP), *mode.flags]
    log: list[str] = []
    try:
        output = _output(tools, LIBRARIES[name], level, flags, work, log)
    except StepFailed as failure:
        return Verdict("failed", refutation(str(failure)) or "the build or a run fails",
                       "".join([*log, str(failure)]))
    if output != expected:
        return Verdict("failed", "the driver prints something else",
                       "".join([*log, f"\nWith plain GCC it prints:\n{expected}"]))
    return Verdict("passed")


def _case(tools: Toolchain, name: str, level: str, mode: Mode) -> Case:
    label = mode.label(f"{name} {level}")
    if missing := LIBRARIES[name].missing_packages():
        # Under another name, so that the journal does not count it as done once they are there.
        return Case(f"{label} (not installed)", lambda _: Verdict(
            "skipped", f"{name} needs the Debian packages {' '.join(missing)}"))
    return Case(label, partial(_run, tools, name, level, mode))


def cases(tools: Toolchain, mode: Mode) -> list[Case]:
    return [_case(tools, name, level, mode) for name in LIBRARIES for level in _LEVELS]
