"""GCC's test suite, unpacked from Debian's gcc-N-source, and the support code of ACATS."""

import re
import shutil
from pathlib import Path

from .. import cache, process
from ..errors import ToolError
from ..progress import note
from ..toolchain import Toolchain

_FOLDERS = ("gcc.c-torture", "gcc.dg", "g++.dg", "c-c++-common", "gcc.target/i386", "gfortran.dg",
            "gnat.dg", "ada")


def testsuite(tools: Toolchain) -> Path:
    """The tests of the compiler's own version or, failing that, of the newest one installed."""
    archives = (sorted(Path("/usr/src").glob(f"gcc-{tools.major}/gcc-*.tar.xz"))
                or sorted(Path("/usr/src").glob("gcc-*/gcc-*.tar.xz")))
    if not archives:
        raise ToolError(f"GCC's tests not found: install the Debian package "
                        f"gcc-{tools.major}-source")

    def unpack(folder: Path) -> None:
        process.require("xz", "xz-utils")
        note(f"unpacking the tests in {archives[-1]}")
        process.check(["tar", "--extract", "--file", archives[-1], "--strip-components=3",
                       "--wildcards", "--no-wildcards-match-slash",
                       *(f"*/gcc/testsuite/{name}" for name in _FOLDERS)], folder)

    return cache.folder(f"gcc-tests/{archives[-1].name.removesuffix('.tar.xz')}", unpack)


def gnat_tool(tools: Toolchain, name: str) -> str:
    tools.require_language("ada")
    process.require(f"{name}-{tools.major}", f"gnat-{tools.major}")
    return f"{name}-{tools.major}"


def acats(tools: Toolchain, original: Path) -> Path:
    """A copy of ACATS with its macros expanded, and its reporting packages built by plain GCC."""
    gnatchop, gnatmake = gnat_tool(tools, "gnatchop"), gnat_tool(tools, "gnatmake")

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
