"""The third-party libraries: what each needs, and how it is built with its checks on."""

from dataclasses import dataclass, field
from pathlib import Path

from eratools import debian
from eratools.cli import CHECKOUT
from eratools.process import Command
from eratools.toolchain import Toolchain

from ..gcc import gcc_sources

DRIVERS = CHECKOUT / "bench/workloads/libraries"

_RUNTIMES = {"c": ["-lm"], "c++": ["-shared-libgcc", "-lstdc++", "-lm"],
             "fortran": ["-lgfortran", "-lm"]}
_ASSERTIONS = "-D_GLIBCXX_ASSERTIONS"
_UBSAN = "-fsanitize=bounds,signed-integer-overflow,shift -fsanitize-undefined-trap-on-error"
_EIGEN = {"libeigen3-dev": "usr/include/eigen3/Eigen"}
_XMLADA = {f"libxmlada-{part}*-dev": f"usr/share/ada/adainclude/xmlada_{part}"
           for part in ("sax", "input", "unicode")}
_HEALPIX = ("healpix_types.F90 extension.F90 long_intrinsic.F90 misc_utils.F90 "
            "bit_manipulation.F90 indmed.f90 statistics.f90 num_rec.F90 pix_tools.F90 "
            "mask_tools.F90 healpix_fft.F90")


@dataclass(frozen=True)
class Library:
    """In the texts, {drivers} is DRIVERS, and {source} the tree of `source`."""

    language: str
    files: str
    flags: str
    runs: tuple[str, ...]  # The arguments of each run, of which the first is its rounds.
    link: str = ""  # Built by plain GCC, without checks.
    source: str = ""  # A Debian source package.
    packages: dict[str, str] = field(default_factory=dict)  # Each with a file that it installs.

    def missing_packages(self) -> list[str]:
        return [name for name, file in self.packages.items() if not any(Path("/").glob(file))]

    def _words(self, text: str) -> list[str]:
        source = debian.source(self.source) if self.source else ""
        return [word.format(drivers=DRIVERS, source=source) for word in text.split()]

    def build(self, tools: Toolchain, level: str, more: list[str]) -> list[Command]:
        """The commands that make ./driver."""
        tools.require_language(self.language)
        files, flags = self._words(self.files), self._words(self.flags)
        search = [flag for flag in flags if flag.startswith("-I")]
        if self.language == "ada":
            return [[gcc_sources.gnat_tool(tools, "gnatmake"), f"--GCC={tools.cc}", "-q", *search,
                     *files, "-o", "driver", "-cargs", level, *flags, *more]]
        objects = [f"{Path(file).stem}.o" for file in files]
        steps: list[Command] = [[tools.cc, "-w", "-c", level, *flags, *more, file]
                                for file in files]
        return [*steps, [tools.cc, "-w", level, *search, *objects, *self._words(self.link),
                         *_RUNTIMES[self.language], "-o", "driver"]]


# The slowest come first, so that parallel jobs end together.
LIBRARIES = {
    "ada-xml": Library("ada", "{drivers}/ada_xml/main.adb",
                       " ".join(["-gnatn", *(f"-I/{folder}" for folder in _XMLADA.values())]),
                       ("3",), packages=_XMLADA),
    "eigen-dense": Library("c++", "{drivers}/eigen_dense.cc", "-I/usr/include/eigen3",
                           ("20 24", "2 1", "2 67"), packages=_EIGEN),
    "healpix": Library(
        "fortran", " ".join(f"{{source}}/src/f90/mod/{name}" for name in _HEALPIX.split()),
        "-DGFORTRAN -fcheck=bounds", ("2",), source="healpix-fortran",
        # The driver does not reach the routines that need the rest of the library.
        link="{drivers}/healpix_main.f90 -no-pie -Wl,--unresolved-symbols=ignore-in-object-files"),
    "eigen-sparse": Library("c++", "{drivers}/eigen_sparse.cc", "-I/usr/include/eigen3", ("3",),
                            packages=_EIGEN),
    "json": Library("c++", "{drivers}/json.cc", _ASSERTIONS, ("4",),
                    packages={"nlohmann-json3-dev": "usr/include/nlohmann/json.hpp"}),
    "regex": Library("c++", "{drivers}/regex.cc", _ASSERTIONS, ("2",)),
    "boost-graph": Library("c++", "{drivers}/bgl.cc", f"-DNDEBUG {_ASSERTIONS}", ("3",),
                           packages={"libboost-dev": "usr/include/boost/graph"}),
    "lz4": Library("c", "{source}/lib/lz4.c {source}/lib/lz4hc.c", f"-I{{source}}/lib {_UBSAN}",
                   ("2",), link="{drivers}/lz4_main.c", source="lz4"),
    "stb": Library("c", "{drivers}/stb_impl.c", f"-DNDEBUG {_UBSAN}", ("2 jpeg", "2 png"),
                   link="{drivers}/stb_main.c",
                   packages={"libstb-dev": "usr/include/stb/stb_image.h"}),
    "ada-containers": Library("ada", "{drivers}/ada_containers/main.adb", "-gnatn", ("6",)),
    "lbfgsb": Library("fortran", "{source}/lbfgsb.f", "-fcheck=bounds", ("60",), source="lbfgsb",
                      link="{drivers}/lbfgsb_main.f90 {source}/timer.f -llapack -lblas",
                      packages={f"lib{name}-dev": f"usr/lib/*/lib{name}.so"
                                for name in ("lapack", "blas")}),
}
