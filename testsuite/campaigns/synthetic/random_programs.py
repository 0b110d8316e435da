"""The campaigns on random programs: this project's generator's, and Csmith's."""

import random
import shutil
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

from eratools import cache, process
from eratools.errors import ToolError
from eratools.toolchain import Mode, Toolchain
from generator import program
from generator.language.scope import Undefined

from ..common.behaviour import Behaviour, observe
from ..common.cases import DUMP, Case, Verdict

_CSMITH_HEADERS = Path("/usr/include/csmith")
_LEVELS = ("-O1", "-O2", "-O2", "-O2", "-O3", "-Os")
_SHARE_OF_SEEDS = {"-fwrapv": 0.15, "-fno-strict-aliasing": 0.15, "-m32": 0.12, "-flto": 0.06,
                   "-g": 0.1}
_SANITIZERS = (["-fsanitize=undefined"],
               ["-fsanitize=undefined", "-fsanitize-undefined-trap-on-error"])
# Many Csmith programs never end. The margin keeps a busy machine from passing for a hang.
_PLAIN_SECONDS, _PLUGIN_SECONDS = 3, 30
# For --quick: GCC's verifiers double the time of a build.
_IL_CHECKED_EVERY = 5


@dataclass(frozen=True)
class _Setting:
    level: str
    flags: list[str]
    mode: Mode
    undefined: Undefined
    launcher: tuple[str, ...] = ()
    shortcuts: tuple[str, ...] = ()  # Arguments that only make the build faster.
    features: tuple[str, ...] = ()  # Arguments that this very program needs.
    checks_il: bool = True

    def __str__(self) -> str:
        return self.mode.label(" ".join([self.level, *self.flags]))


def _setting(seed: int, may_be_undefined: bool, verify_all: bool) -> _Setting:
    """The seed alone decides, so that any range of seeds is a fair sample and can be rerun."""
    rng = random.Random(seed)
    level, verify = rng.choice(_LEVELS), rng.random() < 0.3
    flags = [flag for flag, share in _SHARE_OF_SEEDS.items() if rng.random() < share]
    undefined: Undefined = None
    if rng.random() < 0.25:
        # Under -fwrapv an overflow is no error, and UBSan lets it pass.
        if may_be_undefined and "-fwrapv" not in flags and rng.random() < 0.7:
            undefined = "trap" if rng.random() < 0.6 else "recover"
        flags += program.required_flags(undefined) or rng.choice(_SANITIZERS)
    mode = Mode.VERIFY_ALL if verify_all else Mode.VERIFY if verify else Mode.REWRITE
    return _Setting(level, flags, mode, undefined)


def _compare(tools: Toolchain, setting: _Setting, work: Path, trust_twins: bool) -> Verdict:
    def build(name: str, seconds: float, *flags: str) -> Behaviour:
        return observe([tools.cc, "-w", f"-I{_CSMITH_HEADERS}", *setting.flags, *flags,
                        "program.c", *setting.shortcuts, *setting.features, "-o", name],
                       [*setting.launcher, f"./{name}"], work, seconds)

    def with_plugin() -> Behaviour:
        return build("era", _PLUGIN_SECONDS, setting.level,
                     "-fchecking" if setting.checks_il else "-fno-checking",
                     *tools.plugin_flags(work / DUMP), *setting.mode.flags)

    # The twins do not predict UBSan's messages.
    era = with_plugin() if trust_twins and setting.undefined != "recover" else None
    if era and era.run and era.run.ok and not era.messages:
        return Verdict("passed")
    plain = build("plain", _PLAIN_SECONDS, setting.level)
    if plain.run is None:
        return Verdict("skipped", "plain GCC cannot build it")
    if plain.run.timed_out:
        return Verdict("skipped", f"runs for over {_PLAIN_SECONDS} s with plain GCC")
    era = era or with_plugin()
    if era.same_as(plain):
        return Verdict("passed") if plain.run.ok else Verdict("skipped", "fails with plain GCC too")
    reference = build("reference", _PLUGIN_SECONDS, "-O0")
    if era.same_as(reference):
        return Verdict("skipped", "plain GCC is wrong: the plugin agrees with -O0")
    blame = "plain GCC agrees with -O0" if plain.same_as(reference) else "-O0 agrees with neither"
    return Verdict("failed", f"{era.symptom()}; {blame}",
                   era.transcript() + plain.transcript() + reference.transcript())


def _settings(tools: Toolchain, seeds: Iterable[int], may_be_undefined: bool,
              verify_all: bool) -> dict[int, _Setting]:
    settings = {seed: _setting(seed, may_be_undefined, verify_all) for seed in seeds}
    if emulator := tools.launcher_for_target():
        return {seed: replace(setting, launcher=emulator,
                              flags=[flag for flag in setting.flags if flag != "-m32"])
                for seed, setting in settings.items()}
    narrow = [seed for seed, setting in settings.items() if "-m32" in setting.flags]
    launcher = tools.launcher_for_m32() if narrow else ()
    return settings | {seed: replace(settings[seed], launcher=launcher) for seed in narrow}


def _shortcuts(tools: Toolchain, target: tuple[str, ...]) -> tuple[str, ...]:
    """The harness is a quarter of a program's cost, and the same in all of them."""
    source = program.harness()

    def fill(folder: Path) -> None:
        (folder / "harness.c").write_text(source)
        process.check([tools.cc, "-w", *target, "-c", "harness.c"], folder)

    folder = cache.folder(f"harness-{cache.digest(tools.version, source, *target)}", fill)
    return (f"-D{program.HARNESS_APART}", str(folder / "harness.o"),
            *(["-fuse-ld=gold"] if shutil.which("ld.gold") else []))


def generated(tools: Toolchain, seeds: Iterable[int], quick: bool,
              verify_all: bool) -> list[Case]:
    def run(seed: int, setting: _Setting, work: Path) -> Verdict:
        target = ("-m32",) if "-m32" in setting.flags else ()
        source = program.generate(seed, int128=not target, undefined=setting.undefined)
        (work / "program.c").write_text(source)
        setting = replace(setting, shortcuts=_shortcuts(tools, target),
                          features=tuple(program.feature_flags(source)),
                          checks_il=not quick or seed % _IL_CHECKED_EVERY == 0)
        return _compare(tools, setting, work, trust_twins=quick)

    settings = _settings(tools, seeds, may_be_undefined=True, verify_all=verify_all)
    return [Case(f"{seed} {setting}", partial(run, seed, setting))
            for seed, setting in settings.items()]


def csmith(tools: Toolchain, seeds: Iterable[int], verify_all: bool) -> list[Case]:
    def run(seed: int, setting: _Setting, work: Path) -> Verdict:
        if not process.run(["csmith", "--seed", str(seed), "-o", "program.c"], work, timeout=60).ok:
            return Verdict("skipped", "Csmith wrote no program")
        return _compare(tools, setting, work, trust_twins=False)

    process.require("csmith", "csmith")
    if not (_CSMITH_HEADERS / "csmith.h").exists():
        raise ToolError("csmith.h not found: install the Debian package libcsmith-dev")
    settings = _settings(tools, seeds, may_be_undefined=False, verify_all=verify_all)
    return [Case(f"{seed} {setting}", partial(run, seed, setting))
            for seed, setting in settings.items()]
