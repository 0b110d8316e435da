"""GCC's test suites, unpacked from Debian's sources, and the support code of ACATS."""

import functools
import re
import shutil
from pathlib import Path

from eratools import cache, debian, process
from eratools.errors import ToolError
from eratools.progress import note
from eratools.toolchain import Toolchain

_FOLDERS = ("gcc.c-torture", "gcc.dg", "g++.dg", "c-c++-common", "gcc.target/i386", "gfortran.dg",
            "gnat.dg", "ada")


def _installed_archive(major: str) -> Path | None:
    return max(Path("/usr/src").glob(f"gcc-{major}/gcc-*.tar.xz"), default=None)


def _fetched_archive(major: str) -> Path:
    """Debian's source package wraps the same archive that gcc-N-source installs."""
    def fetch(folder: Path) -> None:
        note(f"fetching the source of gcc-{major}")
        with cache.scratch() as downloads:
            debian.download(f"gcc-{major}", downloads)
            process.check(["tar", "--extract", "--file", next(downloads.glob("*.orig.tar.*z")),
                           "--strip-components=1", "--wildcards", "*/gcc-*.tar.xz"], folder)

    return max(cache.folder(f"gcc-tests/archive-{major}", fetch).glob("gcc-*.tar.xz"))


@functools.cache
def _archive(major: str) -> Path:
    """The sources of that version or, failing that, of the newest one installed."""
    try:
        return _installed_archive(major) or _fetched_archive(major)
    except ToolError as error:
        other = _installed_archive("*")
        if other is None:
            raise ToolError(f"GCC's tests not found: install the Debian package "
                            f"gcc-{major}-source\n{error}") from None
        note(f"the sources of GCC {major} are neither installed nor served; using {other}")
        return other


def _unpacked(tools: Toolchain, suffix: str, members: list[str]) -> Path:
    archive = _archive(tools.major)

    def unpack(folder: Path) -> None:
        process.require("xz", "xz-utils")
        note(f"unpacking the tests in {archive}")
        process.check(["tar", "--extract", "--file", archive, "--strip-components=3",
                       "--wildcards", "--no-wildcards-match-slash", *members], folder)

    return cache.folder(f"gcc-tests/{archive.name.removesuffix('.tar.xz')}{suffix}", unpack)


def testsuite(tools: Toolchain) -> Path:
    return _unpacked(tools, "", [f"*/gcc/testsuite/{name}" for name in _FOLDERS])


def libgomp_testsuite(tools: Toolchain) -> Path:
    return _unpacked(tools, "-libgomp", ["*/libgomp/testsuite"])


def acats(tools: Toolchain) -> Path:
    """A copy of ACATS with its macros expanded, and its reporting packages built by plain GCC."""
    gnatchop, gnatmake = tools.gnat_tool("gnatchop"), tools.gnat_tool("gnatmake")
    ada = testsuite(tools) / "ada"
    # Later releases hold several versions of ACATS.
    original = ada / ("acats-2" if (ada / "acats-2").is_dir() else "acats")

    def prepare(folder: Path) -> None:
        note("preparing ACATS")
        shutil.copytree(original, folder, dirs_exist_ok=True)
        support = folder / "support"
        bits = 8 * int(process.check([tools.cc, "-E", "-dM", "-xc", "-"]).stdout
                       .partition("__SIZEOF_POINTER__")[2].split()[0])
        settings = {"DIR": folder, "BIT": bits, "INSN": "nop", "MAXINT": 2 ** (2 * bits - 1) - 1,
                    "MININT": -2 ** (2 * bits - 1)}
        for name in ("macro.dfs", "tsttests.dat"):
            text = (support / name).read_text("latin-1")
            for key, value in settings.items():
                text = text.replace(f"ACATS4GNAT{key}", str(value))
            (support / name.upper()).write_text(text, "latin-1")
        # This package names a C object by its path. The tests get it on their link line instead.
        process.check([tools.cc, "-c", folder / "tests/cd/cd300051.c"], support)
        impdef = support / "impdef.a"
        impdef.write_bytes(re.sub(rb"(?i)pragma Linker_Options[^;]*;", b"", impdef.read_bytes()))
        process.check([gnatchop, "-w", *support.glob("*.a"), *support.glob("*.ada")], support)
        process.check([gnatmake, "-gnatws", "macrosub.adb"], support)
        process.check(["./macrosub"], support)
        process.check([gnatchop, "-w", *support.glob("*.adt")], support)
        process.check([gnatmake, "-c", "-gnatws", "-gnato", "-gnatE", "report.adb", "tctouch.adb"],
                      support)

    return cache.folder(f"gcc-tests/acats-{cache.digest(tools.version, str(original))}", prepare)
