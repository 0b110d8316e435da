"""era-rebuild, on small source packages that are made here."""

import json
import os
import signal
import subprocess
import time
from pathlib import Path

from installed import CC, PROVABLE, TESTSUITE
from source_packages import SourcePackageTest


class Rebuild(SourcePackageTest):
    def setUp(self) -> None:
        super().setUp()
        self.need("dpkg-buildpackage", "apt-get", "gcc")
        if self.output(CC, "-dumpfullversion") != self.output("gcc", "-dumpfullversion"):
            self.skipTest("packages are built with another GCC")
        if self.run_command("dpkg-checkbuilddeps", "-d", "build-essential", os.devnull,
                            status=None).returncode:
            self.skipTest("build-essential is not installed")
        self.use_shared_installation()
        self.command = self.prefix / "bin/era-rebuild"

    def test_table_of_a_package_that_gains(self) -> None:
        output = self.output(self.command, self.package("good"))
        self.assertRegex(output, r"(?m)^good 1.0 +passed +yes +2 +0 +[1-9] +\d+ +-\d+\.\d% ")
        self.assertIn("[1/1] good: building with ERA", output)
        self.assertIn("-fsanitize=bounds", (self.folder / "era-rebuild/good/era.log").read_text())

    def test_flags_reach_ada_through_its_packaging_rules(self) -> None:
        rules = next(Path("/usr/share/ada").glob("debian_packaging*.mk"), None)
        if not rules:
            self.skipTest("gnat is not installed")
        dsc = self.package("ada", flags="main", test=(
            f"gnatmake {TESTSUITE}/era/checks/ada_index.adb -cargs $(ADAFLAGS) -largs $(LDFLAGS)"
            f" && ./ada_index\ninclude /usr/share/dpkg/default.mk {rules}"))
        self.assertRegex(self.output(self.command, dsc), r"(?m)^ada 1.0 +passed +yes +[1-9]")

    def test_each_failure_is_named_and_the_rest_go_on(self) -> None:
        cut_off = self.package("cut")
        next(self.folder.glob("cut_*.tar.*")).unlink()
        output = self.output(
            self.command, "--markdown", cut_off, self.package("foreign", architecture="hurd-i386"),
            self.package("broken", test="false"),
            self.package("hurt", test=f"grep -q '{PROVABLE.decode()}' main"),
            self.package("needy", depends="no-such-package-at-all"),
            self.package("scripts", architecture="all"), self.package("deaf", flags=""),
            self.package("frail", test="! dpkg-buildflags --get CFLAGS | grep sanitize"), status=1)
        for row in ("broken 1.0 | failed without ERA", "hurt 1.0 | NEWLY FAILED",
                    "needy 1.0 | lacks dependencies", "scripts 1.0 | nothing to compile",
                    "deaf 1.0 | did not load ERA", "frail 1.0 | passed | no | 2",
                    "cut 1.0 | no source", "foreign 1.0 | nothing to compile"):
            self.assertIn(f"| {row} |", output)
        self.assertTrue((self.folder / "era-rebuild/hurt/era/tree/main").exists())

    def test_only_a_warning_that_is_new_counts(self) -> None:
        def warn(line: int) -> str:
            (self.folder / f"{line}.c").write_text("\n" * (line - 1) + "#warning\n")
            return f"gcc -fsyntax-only {self.folder}/{line}.c"

        with_era = f"grep -q '{PROVABLE.decode()}' main ||"
        output = self.output(self.command, self.package("noisy", test=warn(1)),
                             self.package("noisier", test=f"{warn(1)}; {with_era} {warn(2)}"),
                             status=1)
        self.assertRegex(output, r"(?m)^noisier 1.0 +NEWLY WARNS +yes +2 .*\nnoisy 1.0 +passed")
        self.assertRegex((self.folder / "era-rebuild/noisier/new-warnings.txt").read_text(),
                         r"\A\S*/2.c:2:\d+: warning: .*\n\Z")
        self.output(self.command, "--show", "era-rebuild", status=1)

    def test_no_source_at_all_is_an_error(self) -> None:
        dsc = self.package("cut")
        next(self.folder.glob("cut_*.tar.*")).unlink()
        self.assertIn("no source could be had", self.output(self.command, dsc, status=2))

    def test_tests_run_despite_nocheck_and_a_hang_is_cut_short(self) -> None:
        dsc = self.package("hangs", test="$(if $(filter nocheck,$(DEB_BUILD_OPTIONS)),,sleep 999)")
        self.assertIn("timed out without ERA",
                      self.output(self.command, "--no-checks", "--timeout=5", dsc,
                                  DEB_BUILD_OPTIONS="nocheck"))

    def test_interrupted_run_resumes(self) -> None:
        waiting = self.folder / "waiting"
        dsc = self.package("slow", test=f"if ! grep -q '{PROVABLE.decode()}' main && "
                           f"! test -e {waiting}; then touch {waiting}; sleep 999; fi")
        with subprocess.Popen([self.command, dsc], cwd=self.folder, env=self.environment,
                              stderr=subprocess.DEVNULL) as first:
            while first.poll() is None and not waiting.exists():
                time.sleep(0.05)
            self.assertIn("another era-rebuild", self.output(self.command, dsc, status=2))
            first.send_signal(signal.SIGTERM)
        self.assertIn("1 unfinished", self.output(self.command, "--show", "era-rebuild"))

        def builds(*options: str) -> list[str]:
            output = self.output(self.command, dsc, *options)
            self.assertIn("1 passed", output)
            return [line.partition(": building ")[2] for line in output.splitlines()
                    if ": building " in line]

        self.assertEqual(builds(), ["with ERA"])
        self.assertEqual(builds(), [])
        specs = self.folder / "newer.specs"
        specs.write_text("# Another plugin.\n" + (self.prefix / "share/era/era.specs").read_text())
        self.assertEqual(builds(f"--specs={specs}"), ["with ERA"])

    def test_lists_are_shared_out_and_merged(self) -> None:
        names = [self.package(name, architecture="all") for name in ("one", "two", "three")]
        (self.folder / "a").write_text(f"# First.\r\n\r\n {names[0]}  # why\r\n{names[0]}",
                                       encoding="utf-8-sig")
        (self.folder / "b").write_text(f"{names[1]}\n{names[2]}\n", encoding="utf-16")
        for part in "ab":
            self.output(self.command, "--list", part, "--output", f"results-{part}")
        merged = [str(self.command), "--show", "results-a", "results-b"]
        self.assertIn("3 nothing to compile", self.output(*merged))
        (self.folder / "results-b/two/result.json").write_text('{"format": "era-reb')
        output = self.output(*merged, status=2)
        self.assertRegex(output, "two/result.json is damaged")
        self.assertIn("2 nothing to compile", output)
        self.assertIn("1 error in era-rebuild, 1 nothing to compile",
                      self.output(self.command, "--list", "b", "--output", "results-b", status=2))

    def test_baseline_must_not_load_the_plugin(self) -> None:
        self.assertIn("loads ERA already",
                      self.output(self.command, "zlib", status=2, DEB_CFLAGS_APPEND=self.specs))

    def test_folder_of_the_user_is_left_alone(self) -> None:
        dsc = self.package("mine")
        (self.folder / "mine/work").mkdir()
        self.assertIn("mine is not empty", self.output(self.command, "-o", ".", dsc, status=2))
        self.assertTrue((self.folder / "mine/work").exists())

    def test_stored_results_of_version_1_open(self) -> None:
        stored = TESTSUITE / "install/version-1"
        self.assertRegex(self.output(self.command, "--show", stored),
                         r"(?m)^sample 1.0-1 +passed +yes +12 +34 +56 +100 +\+5.0% +10 +\+2.0%$")
        newer = json.loads((stored / "sample/result.json").read_text()) | {"format_version": 2}
        os.makedirs(self.folder / "newer/sample")
        (self.folder / "newer/sample/result.json").write_text(json.dumps(newer))
        self.assertIn("newer era-rebuild", self.output(self.command, "--show", "newer", status=2))

    def test_bad_input_is_refused_before_any_build(self) -> None:
        (self.folder / "list").write_text("fine\n../escape\n")
        (self.folder / "text.dsc").write_text("Source: ../escape\n")
        refusals = {"--list list": "list:2: '../escape' is not a source", "--list absent": "absent",
                    "a;b": "'a;b' is not", "absent.dsc": "no file", "text.dsc": "no valid Source",
                    "zlib=1 zlib=2": "are both zlib", "zlib -o a$b": "would go into compiler flags",
                    "zlib --specs list": "cannot load ERA", "--show .": "holds no results",
                    "": "name some", "zlib --suite ../up": "is no suite",
                    "zlib --suite trixie": "name one of those with --era",
                    "zlib --suite trixie --specs list": "use --era",
                    "zlib --era .": "goes with --suite"}
        for arguments, message in refusals.items():
            self.assertIn(message, self.output(self.command, *arguments.split(), status=2))
        self.assertFalse((self.folder / "era-rebuild").exists())
