"""The output of re2c, Ragel and wasm2c, each run with its default options."""

from collections.abc import Sequence
from pathlib import Path

from eratools import cache, debian, process
from eratools.toolchain import Toolchain
from eratools.workloads import Unit, units

from ..model import SOURCES, Checks, Program, Suite
from .c import TRAPPING_CHECKS

_FOLDER = SOURCES / "generators"
_WASM_RUNTIME = Path("/usr/share/wabt/wasm2c/wasm-rt-impl.c")

# Without explicit checks of addresses, the code relies on guard pages.
_EXPLICIT = ("-DWASM_RT_MEMCHECK_SIGNAL_HANDLER=0",)
_MEMORY_CHECKS = Checks(on=_EXPLICIT, on_in_clang=_EXPLICIT)


def _generate(source: Path, commands: Sequence[process.Command]) -> Path:
    """The cached folder in which the commands have run."""
    def fill(folder: Path) -> None:
        for command in commands:
            process.check(command, folder)

    versions = (process.check([command[0], "--version"]).stdout for command in commands)
    key = cache.digest(source.read_bytes(), repr(commands), *versions)
    return cache.folder(f"speed/generated/{key}", fill)


def _scanner(generator: str, grammar: Path, text: Path) -> Program:
    process.require(generator, generator)
    folder = _generate(grammar, [[generator, "-o", "scanner.c", grammar]])
    return Program([Unit(folder / "scanner.c", (f"-I{_FOLDER}",))],
                   units([_FOLDER / "scan_driver.c"], ""), TRAPPING_CHECKS, (), (text,))


def _re2c(_: Toolchain, name: str) -> Program:
    return _scanner("re2c", _FOLDER / f"{name}.re", debian.source("lua5.4") / "src/lvm.c")


def _ragel(_: Toolchain, name: str) -> Program:
    return _scanner("ragel", _FOLDER / f"{name}.rl", debian.source("bzip2") / "manual.html")


def _wasm2c(_: Toolchain, name: str) -> Program:
    for program, package in (("clang", "clang"), ("wasm-ld", "lld"), ("wasm2c", "wabt")):
        process.require(program, package)
    source = _FOLDER / f"{name}.c"
    folder = _generate(source, [
        ["clang", "--target=wasm32", "-O2", "-c", source, "-o", "module.o"],
        ["wasm-ld", "--no-entry", "--export=run", "module.o", "-o", "module.wasm"],
        ["wasm2c", "--module-name=module", "module.wasm", "-o", "translated.c"]])
    # Explicit checks would also turn on a count of calls, which the shared run time lacks.
    flags = (f"-I{folder}", "-DWASM_RT_USE_STACK_DEPTH_COUNT=0")
    return Program([Unit(folder / "translated.c", flags)],
                   [Unit(file, flags) for file in (_FOLDER / "module_driver.c", _WASM_RUNTIME)],
                   _MEMORY_CHECKS, ("-lm",), ())


SUITES = [
    Suite("re2c", "generators", {"c_tokens": 30}, _re2c),
    Suite("ragel", "generators", {"markup": 3}, _ragel),
    Suite("wasm2c", "generators", {"module": 50}, _wasm2c),
]
