"""What make install writes, and what make uninstall takes away."""

import re
from pathlib import Path

from installed import CC, CHECKOUT, InstalledTest


def files_in(folder: Path) -> list[str]:
    return sorted(str(path.relative_to(folder)) for path in folder.rglob("*")
                  if path.is_symlink() or not path.is_dir())


class Layout(InstalledTest):
    def test_staged_tree_works_where_it_stands_and_uninstalls_whole(self) -> None:
        stage = self.folder / "a 'staging' area"
        self.make("install", "PREFIX=/usr", f"DESTDIR={stage}")
        self.assertEqual([path.name for path in stage.iterdir()], ["usr"])
        for file in stage.rglob("*"):
            self.assertTrue(file.resolve().is_relative_to(stage) and file.exists(), file)
            if file.is_file():
                self.assertNotIn(b"staging' area", file.read_bytes(), file)
                self.assertNotRegex(file.read_bytes()[:20000], rb"@[A-Z]+@", file)
        self.assert_compiler_optimizes(CC, f"-fplugin={next(stage.glob('usr/lib/*/era.so'))}")
        self.output(stage / "usr/bin/era-report", "--help")
        self.make("uninstall", "PREFIX=/usr", f"DESTDIR={stage}")
        self.assertEqual(files_in(stage), [])

    def test_links_of_the_installed_manual_lead_somewhere(self) -> None:
        self.install()
        pages = list((self.prefix / "share/doc/era").rglob("*.md"))
        links = [(page, *link) for page in pages
                 for link in re.findall(r"\]\(([^)#:\s]*)(?:#([^)]*))?\)", page.read_text())]
        self.assertGreater(len(links), len(pages))
        for page, name, anchor in links:
            target = page.parent / name if name else page
            self.assertTrue(target.is_file(), f"{page.name}: {name}")
            if anchor:
                headings = re.findall(r"^#+ (.*)", target.read_text(), re.MULTILINE)
                anchors = [re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-")
                           for heading in headings]
                self.assertIn(anchor, anchors, f"{page.name}: {name}")

    def test_other_prefix_leaves_the_compiler_alone(self) -> None:
        advice = self.make("install", "PREFIX=/opt/era", f"DESTDIR={self.folder}/stage")
        self.assertIn("-fplugin=/opt/era/lib", advice)
        self.assertEqual([path.name for path in (self.folder / "stage").iterdir()], ["opt"])

    def test_uninstall_keeps_other_builds_and_other_files(self) -> None:
        self.make("install", f"PREFIX={self.prefix}", "BUILD_NAME=other")
        other = self.prefix / "lib/era/other"
        (other / "compiler").write_text("another")
        (other / "mine.txt").write_text("mine")
        self.install()
        self.assertIn("remain", self.make("uninstall", f"PREFIX={self.prefix}"))
        self.assertTrue((other / "plugin.so").exists() and (self.prefix / "lib/era.so").exists())
        self.assertIn("has no build", self.make("uninstall", f"PREFIX={self.prefix}", status=2))
        self.make("uninstall-all", f"PREFIX={self.prefix}", "CC=false")
        self.assertEqual(files_in(self.prefix), ["lib/era/other/mine.txt"])

    def test_new_build_replaces_one_for_the_same_compiler(self) -> None:
        self.make("install", f"prefix={self.prefix}", "BUILD_NAME=earlier")
        self.assertTrue((self.prefix / "lib/era/earlier").exists())
        self.install()
        self.assertEqual(len(list(self.prefix.glob("lib/era/*/plugin.so"))), 1)
        self.assertFalse((self.prefix / "lib/era/earlier").exists())

    def test_compiler_names(self) -> None:
        self.assertIn("not a working GCC", self.make("CC=no-such-gcc", status=2))
        for compiler, expected in (("cc", "c++"), ("ccache gcc-11", "ccache g++-11"),
                                   ("/opt/gcc-12/bin/gcc", "/opt/gcc-12/bin/g++")):
            shown = self.make(f"CC={compiler}", "GCC_VERSION=12", "--eval=show:; @echo $(CXX)",
                              "show")
            self.assertEqual(shown.splitlines()[-1], expected)

    def test_untested_compiler_is_refused_unless_allowed(self) -> None:
        for version in ("10.5.0", "17.0.1", "111.1.0"):
            release = (f"GCC_VERSION={version}", "--eval=nothing:")
            refusal = self.make(*release, status=2)
            self.assertRegex(refusal, f"is GCC {version}, .* GCC 11 to 16.*ALLOW_UNTESTED_GCC=yes")
            self.make(*release, "nothing", "ALLOW_UNTESTED_GCC=no", status=2)
            self.make(*release, "nothing", "ALLOW_UNTESTED_GCC=yes")
            self.make(*release, "--dry-run", "clean")
        for version in ("11.1.0", "16.2.0"):
            self.make(f"GCC_VERSION={version}", "--eval=nothing:", "nothing")

    def test_unusable_prefix_is_refused_before_anything_is_written(self) -> None:
        for prefix in ("relative", "/with space", "/per%cent", "/semi;colon"):
            message = self.make("install", f"PREFIX={prefix}", f"DESTDIR={self.folder}/stage",
                                status=2)
            self.assertIn("PREFIX must be an absolute path", message)
        self.assertFalse((self.folder / "stage").exists())

    def test_header_and_report_work_away_from_the_checkout(self) -> None:
        self.use_shared_installation()
        (self.folder / "claim.c").write_text(
            "#include <era.h>\nvoid f(int a, int b) { if (a < b) ERA_PROVE(CLAIM); }\n")
        command = (CC, "-O2", "-c", "claim.c", self.specs, f"-I{self.prefix}/include")
        self.output(*command, "-DCLAIM=a + 1 <= b")
        self.assertIn("prove", self.output(*command, "-DCLAIM=a + 2 <= b", status=1))
        self.assert_compiler_optimizes(CC, self.specs, "-fplugin-arg-era-report=../a=b=c")
        self.assertIn("2 removed", self.output(self.prefix / "bin/era-report", "a=b=c"))
        self.assertTrue((self.folder / "a=b=c/era-report.html").exists())

    def test_manuals_name_every_option(self) -> None:
        self.need("man")
        self.use_shared_installation()

        def page(name: str) -> str:
            text = self.output("man", "--warnings", "-M", self.prefix / "share/man", name,
                               MANWIDTH="200")
            self.assertNotIn("warning:", text)
            return text

        listed = self.output(CC, self.specs, "-fplugin-arg-era-help", "-fsyntax-only", "-xc", "-")
        arguments = re.findall(r"(?m)^  ([a-z-]+)", listed)
        self.assertGreater(len(arguments), 10)
        manual, table = page("era"), (CHECKOUT / "docs/options.md").read_text()
        for argument in arguments:
            self.assertRegex(manual, rf"(?m)^ +{argument}\b")
            self.assertRegex(table, rf"(?m)^\|[^|]*`{argument}\b")
        for command in ("era-report", "era-rebuild"):
            manual = page(command)
            options = re.findall(r"--[a-z-]+", self.output(self.prefix / "bin" / command, "--help"))
            self.assertGreater(len(options), 5)
            for option in options:
                self.assertIn(option, manual)

    def test_packages_have_the_version_of_the_plugin(self) -> None:
        versions = [re.findall(pattern, (CHECKOUT / name).read_text())[0]
                    for name, pattern in (("Makefile", r"VERSION := (\S+)"),
                                          ("debian/changelog", r"\((\S+)\)"),
                                          ("packaging/era.spec", r"Version: +(\S+)"))]
        self.assertEqual(versions, versions[:1] * 3)
