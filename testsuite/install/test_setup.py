"""scripts/install-packages, with stand-ins for apt and dpkg; and with-gcc, short of a tree."""

import shutil

from eratools import debian
from eratools.trees.main import groups_for
from installed import CC, CHECKOUT, InstalledTest

_TOOLS = ("bash", "env", "cat", "comm", "dirname", "sed", "sort", "tr")


class InstallPackages(InstalledTest):
    def setUp(self) -> None:
        super().setUp()
        self.programs = self.folder / "bin"
        self.programs.mkdir()
        self.provide(*_TOOLS)

    def provide(self, *names: str) -> None:
        for name in names:
            (self.programs / name).symlink_to(shutil.which(name) or name)

    def fake(self, name: str, script: str) -> None:
        (self.programs / name).write_text(f"#!/bin/sh\n{script}\n")
        (self.programs / name).chmod(0o755)

    def be_debian(self, version: str, *installed: str) -> None:
        self.fake("gcc", f"echo {version}")
        self.fake("dpkg-query", f"for name in {' '.join(installed)}; do for pattern; do "
                  "case $name in $pattern) echo installed $name; esac; done; done")
        self.fake("apt-get", 'echo apt-get "$@"')
        self.fake("sudo", '"$@"')

    def install_packages(self, *arguments: str, status: int = 0, **environment: str) -> str:
        return self.output(CHECKOUT / "scripts/install-packages", *arguments, status=status,
                           PATH=str(self.programs), **environment)

    def test_packages_follow_the_compiler(self) -> None:
        self.be_debian("14.2.0", "make", "binutils", "gcc", "gcc-14", "g++")
        self.assertEqual(self.install_packages("--list", "demo").split(),
                         ["g++-14", "gcc-14-plugin-dev", "libgmp-dev"])
        self.assertIn("gcc-13-plugin-dev", self.install_packages("--list", "demo", CC="gcc-13"))
        self.assertRegex(self.install_packages("demo"), r"apt-get .* install .*gcc-14-plugin-dev")

    def test_nothing_is_run_as_root_if_all_is_there(self) -> None:
        self.be_debian("14.2.0")
        self.be_debian("14.2.0", *self.install_packages("--list", "test").split())
        self.assertNotIn("apt-get", self.install_packages("test"))
        self.assertEqual(self.install_packages("--quiet", "test"), "")

    def test_newcomer_needs_no_heavy_tools(self) -> None:
        self.be_debian("12.2.0")
        for heavy in ("chromium", "rpm", "gcc-12-aarch64-linux-gnu"):
            self.assertNotIn(heavy, self.install_packages("--list", "test").split())
            self.assertIn(heavy, self.install_packages("--list", "test-all").split())

    def test_ada_compiler_of_another_release_stays(self) -> None:
        self.be_debian("14.2.0", "gnat-14")
        self.assertNotIn("gnat", self.install_packages("--list", "test", CC="gcc-13"))

    def test_another_distribution_is_told_what_it_lacks(self) -> None:
        self.provide("make", "objdump")
        compiler = shutil.which(CC) or CC
        self.assertEqual(self.install_packages("demo", CC=compiler), "")
        advice = self.install_packages("test", status=1, CC=compiler)
        self.assertRegex(advice, r"Fedora.*\n +DejaGnu +dejagnu")
        self.assertNotIn("gcc-plugin-devel", advice)
        self.assertIn("gcc-plugin-devel", self.install_packages("demo", status=1))

    def test_bad_input(self) -> None:
        self.be_debian("14.2.0")
        self.assertIn("no group is called 'x'", self.install_packages("demo", "x", status=1))
        self.assertIn("not a working GCC", self.install_packages("demo", status=1, CC="absent"))


class WithGcc(InstalledTest):
    def test_bad_input_is_refused_before_a_tree_is_made(self) -> None:
        refusals = {"17 true": "invalid choice", "14": "name a command",
                    "--bind absent 14 true": "there is no folder", "--bind /usr 14 true": "hide"}
        for arguments, message in refusals.items():
            self.assertIn(message, self.output(CHECKOUT / "scripts/with-gcc", *arguments.split(),
                                               status=2, ERA_SOURCES=str(self.folder)))
        self.assertFalse((self.folder / "trees").exists())

    def test_commands_get_their_packages(self) -> None:
        for command, groups in (("make -j2 check-order", ["test"]), ("scripts/bench", ["bench"]),
                                ("scripts/campaign kernel -j2", ["kernel"]), ("make", []),
                                ("make campaign-generated", ["generator"]),
                                ("scripts/campaign gcc-tests", ["campaigns"])):
            self.assertEqual(groups_for(command.split()), groups)

    def mirror(self, name: str, text: str) -> str | None:
        file = self.folder / name
        file.parent.mkdir(exist_ok=True)
        file.write_text(text)
        return debian.mirror_in(self.folder, "trixie")

    def test_mirror_is_that_of_the_main_archive(self) -> None:
        self.assertIsNone(self.mirror("sources.list", "deb http://a.invalid trixie-security main"))
        self.assertEqual(self.mirror("sources.list", "deb http://vendor.invalid stable main\n"
                                     "deb cdrom:x trixie main\n"
                                     "deb [arch=amd64] http://b.invalid trixie main\n"),
                         "http://b.invalid")
        (self.folder / "mirrors").write_text("# Nearest first.\nhttp://c.invalid\tpriority:1\n")
        self.assertEqual(self.mirror("sources.list.d/debian.sources",
                                     f"Types: deb\nURIs: mirror+file:{self.folder}/mirrors\n"
                                     "Suites: trixie trixie-updates\nComponents: main\n"),
                         "http://c.invalid")
