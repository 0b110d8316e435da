"""Compare the compiler's warnings with and without the plugin, at the flags of distributions.

A case is a unit of a Debian source package, under each set of flags for its language, or a few
generated functions, under the flags that their seed picks. It fails if a warning is new, by file,
line and option. Warnings that are lost are only counted.
"""

import random
from collections.abc import Iterable
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from eratools import diagnostics, process
from eratools.diagnostics import Diagnostic
from eratools.dump import Totals
from eratools.toolchain import Toolchain
from eratools.workloads import Unit
from generator import provocations

from .common.cases import DUMP, LOST_WARNING, Case, Verdict
from .real.packages import PACKAGES

GENERATED = "generated"
GROUPS = (*PACKAGES, GENERATED)

_BUILD_SECONDS = 600
_COMMON = "-Wall -Wextra -fstack-protector-strong"
_FORTIFY = "-Wformat -Wformat-security -U_FORTIFY_SOURCE -D_FORTIFY_SOURCE="
_ZEROED = "-ftrivial-auto-var-init=zero"
_C_VARIANTS = (f"-O2 {_FORTIFY}2", f"-O3 {_FORTIFY}3", f"-O2 {_FORTIFY}2 -fsanitize=bounds",
               f"-O2 {_FORTIFY}3 {_ZEROED}")
_VARIANTS = {".c": _C_VARIANTS,
             ".cc": tuple(f"{flags} -D_GLIBCXX_ASSERTIONS" for flags in _C_VARIANTS),
             ".f": ("-O2", "-O2 -fcheck=bounds", "-O3 -fcheck=bounds")}


@dataclass(frozen=True)
class _Comparison:
    plain: process.Result
    era: process.Result

    @property
    def new(self) -> set[Diagnostic]:
        return diagnostics.read(self.era.stderr) - diagnostics.read(self.plain.stderr)

    @property
    def lost(self) -> set[Diagnostic]:
        return diagnostics.read(self.plain.stderr) - diagnostics.read(self.era.stderr)

    @property
    def is_worse(self) -> bool:
        return self.plain.ok and (not self.era.ok or bool(self.new))

    def report(self) -> str:
        """Only the new warnings: a real unit's others would bury them."""
        if not self.era.ok:
            return self.era.transcript()
        return "".join([f"$ {self.era.command}\n", *(f"new: {each}\n" for each in sorted(self.new)),
                        f"but not in\n$ {self.plain.command}\n\n"])


def _variants(tools: Toolchain, suffix: str) -> list[str]:
    # GCC 11 cannot zero variables.
    return [flags for flags in _VARIANTS[".f" if suffix == ".f90" else suffix]
            if int(tools.major) >= 12 or _ZEROED not in flags]


def _compare(tools: Toolchain, unit: Unit, variant: str, work: Path,
             dump: Path | None) -> _Comparison:
    def compile_with(*more: str) -> process.Result:
        return process.run(unit.command(tools.cc, *_COMMON.split(), *variant.split(), "-S", "-o",
                                        "/dev/null", "-fdiagnostics-plain-output", *more),
                           work, timeout=_BUILD_SECONDS)

    return _Comparison(compile_with(), compile_with(*tools.plugin_flags(dump)))


def _verdict(comparisons: list[_Comparison], preface: str = "") -> Verdict:
    if not any(each.plain.ok for each in comparisons):
        return Verdict("skipped", "plain GCC cannot compile it")
    lost = {warning for each in comparisons if each.era.ok for warning in each.lost}
    totals = Totals(f"{LOST_WARNING}{warning.option}" for warning in lost)
    worse = [each for each in comparisons if each.is_worse]
    if not worse:
        return Verdict("passed", totals=totals)
    options = sorted({warning.option for each in worse for warning in each.new})
    reason = (f"new warnings: {' '.join(options)}" if all(each.era.ok for each in worse)
              else "the build fails")
    return Verdict("failed", reason, preface + "".join(each.report() for each in worse), totals)


def _real(tools: Toolchain, unit: Unit, work: Path) -> Verdict:
    return _verdict([_compare(tools, unit, variant, work, work / DUMP)
                     for variant in _variants(tools, unit.source.suffix)])


def _generated(tools: Toolchain, seed: int, variant: str, work: Path) -> Verdict:
    def compare(name: str, functions: Iterable[str], dump: Path | None) -> _Comparison:
        (work / name).write_text("\n".join([provocations.PRELUDE, *functions]))
        return _compare(tools, Unit(work / name, ()), variant, work, dump)

    functions = provocations.generate(seed)
    whole = compare("all.c", functions.values(), work / DUMP)
    if not whole.is_worse:
        return _verdict([whole])
    alone = [compare(f"{name}.c", [text], None) for name, text in functions.items()]
    return _verdict([whole], "".join(each.report() for each in alone if each.is_worse))


def cases(tools: Toolchain, groups: list[str], seeds: Iterable[int]) -> list[Case]:
    found = [Case(f"{name}/{unit.source.name}", partial(_real, tools, unit))
             for name in groups if name != GENERATED for unit in PACKAGES[name](tools)]
    for seed in seeds if GENERATED in groups else ():
        variant = random.Random(seed).choice(_variants(tools, ".c"))
        found.append(Case(f"{GENERATED}/{seed}", partial(_generated, tools, seed, variant)))
    return found
