"""The translation units of outside programs, as the benchmarks and campaigns compile them."""

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from . import cache, debian, process
from .errors import ToolError
from .progress import note
from .toolchain import Toolchain

GNAT_LIBRARY_FLAGS = "-gnatg -gnatws -gnatyN"
TRAPPING_FLAGS = ("-fsanitize=bounds,signed-integer-overflow,shift "
                  "-fsanitize-undefined-trap-on-error")


@dataclass(frozen=True)
class Unit:
    source: Path
    flags: tuple[str, ...]

    def command(self, cc: str, *more: str) -> list[str]:
        return [cc, *self.flags, *more, str(self.source)]


def units(sources: Iterable[Path], flags: str) -> list[Unit]:
    found = [Unit(source, tuple(flags.split())) for source in sources]
    for unit in found:
        if not unit.source.is_file():
            raise ToolError(f"{unit.source} is missing: this version is not supported")
    return found


def lua() -> list[Unit]:
    sources = sorted(debian.source("lua5.4").glob("src/*.c"))
    # Debian's luaconf.h includes a header that its packaging generates.
    generated = cache.folder("lua-include", lambda folder: (
        folder / "lua5.4-deb-multiarch.h").touch())
    flags = ("-O2", "-DLUA_COMPAT_5_3", "-DLUA_USE_POSIX", '-DDEB_HOST_MULTIARCH="none"',
             f"-I{generated}")
    return [Unit(source, flags) for source in sources if source.name != "luac.c"]


def bzip2() -> list[Unit]:
    names = "blocksort bzip2 bzlib compress crctable decompress huffman randtable".split()
    return units((debian.source("bzip2") / f"{name}.c" for name in names),
                 "-O2 -D_FILE_OFFSET_BITS=64")


def sqlite() -> list[Unit]:
    tree = debian.source("sqlite3")

    def amalgamate(folder: Path) -> None:
        process.require("make", "make")
        process.require("tclsh", "tcl")
        note("making the SQLite amalgamation")
        process.check(["make", "-f", tree / "Makefile.linux-gcc", f"TOP={tree}", "sqlite3.c"],
                      folder)

    return units([cache.folder("sqlite-amalgamation", amalgamate) / "sqlite3.c"], "-O2")


def ada_corpus(tools: Toolchain) -> list[Unit]:
    tools.require_language("ada")
    library = Path(tools.ask("-print-file-name=adainclude"))
    names = "a-strsea a-strfix a-strsup a-textio g-hesora s-regpat".split()
    return units((library / f"{name}.adb" for name in names),
                 f"-O2 -fno-ivopts {GNAT_LIBRARY_FLAGS}")


def fortran_corpus(tools: Toolchain) -> list[Unit]:
    tools.require_language("fortran")
    tree = debian.source("lapack")
    blas = "dgemm dgemv dtrsv daxpy dger dsymv dtrmm dsyr2 dgbmv ddot".split()
    lapack = "dgetf2 dlaswp dlacpy dlange dgtsv dpotf2 dlasrt".split()
    return units([*(tree / f"BLAS/SRC/{name}.f" for name in blas),
                  *(tree / f"SRC/{name}.f" for name in lapack)], "-O2 -fno-ivopts -fcheck=bounds")


def cxx_corpus(tools: Toolchain) -> list[Unit]:
    tools.require_language("c++")
    tree = debian.source("ninja-build")
    names = "edit_distance util graph deps_log string_piece_util clparser depfile_parser".split()
    return units((tree / f"src/{name}.cc" for name in names),
                 "-O2 -fno-ivopts -D_GLIBCXX_ASSERTIONS")
