"""The recipes of docs/distributions.md, and what must stay the same under them."""

import re
import shutil
from pathlib import Path

from installed import CC, CHECKOUT, TESTSUITE, InstalledTest


class Builds(InstalledTest):
    def setUp(self) -> None:
        super().setUp()
        self.use_shared_installation()
        self.project = self.copy_project()
        self.environment |= {"CC": CC, "HOME": str(self.folder), "XDG_CONFIG_HOME": "",
                             "PKG_CONFIG_PATH": f"{self.prefix}/share/pkgconfig"}

    def follow(self, heading: str, project: Path | None = None, flags: str | None = None) -> str:
        manual = (CHECKOUT / "docs/distributions.md").read_text()
        [recipe] = re.findall(rf"### {heading}\n\n((?:    .*\n)+)", manual)
        recipe = recipe.replace("/usr/", f"{self.prefix}/").replace("    gcc ", f"{CC} ")
        return self.output("sh", "-ec", recipe, inside=project or self.project,
                           ERA=self.specs if flags is None else flags)

    def test_make(self) -> None:
        self.follow("Make")
        self.assert_optimized(self.project / "main")

    def test_make_without_the_flag(self) -> None:
        self.follow("Make", flags="")
        self.assert_optimized(self.project / "main", expected=False)

    def test_cmake(self) -> None:
        self.need("cmake")
        self.follow("CMake")
        self.assert_optimized(self.project / "build/main")

    def test_meson(self) -> None:
        self.need("meson")
        self.follow("Meson")
        self.assert_optimized(self.project / "build/main")

    def test_pkg_config(self) -> None:
        self.need("pkg-config")
        self.follow("pkg-config")
        self.assert_optimized(self.project / "main")
        self.assertEqual(f"-specs={self.output('pkg-config', '--variable=specs', 'era')}",
                         f"{self.specs}\n")

    def test_autotools_find_the_same_and_libtool_passes_the_flag_to_the_link(self) -> None:
        self.need("autoreconf", "libtoolize")
        self.output("autoreconf", "--install", inside=self.project)
        plain = Path(shutil.copytree(self.project, self.folder / "plain"))
        answers = []
        for project, flags in ((plain, "-flto"), (self.project, f"-flto {self.specs}")):
            log = self.follow("Autotools", project, flags)
            answers.append((re.findall(r"(?m)^checking .*", log),
                            (project / "config.h").read_text()))
            self.assert_optimized(project / ".libs/libsearch.so", expected=project != plain)
        self.assertGreater(len(answers[0][0]), 50)
        self.assertEqual(*answers)

    def test_gnatmake(self) -> None:
        self.need("gnatmake")
        if self.output("gnatmake", "--version").split()[1] != self.output(
                CC, "-dumpfullversion").strip():
            self.skipTest("gnatmake runs another GCC")
        source = (TESTSUITE / "era/checks/ada_index.adb").read_text()
        (self.project / "main.adb").write_text(re.sub(r"(?i)\bada_index\b", "Main", source))
        log = self.follow("gnatmake", flags=f"{self.specs} -fplugin-arg-era-dump")
        self.assertRegex(log, r"main.adb:\d+:\d+: era: check: removed")
        self.output("./main", inside=self.project)

    def test_dpkg_buildflags(self) -> None:
        self.need("dpkg-buildflags")
        self.follow("Debian packages")
        for name in ("CFLAGS", "CXXFLAGS", "FFLAGS", "FCFLAGS", "LDFLAGS"):
            self.assertIn(self.specs, self.output("dpkg-buildflags", "--get", name).split())
        self.output("sh", "-c", 'eval "make $(dpkg-buildflags --export=cmdline)"',
                    inside=self.project)
        self.assert_optimized(self.project / "main")

    def test_rpm_macro(self) -> None:
        self.need("rpmbuild")
        (self.folder / "search.spec").write_text(
            "%era_enable\nName: search\nVersion: 1\nRelease: 1\nSummary: s\nLicense: MIT\n"
            f"%description\n%build\n%set_build_flags\nmake -C {self.project}\n")
        log = self.output("rpmbuild", f"--load={self.prefix}/share/era/macros.era", "-bc",
                          "--nodeps", "search.spec")
        self.assertRegex(log, f"LDFLAGS=.*{re.escape(self.specs)}")
        self.assert_optimized(self.project / "main")

    def test_two_folders_build_the_same(self) -> None:
        for extra in ("-fno-lto", "-flto"):
            programs = []
            for project in (self.project, self.copy_project(f"a-longer-name{extra}")):
                self.output(CC, "-O2", "-g", f"-ffile-prefix-map={project}=.", self.specs, extra,
                            "main.c", "search.c", "-o", "main", inside=project)
                self.assert_optimized(project / "main")
                programs.append((project / "main").read_bytes())
            self.assertTrue(programs[0] == programs[1], extra)

    def install_idle_plugin(self) -> None:
        """As an upgrade would, with the very same loader."""
        build = self.folder / "build"
        build.mkdir(exist_ok=True)
        shutil.copy(self.prefix / "lib/era/era.so", build / "loader.so")
        shutil.copy(next(self.prefix.glob("lib/era/*/compiler")), build)
        self.output(CC, "-shared", "-fPIC", TESTSUITE / "install/idle_plugin.c", "-o",
                    build / "era.so")
        self.make("install", f"PREFIX={self.prefix}", f"BUILD={build}",
                  *(f"--old-file={file}" for file in build.iterdir()))

    def test_ccache_notices_a_new_plugin(self) -> None:
        self.need("ccache")
        self.prefix = self.folder / "prefix"
        for method in ("mtime", "content"):
            self.environment |= {"CCACHE_DIR": str(self.folder / method),
                                 "CCACHE_COMPILERCHECK": method}
            command = ("ccache", CC, "-O2", self.specs, "-c", CHECKOUT / "examples/search.c")
            self.install()
            self.output(*command)
            self.output(*command)
            self.assertIn("direct_cache_hit\t1", self.output("ccache", "--print-stats"))
            self.assert_optimized("search.o")
            self.install_idle_plugin()
            self.output(*command)
            self.assert_optimized("search.o", expected=False)
