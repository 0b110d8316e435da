"""Build Linux with UBSAN_BOUNDS and FORTIFY_SOURCE, without and with the plugin, and boot both.

The source is that of the Debian package linux-source. The kernels run under qemu, with no network.
The campaign fails if a KUnit test ends differently, or if the compiler gives a new warning. The
build without the plugin is kept, so a later run takes half the time.
"""

import platform
import re
import shutil
from collections import Counter
from functools import partial
from pathlib import Path

from eratools import cache, diagnostics, dump, process
from eratools.errors import ToolError
from eratools.progress import note
from eratools.toolchain import Toolchain

from ..common.cases import DUMP, Case, Verdict
from . import ktap

# Added to tinyconfig. Without one of these, the campaign would say nothing.
_REQUIRED = ("64BIT", "PRINTK", "TTY", "SERIAL_8250", "SERIAL_8250_CONSOLE",
             "CC_OPTIMIZE_FOR_PERFORMANCE", "UBSAN", "UBSAN_BOUNDS", "UBSAN_TRAP", "FORTIFY_SOURCE",
             "KUNIT", "KUNIT_ALL_TESTS")
# More code and more tests, as far as the release has them.
_WANTED = ("UBSAN_SANITIZE_ALL", "UBSAN_SHIFT", "BUG", "MULTIUSER", "RUNTIME_TESTING_MENU", "NET",
           "INET", "CRYPTO", "CRYPTO_AES", "CRYPTO_SHA256", "CRYPTO_CHACHA20", "KERNEL_GZIP")
_UNWANTED = ("CC_OPTIMIZE_FOR_SIZE", "KERNEL_XZ", "WERROR", "MEMCPY_SLOW_KUNIT_TEST",
             "KUNIT_FAULT_TEST")

_BUILD_SECONDS, _BOOT_SECONDS = 6 * 3600, 1800
_IMAGE = "arch/x86/boot/bzImage"
_QEMU = ("qemu-system-x86_64", "-accel", "tcg", "-nodefaults", "-nic", "none", "-display", "none",
         "-serial", "stdio", "-m", "1024", "-no-reboot",
         "-append", "console=ttyS0 printk.time=0 kunit.enable=1 kunit_shutdown=reboot panic=-1")


def _newest_archive() -> Path:
    archives = list(Path("/usr/src").glob("linux-source-*.tar.xz"))
    if not archives:
        raise ToolError("the source of Linux not found: run scripts/install-packages kernel")
    return max(archives, key=lambda archive: list(map(int, re.findall(r"\d+", archive.name))))


def _unpacked(archive: Path) -> Path:
    def unpack(folder: Path) -> None:
        note(f"unpacking {archive}")
        process.check(["tar", "--extract", "--file", archive, "--strip-components=1"], folder)

    # Debian's updates keep the archive's name.
    name = f"{archive.name.removesuffix('.tar.xz')}-{archive.stat().st_size}"
    return cache.folder(f"linux/{name}", unpack)


def _make(tools: Toolchain, source: Path, objects: Path) -> list[str]:
    return ["make", "--silent", "-C", str(source), f"O={objects}", "ARCH=x86_64", f"CC={tools.cc}",
            f"HOSTCC={tools.cc}"]


def configure(tools: Toolchain, source: Path, objects: Path) -> None:
    process.check([*_make(tools, source, objects), "tinyconfig"])
    process.check([source / "scripts/config", "--file", objects / ".config",
                   *(word for name in (*_REQUIRED, *_WANTED) for word in ("--enable", name)),
                   *(word for name in _UNWANTED for word in ("--disable", name))])
    process.check([*_make(tools, source, objects), "olddefconfig"])
    settings = (objects / ".config").read_text().splitlines()
    if lacking := [name for name in _REQUIRED if f"CONFIG_{name}=y" not in settings]:
        raise ToolError(f"{source} cannot be configured with {', '.join(lacking)}")


def _build_and_boot(tools: Toolchain, source: Path, name: str, flags: list[str], jobs: int,
                    folder: Path) -> bool:
    """Leaves NAME-build.log and, if that succeeds, NAME-bzImage and NAME-console.log."""
    with cache.scratch() as objects:
        note(f"kernel: building the {name} one")
        configure(tools, source, objects)
        shutil.copy(objects / ".config", folder / "config")
        command = [*_make(tools, source, objects), f"--jobs={jobs}", f"KCFLAGS={' '.join(flags)}",
                   "bzImage"]
        # Run from make campaign-kernel, it must not inherit that make's variables.
        if not process.run(command, timeout=_BUILD_SECONDS, env={"MAKEFLAGS": ""},
                           log=folder / f"{name}-build.log").ok:
            return False
        image = shutil.copy(objects / _IMAGE, folder / f"{name}-bzImage")
    note(f"kernel: booting the {name} one")
    process.run([*_QEMU, "-kernel", image], timeout=_BOOT_SECONDS,
                log=folder / f"{name}-console.log")
    return True


def _log(folder: Path, name: str) -> str:
    return (folder / f"{name}.log").read_text(errors="replace")


def _plain(tools: Toolchain, source: Path, jobs: int) -> Path:
    def make(folder: Path) -> None:
        if not _build_and_boot(tools, source, "plain", [], jobs, folder):
            raise ToolError(f"plain GCC cannot build {source}; see {folder}/plain-build.log")
        if not ktap.read(_log(folder, "plain-console")).is_complete:
            raise ToolError(f"KUnit does not finish without ERA; see {folder}/plain-console.log")

    key = cache.digest(tools.version, source.name, *_REQUIRED, *_WANTED, *_UNWANTED, *_QEMU)
    return cache.folder(f"linux/plain-{key}", make)


def compare(folder: Path) -> Verdict:
    """Of the logs that both builds and boots have left in the folder."""
    plain, era = (ktap.read(_log(folder, f"{name}-console")) for name in ("plain", "era"))
    changed = ktap.differences(plain, era)
    warnings = diagnostics.newly_given(_log(folder, "plain-build"), _log(folder, "era-build"))
    problems = [problem for problem, found in (
        ("the plugin removed no check", not dump.read_totals(folder / DUMP)["removed"]),
        ("KUnit does not finish", not era.is_complete),
        (f"{len(changed)} of KUnit's results differ", changed),
        (f"{len(warnings)} new warnings", warnings)) if found]
    if problems:
        return Verdict("failed", "; ".join(problems), "\n".join([*warnings, *changed, ""]))
    counts = ", ".join(f"{count:,} {outcome}"
                       for outcome, count in Counter(era.outcomes.values()).most_common())
    return Verdict("passed", f"KUnit has {counts}, as without ERA; no new warning")


def _run(tools: Toolchain, archive: Path, jobs: int, work: Path) -> Verdict:
    source = _unpacked(archive)
    shutil.copytree(_plain(tools, source, jobs), work, dirs_exist_ok=True)
    if not _build_and_boot(tools, source, "era", tools.plugin_flags(work / DUMP), jobs, work):
        return Verdict("failed", "the build fails", _log(work, "era-build")[-8000:])
    return compare(work)


def cases(tools: Toolchain, jobs: int) -> list[Case]:
    if platform.machine() != "x86_64" or not tools.ask("-dumpmachine").startswith("x86_64"):
        raise ToolError("the kernel campaign takes a native compiler for x86-64")
    for program in ("make", "bc", "bison", "flex"):
        process.require(program, program)
    process.require("xz", "xz-utils")
    process.require(_QEMU[0], "qemu-system-x86")
    archive = _newest_archive()
    return [Case(archive.name.removesuffix(".tar.xz"), partial(_run, tools, archive, jobs))]
