"""Building from a clone or a tarball of the last commit, and installing into a private /usr."""

from pathlib import Path

from installed import CHECKOUT, MAJOR, InstalledTest

# Each test builds the whole plugin, and that is quickest without optimization.
QUICKLY = ("CFLAGS=-O0", "CXXFLAGS=-O0", "LTO=")
GCC = f"gcc-{MAJOR}"
# Debian ships the releases in pairs.
OTHER_GCC = f"gcc-{MAJOR + 1 if MAJOR % 2 else MAJOR - 1}"


class Packages(InstalledTest):
    def setUp(self) -> None:
        super().setUp()
        self.need("git", GCC)
        if not (CHECKOUT / ".git").exists():
            self.skipTest("this is no git checkout")

    def clone(self) -> Path:
        self.output("git", "clone", "--depth=1", CHECKOUT.as_uri(), "clone")
        return self.folder / "clone"

    def tarball(self) -> Path:
        self.make("dist", inside=self.clone())
        return next(self.folder.glob("clone/era-*.tar.gz"))

    def test_debian_package_from_a_clone(self) -> None:
        self.need("dpkg-buildpackage", "dh_python3", "lintian", OTHER_GCC)
        clone = self.clone()
        self.output("dpkg-buildpackage", "--no-sign", inside=clone,
                    DEB_BUILD_OPTIONS="noopt noautodbgsym parallel=2", DEB_CXXFLAGS_APPEND="-g0")
        self.assertEqual(self.output("git", "status", "--porcelain", inside=clone), "")
        self.output("lintian", "--allow-root", "--fail-on=error", *self.folder.glob("*.changes"))
        [package] = self.folder.glob("*.deb")
        for compiler in (GCC, OTHER_GCC):
            version = self.output("dpkg-query", "--show", "--showformat=${Version}", compiler)
            for field, relation in (("Depends", "="), ("Breaks", "<<"), ("Breaks", ">>")):
                self.assertIn(f"{compiler} ({relation} {version})",
                              self.output("dpkg-deb", "--field", package, field))

        self.enter_sandbox()
        self.output("rm", "-rf", clone)
        self.output("dpkg", "--install", package)
        for flag in ("-fplugin=era.so", "-fplugin=era", "-specs=/usr/share/era/era.specs"):
            self.assert_compiler_optimizes(OTHER_GCC, flag)
            self.assert_compiler_optimizes(GCC, flag, "-include", "era.h",
                                           "-fplugin-arg-era-report=../reports")
        self.assertIn("removed", self.output("era-report", "reports"))
        self.output("era-rebuild", "--help")
        contents = self.output("dpkg-deb", "--contents", package)
        for page in ("man7/era.7", "man1/era-report.1", "man1/era-rebuild.1"):
            self.assertIn(f"/usr/share/man/{page}.gz", contents)
        self.assertIn("a Debian package", self.make("uninstall", "PREFIX=/usr", status=2))
        self.output("dpkg", "--purge", "gcc-era")
        self.output("test", "!", "-e", "/usr/share/era")

    def test_another_release_from_a_tarball_lives_beside_this_one(self) -> None:
        self.need(OTHER_GCC.replace("gcc", "g++"))
        self.enter_sandbox()
        self.output("tar", "--extract", "--file", self.tarball())
        [source] = self.folder.glob("era-*")
        self.make("install", "PREFIX=/usr", f"CC={OTHER_GCC}", *QUICKLY, inside=source)
        self.output("rm", "-rf", source)
        self.assertIn("has no build", self.output(GCC, "-fplugin=era.so", "-fsyntax-only",
                                                  "-xc", "-", status=1))
        self.make("install", "PREFIX=/usr", f"CC={GCC}")
        for compiler in (OTHER_GCC, GCC):
            for flag in ("-fplugin=era.so", "-fplugin=era"):
                self.assert_compiler_optimizes(compiler, flag)
        self.make("uninstall", "PREFIX=/usr", f"CC={GCC}")
        self.assert_compiler_optimizes(OTHER_GCC, "-fplugin=era")

    def test_cross_compiler_lives_beside_the_native_one_of_its_version(self) -> None:
        cross = f"aarch64-linux-gnu-{GCC}"
        self.need(cross, "qemu-aarch64")
        self.make("install", f"PREFIX={self.prefix}", f"CC={GCC}")
        emulator = ("qemu-aarch64",)
        self.assertIn("has no build", self.assert_compiler_optimizes(
            cross, "-static", self.specs, runner=emulator, expected=False))
        self.make("install", f"PREFIX={self.prefix}", f"CC={cross}", *QUICKLY, inside=self.clone())
        self.assert_compiler_optimizes(cross, "-static", self.specs, runner=emulator)
        self.assert_compiler_optimizes(GCC, self.specs)
        for test in ("versioning/counters.c", "wrong-code/guard-runs-too-much.c"):
            dump = self.output(cross, "-O2", "-static", "-fchecking", self.specs,
                               "-fplugin-arg-era-dump", CHECKOUT / "testsuite/era" / test)
            self.assertIn("era: versioning:", dump)
            self.output(*emulator, "./a.out")

    def test_rpm_from_a_tarball(self) -> None:
        self.need("rpmbuild", "rpm2archive")
        self.output("rpmbuild", "-tb", "--nodeps", f"--define=_topdir {self.folder}/rpm",
                    "--define=optflags -O0", self.tarball(), HOME=str(self.folder))
        [package] = self.folder.glob("rpm/RPMS/*/gcc-era-[0-9]*.rpm")
        needs = self.output("rpm", "--query", "--requires", package, HOME=str(self.folder))
        self.assertRegex(needs, rf"(?m)^gcc\S* = {self.output('gcc', '-dumpfullversion').strip()}")
        self.output("sh", "-c", 'rpm2archive - <"$0" | tar --extract --gzip', package)
        self.assertTrue((self.folder / "usr/lib/rpm/macros.d/macros.era").exists())
        self.assert_compiler_optimizes("gcc", f"-fplugin={next(self.folder.glob('usr/*/era.so'))}")
