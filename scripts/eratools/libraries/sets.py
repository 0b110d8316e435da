"""The libraries, in three sets. In each the slowest come first, so that jobs end together.

The plugin is tuned on `real` and `tuning`. `unseen` shows how far that carries over to other code,
and only for as long as nobody tunes on it.
"""

from ..workloads import TRAPPING_FLAGS
from .library import Library

_ASSERTIONS = "-D_GLIBCXX_ASSERTIONS"
_BOUNDS = "-fcheck=bounds"

_BOOST = {"libboost-dev": "usr/include/boost/version.hpp"}
_EIGEN = {"libeigen3-dev": "usr/include/eigen3/Eigen"}
_STB = {"libstb-dev": "usr/include/stb/stb_image.h"}
_LAPACK = {f"lib{name}-dev": f"usr/lib/*/lib{name}.so" for name in ("lapack", "blas")}
_XMLADA = {f"libxmlada-{part}*-dev": f"usr/share/ada/adainclude/xmlada_{part}"
           for part in ("sax", "input", "unicode")}


def _sources(folder: str, names: str) -> str:
    return " ".join(f"{{source}}/{folder}{name}" for name in names.split())


_REAL = {
    "ada-xml": Library(
        "ada", "{drivers}/ada_xml/main.adb", {"ada-xml": "3"}, unchecked="-gnatp", packages=_XMLADA,
        flags=" ".join(["-gnatn", *(f"-I/{folder}" for folder in _XMLADA.values())])),
    "eigen-dense": Library(
        "c++", "{drivers}/eigen_dense.cc", {"eigen-dense": "150 24"}, edge_runs=("2 1", "2 67"),
        flags="-I/usr/include/eigen3", unchecked="-DNDEBUG", packages=_EIGEN),
    "healpix": Library(
        "fortran", _sources("src/f90/mod/", """
            healpix_types.F90 extension.F90 long_intrinsic.F90 misc_utils.F90 bit_manipulation.F90
            indmed.f90 statistics.f90 num_rec.F90 pix_tools.F90 mask_tools.F90 healpix_fft.F90"""),
        {"healpix": "2"}, flags="-DGFORTRAN", checked=_BOUNDS, source="healpix-fortran",
        # The driver does not reach the routines that need the rest of the library.
        link="{drivers}/healpix_main.f90 -no-pie -Wl,--unresolved-symbols=ignore-in-object-files"),
    "eigen-sparse": Library(
        "c++", "{drivers}/eigen_sparse.cc", {"eigen-sparse": "3"}, flags="-I/usr/include/eigen3",
        unchecked="-DNDEBUG", packages=_EIGEN),
    "json": Library(
        "c++", "{drivers}/json.cc", {"json": "4"}, checked=_ASSERTIONS, unchecked="-DNDEBUG",
        packages={"nlohmann-json3-dev": "usr/include/nlohmann/json.hpp"}),
    "regex": Library("c++", "{drivers}/regex.cc", {"regex": "2"}, checked=_ASSERTIONS),
    "boost-graph": Library(
        "c++", "{drivers}/bgl.cc", {"boost-graph": "3"}, flags="-DNDEBUG", checked=_ASSERTIONS,
        packages=_BOOST),
    "lz4": Library(
        "c", _sources("lib/", "lz4.c lz4hc.c"), {"lz4": "2"}, flags="-I{source}/lib",
        checked=TRAPPING_FLAGS, link="{drivers}/lz4_main.c", source="lz4"),
    "stb": Library(
        "c", "{drivers}/stb_impl.c", {"jpeg": "8 jpeg", "png": "5 png"}, flags="-DNDEBUG",
        checked=TRAPPING_FLAGS, link="{drivers}/stb_main.c", packages=_STB),
    "ada-containers": Library(
        "ada", "{drivers}/ada_containers/main.adb", {"ada-containers": "6"}, flags="-gnatn",
        unchecked="-gnatp"),
    "lbfgsb": Library(
        "fortran", "{source}/lbfgsb.f", {"lbfgsb": "60"}, checked=_BOUNDS, source="lbfgsb",
        link="{drivers}/lbfgsb_main.f90 {source}/timer.f -llapack -lblas", packages=_LAPACK),
}

