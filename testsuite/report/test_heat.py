"""Counts of a running program, the ranking, the patch, and a build system's probes."""

import json
import shutil
import subprocess

from support import HERE, PLUGIN, ReportTest, checked

INPUTS = HERE.parent / "era/interface/inputs"
COUNT = f"-fplugin-arg-{PLUGIN.stem}-count"


class Counted(ReportTest):
    def build_counted(self, *flags: str) -> None:
        shutil.copy(INPUTS / "counted.c", self.folder)
        self.compile("counted.c", "-pthread", "-o", "program", *flags)

    def run_program(self, *arguments: str) -> "subprocess.CompletedProcess[str]":
        return subprocess.run(["./program", *arguments], cwd=self.folder, capture_output=True,
                              text=True)

    def summary(self) -> str:
        return self.era_report("reports", "--no-page").stdout


class Counts(Counted):
    def test_threads_forks_runs_and_crashes_add_up(self) -> None:
        self.build_counted(COUNT)
        self.assertIn("1 unit without counts so far", self.summary())
        self.assertEqual(self.run_program().stdout, "done\n")
        self.assertLess(self.run_program("crash").returncode, 0)
        self.assertRegex(self.summary(), r"ran most:\n +800,000 100%  counted.c:16:\d+: `at <= 63`")
        self.assertRegex(self.summary(), r"mostly fail.*\n +6 of 8  counted.c:26:")

    def test_deleting_the_file_starts_again(self) -> None:
        self.build_counted(COUNT)
        self.run_program()
        next(self.reports.glob("*.era.counts")).unlink()
        self.run_program()
        self.assertIn("400,000", self.summary())

    def test_a_file_that_cannot_be_written_does_not_stop_the_program(self) -> None:
        self.build_counted(COUNT)
        shutil.rmtree(self.reports)
        result = self.run_program()
        self.assertEqual((result.returncode, result.stdout), (0, "done\n"))
        self.assertRegex(result.stderr, r"^era: cannot keep the counts in .*No such file")

    def test_an_older_program_does_not_count_for_a_newer_source(self) -> None:
        self.build_counted(COUNT)
        (self.folder / "program").rename(self.folder / "older")
        self.write("counted.c", b"\n" + (INPUTS / "counted.c").read_bytes())
        self.compile("counted.c", "-pthread", "-o", "program", COUNT)
        subprocess.run(["./older"], cwd=self.folder, capture_output=True, check=True)
        self.assertIn("without counts so far", self.summary())

    def test_a_damaged_file_costs_only_its_counts(self) -> None:
        self.build_counted(COUNT)
        self.run_program()
        next(self.reports.glob("*.era.counts")).write_bytes(b"short")
        result = self.era_report("reports", "--no-page", status=1)
        self.assertIn("has the wrong size", result.stderr)
        self.assertIn("GCC expects to run most", result.stdout)

    def test_a_report_cannot_name_a_file_elsewhere(self) -> None:
        self.build_counted(COUNT)
        file = next(self.reports.glob("*.era.json"))
        report = json.loads(file.read_bytes())
        report["counts"]["file"] = "../program"
        file.write_text(json.dumps(report))
        self.assertIn("malformed", self.era_report("reports", status=2).stderr)

    def test_a_profile_ranks(self) -> None:
        self.build_counted("-fprofile-generate", "-fprofile-update=atomic")
        self.run_program()
        for file in self.reports.iterdir():
            file.unlink()
        self.build_counted("-fprofile-use")
        self.assertRegex(self.summary(), r"ran most:\n +\d+,\d+ 100%  counted.c:16:")

    def test_without_counts_a_loop_comes_first(self) -> None:
        self.build("a.c", checked(b"once") + checked(b"often", b"for (;; i = i * n + 1)"))
        self.assertRegex(self.summary(), r"expects to run most.*\n.* a.c:7:.*\n.* a.c:3:")


class Patch(ReportTest):
    def suggest(self, name: str, end: bytes = b"\n") -> None:
        self.build(name, (INPUTS / "places.c").read_bytes().replace(b"\n", end))

    def test_it_applies_and_the_check_goes(self) -> None:
        for name, end in (("a.c", b"\n"), ('b "é".c', b"\r\n")):
            with self.subTest(name):
                self.suggest(name, end)
                patch = subprocess.run([HERE.parents[1] / "scripts/era-report", "reports",
                                        "--patch"], cwd=self.folder, capture_output=True).stdout
                subprocess.run(["patch", "-s", "-p0", "--binary"], input=patch, cwd=self.folder,
                               check=True)
                self.assertIn(b"    if (!(count <= room)) __builtin_trap();" + end + b"    for",
                              (self.folder / name).read_bytes())
                self.compile("-S", name, "-o", "unit.s")
                self.assertNotIn("count <= room", self.era_report("reports", "--patch").stdout)

    def test_a_changed_source_is_left_out(self) -> None:
        self.suggest("a.c")
        self.write("a.c", checked())
        result = self.era_report("reports", "--patch", status=1)
        self.assertEqual(result.stdout, "")
        self.assertIn("a.c has changed", result.stderr)


class Probes(ReportTest):
    def test_they_are_left_out_unless_asked_for(self) -> None:
        for name in ("conftest.c", "CMakeFiles/CMakeScratch/TryCompile-1/src.c",
                     "build/meson-private/sanitycheckc.c", "own.c", "conftest_helper.c"):
            self.build(name, checked())
        summary = self.era_report("reports", "--no-page").stdout
        self.assertIn("\n2 units\n", summary)
        self.assertIn("3 probes", summary)
        self.assertIn("\n5 units\n", self.era_report("reports", "--no-page", "--probes").stdout)
