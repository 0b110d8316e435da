"""Reading the logs of builds and boots: warnings, sbuild's ending, and KUnit's results."""

from erarebuild import sbuild
from erarebuild.builder import Job, Obstacle, Outcome
from campaigns.real import kernel, ktap
from eratools.diagnostics import newly_given
from eratools.errors import ToolError
from installed import InstalledTest

CONSOLE = """Linux version 6
KTAP version 1
1..2
    KTAP version 1
    # Subtest: list
    1..2
    ok 1 add
        # Subtest: sizes
        ok 1 at 0xffff1234
        ok 2 large # SKIP too slow
    ok 2 sizes
ok 1 list
    # Subtest: sysctl
    not ok 1 - read
not ok 2 - sysctl
"""


class Warnings(InstalledTest):
    def test_new_means_another_line_or_option(self) -> None:
        plain = "a.c:3:5: warning: writing 4 bytes [-Wstringop-overflow=]\n"
        new = ["a.c:4:5: warning: writing 4 bytes [-Wstringop-overflow=]",
               "a.c:3:5: warning: subscript 9 [-Warray-bounds=]", "b.adb:1:2: warning: dead",
               "lib/sort.o: warning: objtool: sort+0x1c: unreachable instruction"]
        same = ["a.c:3:9: warning: writing 1 to 4 bytes [-Wstringop-overflow=]",
                "dpkg-source: warning: unsigned", "Warning: from a test", "gcc -Dwarning: a.c"]
        self.assertEqual(newly_given(plain, "\n".join([*same, *new, *new])), new)

    def test_fortran_names_the_place_first(self) -> None:
        log = "a.f:{}:9:\n\n    7 | x = y\nWarning: 'y' is unset [-Wuninitialized]\n"
        self.assertEqual(newly_given(log.format(7), log.format(7) + log.format(8)),
                         ["a.f:8:9: Warning: 'y' is unset [-Wuninitialized]"])


class Sbuild(InstalledTest):
    def read(self, log: str) -> Outcome:
        job = Job(self.folder, self.folder, self.folder / "log", dump=self.folder / "dump")
        job.log.write_text(log)
        return sbuild.read_log(job)

    def test_status_time_and_dump(self) -> None:
        for code, status in ((0, "passed"), (2, "failed"), (124, "timed out")):
            ending = f"era-rebuild: status {code}\n0m0.001s 0m0.000s\n1m2.500s 0m9.000s\n"
            self.assertEqual(self.read(f"{ending}era-rebuild: dump a.c\n"), Outcome(status, 62.5))
            self.assertEqual((self.folder / "dump").read_text(), "a.c\n")
            self.assertEqual((self.folder / "log").read_text(), ending)

    def test_failure_before_the_build_is_not_the_packages(self) -> None:
        self.assertRaisesRegex(Obstacle, "lacks dep", self.read, "Fail-Stage: install-deps\n")
        self.assertRaises(ToolError, self.read, "Fail-Stage: create-session\n")


class Kernel(InstalledTest):
    def compare(self, console: str, build: str = "", removed: int = 1) -> str:
        files = {"plain-console.log": CONSOLE, "era-console.log": console, "plain-build.log": "",
                 "era-build.log": build,
                 "era.dump": f"a.c: era: total: 1 rewrite; checks: {removed} removed, 0 kept"}
        for name, text in files.items():
            (self.folder / name).write_text(text, newline="\r\n")
        verdict = kernel.compare(self.folder)
        return f"{verdict.status}: {verdict.reason}\n{verdict.details}"

    def test_every_result_has_a_name_of_its_own(self) -> None:
        self.assertEqual(list(ktap.read(CONSOLE).outcomes.values()),
                         ["passed", "passed", "skipped", "passed", "passed", "failed", "failed"])

    def test_same_failures_and_other_addresses_pass(self) -> None:
        self.assertIn("passed: KUnit has 4 passed, 2 failed, 1 skipped",
                      self.compare(CONSOLE.replace("1234", "5678")))

    def test_each_difference_fails(self) -> None:
        self.assertRegex(self.compare(CONSOLE.replace("ok 1 add", "not ok 1 add")),
                         "^failed: .*\nlist #1: passed without ERA, failed with it")
        self.assertIn("does not finish", self.compare(CONSOLE.partition("ok 1 list")[0]))
        self.assertIn("does not finish", self.compare(""))
        self.assertIn("1 new warnings", self.compare(CONSOLE, "a.c:1:1: warning: x [-Wy]"))
        self.assertIn("failed: the plugin removed no check", self.compare(CONSOLE, removed=0))