_TUNING = {
    "ada-matrices": Library(
        "ada", "{drivers}/tuning/ada_matrices/main.adb", {"ada-matrices": "6 40"}, flags="-gnatn",
        unchecked="-gnatp"),
    "stb-write": Library(
        "c", "{drivers}/tuning/stb_write_impl.c", {"stb-write": "2"}, flags="-DNDEBUG",
        checked=TRAPPING_FLAGS, link="{drivers}/tuning/stb_write_main.c", packages=_STB),
    "rapidjson": Library(
        "c++", "{drivers}/tuning/rapidjson.cc", {"rapidjson": "5"}, checked=_ASSERTIONS,
        unchecked="-DNDEBUG", packages={"rapidjson-dev": "usr/include/rapidjson/document.h"}),
    "containers": Library(
        "c++", "{drivers}/tuning/containers.cc", {"containers": "3"}, checked=_ASSERTIONS),
    "ada-ordered": Library(
        "ada", "{drivers}/tuning/ada_ordered/main.adb", {"ada-ordered": "5"}, flags="-gnatn",
        unchecked="-gnatp"),
    "eigenvalues": Library(
        "fortran", _sources("SRC/", """
            dsytd2.f dorg2r.f dsteqr.f dlasr.f dgebal.f dgehd2.f dlahqr.f dlarf.f dlarfg.f"""),
        {"eigenvalues": "3"}, checked=_BOUNDS, source="lapack", packages=_LAPACK,
        link="{drivers}/tuning/eigenvalues_main.f90 -llapack -lblas"),
    "toml": Library(
        "c++", "{drivers}/tuning/toml.cc", {"toml": "3"}, checked=_ASSERTIONS, unchecked="-DNDEBUG",
        packages={"libtomlplusplus-dev": "usr/include/toml++/toml.h"}),
    "ublas": Library(
        "c++", "{drivers}/tuning/ublas.cc", {"ublas": "15 100"}, checked=_ASSERTIONS,
        unchecked="-DNDEBUG", packages=_BOOST),
    "zlib": Library(
        "c", _sources("", """
            adler32.c compress.c crc32.c deflate.c inffast.c inflate.c inftrees.c trees.c uncompr.c
            zutil.c"""),
        {"zlib": "2"}, flags="-I{source}", checked=TRAPPING_FLAGS, source="zlib",
        link="{drivers}/tuning/zlib_main.c"),
    "ada-graphs": Library(
        "ada", "{drivers}/tuning/ada_graphs/main.adb", {"ada-graphs": "5"}, flags="-gnatn",
        unchecked="-gnatp"),
    "tmglib": Library(
        "fortran", _sources("TESTING/MATGEN/", """
            dlatms.f dlatmr.f dlatm1.f dlatm2.f dlatm3.f dlagge.f dlagsy.f dlarot.f dlarnd.f
            dlaran.f"""),
        {"tmglib": "6"}, checked=_BOUNDS, source="lapack", packages=_LAPACK,
        link="{drivers}/tuning/tmglib_main.f90 -llapack -lblas"),
    "nanoflann": Library(
        "c++", "{drivers}/tuning/nanoflann.cc", {"nanoflann": "3"}, checked=_ASSERTIONS,
        unchecked="-DNDEBUG", packages={"libnanoflann-dev": "usr/include/nanoflann.hpp"}),
}

_UNSEEN = {
    "rtree": Library(
        "c++", "{drivers}/unseen/rtree.cc", {"rtree": "2"}, checked=_ASSERTIONS,
        unchecked="-DNDEBUG", packages=_BOOST,
        suits_clang=False),  # It refuses the enumerations of Boost 1.74's MPL.
    "fmt": Library(
        "c++", "{drivers}/unseen/fmt.cc", {"fmt": "3"}, checked=_ASSERTIONS, unchecked="-DNDEBUG",
        packages={"libfmt-dev": "usr/include/fmt/format.h"}),
    "ada-lists": Library(
        "ada", "{drivers}/unseen/ada_lists/main.adb", {"ada-lists": "4"}, flags="-gnatn",
        unchecked="-gnatp"),
    "robin-map": Library(
        "c++", "{drivers}/unseen/robin_map.cc", {"robin-map": "3"},
        checked=f"{_ASSERTIONS} -DTSL_DEBUG", unchecked="-DNDEBUG",
        packages={"robin-map-dev": "usr/include/tsl/robin_map.h"}),
    "giflib": Library(
        "c", _sources("", """
            dgif_lib.c egif_lib.c gifalloc.c gif_hash.c openbsd-reallocarray.c quantize.c"""),
        {"giflib": "2"}, flags="-I{source}", checked=TRAPPING_FLAGS, source="giflib",
        link="{drivers}/unseen/giflib_main.c"),
    "tridiagonal": Library(
        "fortran", _sources("SRC/", """
            dstebz.f dlaebz.f dstein.f dlagtf.f dlagts.f dlasq1.f dlasq2.f dlasq3.f dlasq4.f
            dlasq5.f dlasq6.f"""),
        {"tridiagonal": "6"}, checked=_BOUNDS, source="lapack", packages=_LAPACK,
        link="{drivers}/unseen/tridiagonal_main.f90 -llapack -lblas"),
}

SETS = {"real": _REAL, "tuning": _TUNING, "unseen": _UNSEEN}
LIBRARIES = {name: library for members in SETS.values() for name, library in members.items()}
