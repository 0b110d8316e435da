"""The campaign on real programs. Each has three cases:

run      its tests print what they print with plain GCC, and it gets no new warning
verify   the same tests, in verify mode
stable   -fcompare-debug passes, and a second build gives identical objects

With --verify-all it has one: the tests, with findings and premises asserted.
"""

import difflib
import json
import re
from functools import partial
from pathlib import Path

from eratools import cache, process
from eratools.errors import ToolError
from eratools.toolchain import Mode, Toolchain
from eratools.workloads import Unit

from ..common.behaviour import refutation
from ..common.cases import DUMP, Case, Verdict
from ..common.runner import tools_digest
from .real_programs import PROGRAMS, Build, Program, StepFailed

# A warning is known by its place and option: its text may quote ranges that the plugin narrows.
_WARNING = re.compile(r"(?m)^(.*?:\d+:\d+):\s*[Ww]arning: .*?(\[-W[^]]*\])?$")


def _build_and_test(tools: Toolchain, program: Program, work: Path,
                    flags: list[str]) -> tuple[str, list[str]]:
    """The output of the tests, and the compiler's warnings."""
    build = Build(tools.cc, work, list(program.flags))
    warnings = set()
    for unit in program.units(tools):
        result = build.run(unit.command(tools.cc, "-c", "-Wall", "-Wextra",
                                        "-fdiagnostics-plain-output", *program.flags, *flags))
        warnings |= {" ".join(warning) for warning in _WARNING.findall(result.stderr)}
    program.test(build)
    return re.sub(r"0x[0-9a-f]{8,}", "ADDRESS", "".join(build.output)), sorted(warnings)


def _with_plain_gcc(tools: Toolchain, name: str) -> tuple[str, list[str]]:
    def record(folder: Path) -> None:
        with cache.scratch() as work:
            try:
                results = _build_and_test(tools, PROGRAMS[name], work, [])
            except StepFailed as failure:
                raise ToolError(f"{name} fails with plain GCC\n{failure}") from None
        (folder / "results.json").write_text(json.dumps(results))

    saved = cache.folder(f"baselines/{name}-{cache.digest(tools.version, tools_digest())}", record)
    output, warnings = json.loads((saved / "results.json").read_text())
    return output, warnings


def _run(tools: Toolchain, name: str, mode: Mode, work: Path) -> Verdict:
    flags = ["-fchecking", *tools.plugin_flags(work / DUMP), *mode.flags]
    try:
        output, warnings = _build_and_test(tools, PROGRAMS[name], work, flags)
    except StepFailed as failure:
        _with_plain_gcc(tools, name)  # Stops the campaign if the plugin is not to blame.
        return Verdict("failed", refutation(str(failure)) or "the build or a test fails",
                       str(failure))
    plain_output, plain_warnings = _with_plain_gcc(tools, name)
    if output != plain_output:
        return Verdict("failed", "the tests print something else", "".join(difflib.unified_diff(
            plain_output.splitlines(True), output.splitlines(True), "plain", "era")))
    new = sorted(set(warnings) - set(plain_warnings))
    if new and mode is Mode.REWRITE:
        return Verdict("failed", f"new warnings: {len(new)}", "\n".join(new) + "\n")
    return Verdict("passed")


def _instability(tools: Toolchain, program: Program, unit: Unit, work: Path) -> str:
    """What is wrong with the object of `unit`; empty if nothing is."""
    def compile_with(*flags: str) -> process.Result:
        return process.run(unit.command(tools.cc, "-c", "-o", "unit.o", *program.flags, *flags),
                           work)

    code = work / "unit.o"
    first = compile_with(*tools.plugin_flags())
    if not first.ok:
        return first.transcript()
    kept = code.rename(work / f"{unit.source.stem}.first.o")
    second = compile_with(*tools.plugin_flags(), "-fcompare-debug")
    if not second.ok:
        return second.transcript() if compile_with("-fcompare-debug").ok else ""
    if code.read_bytes() != kept.read_bytes():
        code.rename(work / f"{unit.source.stem}.second.o")
        return f"{first.transcript()}{second.transcript()}The two objects differ.\n"
    kept.unlink()
    return ""


def _stable(tools: Toolchain, program: Program, work: Path) -> Verdict:
    problems = [problem for unit in program.units(tools)
                if (problem := _instability(tools, program, unit, work))]
    if problems:
        return Verdict("failed", f"units whose code depends on -g or on the run: {len(problems)}",
                       "\n".join(problems))
    return Verdict("passed")


def cases(tools: Toolchain, verify_all: bool) -> list[Case]:
    if verify_all:
        return [Case(Mode.VERIFY_ALL.label(name), partial(_run, tools, name, Mode.VERIFY_ALL))
                for name in PROGRAMS]
    return [case for name, program in PROGRAMS.items() for case in (
        Case(f"{name} run", partial(_run, tools, name, Mode.REWRITE)),
        Case(f"{name} stable", partial(_stable, tools, program)),
        Case(f"{name} verify", partial(_run, tools, name, Mode.VERIFY)))]
