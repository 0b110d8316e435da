"""era-report in the terminal: sums, nets, and bad input."""

import json
import shutil
import subprocess
import sys
from collections.abc import Iterator
from xml.etree import ElementTree

from support import SCRIPTS, STORED, ReportTest, checked

SAMPLE_CHECKS = "4 checks: 1 removed (25%), 1 guarded (25%), 2 kept (50%)"


def damaged_copies(value: object) -> Iterator[object]:
    """The JSON value with each of its parts in turn replaced by wrong ones."""
    yield from (None, -1, 10 ** 6, "\0\ud800", [], {})
    if isinstance(value, dict):
        for key, part in value.items():
            yield from ({**value, key: wrong} for wrong in damaged_copies(part))
    elif isinstance(value, list):
        for i, part in enumerate(value):
            yield from ([*value[:i], wrong, *value[i + 1:]] for wrong in damaged_copies(part))


class Summary(ReportTest):
    def test_version_1_still_opens(self) -> None:
        result = self.era_report(str(STORED), "--moved", f"/project={STORED}", "-o", "page.html")
        self.assertEqual(result.stderr, "")
        self.assertEqual(result.stdout.splitlines(), [
            "  removed  guarded     kept rewrites  file",
            "        1        1        2        2  sample.c",
            "", "1 unit", SAMPLE_CHECKS, "2 rewrites: check 1, versioning 1",
            "Explore it in page.html"])

    def test_todays_report_agrees_with_the_stored_one(self) -> None:
        self.build("sample.c", (STORED / "sample.c").read_bytes())
        # That one also counts GCC's copy of the guarded check, before its loop.
        self.assertIn("3 checks: 1 removed (33%), 1 guarded (33%), 1 kept (33%)",
                      self.era_report("reports", "--no-page").stdout)
        self.assertFalse(self.page.exists())

    def test_equal_names_in_different_folders(self) -> None:
        for folder in ("one", "two"):
            self.write(f"{folder}/unit.c", checked())
            self.compile("-S", "unit.c", inside=folder)
        self.assertRegex(self.era_report("reports").stdout, r"(?s)one/unit\.c\n.*two/unit\.c\n")

    def test_changed_flags_are_pointed_out(self) -> None:
        self.build("unit.c", checked())
        self.compile("-S", "unit.c", "-O3")
        self.assertRegex(self.era_report("reports").stderr, r"unit\.c has 2 reports")

    def test_link_time_optimization_in_another_folder(self) -> None:
        self.write("library/unit.c", checked())
        self.compile("-flto", "-fPIC", "-c", "unit.c", inside="library")
        self.compile("-flto", "-shared", "library/unit.o", "-o", "unit.so")
        result = self.era_report("reports")
        self.assertRegex(result.stdout, r"1 +0  library/unit\.c\n")
        self.assertEqual(result.stderr, "")

    def test_long_lists_are_cut_unless_all_is_given(self) -> None:
        self.build("unit.c", b"".join(
            b'#line 1 "part%d.c"\n' % i + checked(b"f%d" % i, b"n += %d;" % i) for i in range(23)))
        self.assertIn("3 more files", self.era_report("reports", "--no-page").stdout)
        self.assertEqual(self.era_report("reports", "--no-page", "--all").stdout.count("part"),
                         2 * 23)  # among the files, and among the checks

    def test_names_cannot_steer_the_terminal(self) -> None:
        self.build("caf\udce9 \x1b[2J\n.c", checked())
        result = self.era_report("reports")
        self.assertIn("café \\x1b[2J\\n.c\n", result.stdout)
        self.assertEqual(result.stderr, "")

    def test_it_runs_without_the_checkout(self) -> None:
        shutil.copytree(SCRIPTS / "erareport", self.folder / "bin/erareport")
        shutil.copy(SCRIPTS / "era-report", self.folder / "bin")
        self.add_report(self.stored_report())
        subprocess.run([sys.executable, "-S", "-E", "bin/era-report", "reports"], cwd=self.folder,
                       check=True, stdout=subprocess.DEVNULL)
        self.assertTrue(self.page.exists())


class BadInput(ReportTest):
    def test_damaged_reports_are_named_and_the_rest_is_shown(self) -> None:
        self.add_report(self.stored_report())
        self.add_report({**self.stored_report(), "version": 2}, "newer")
        self.add_report([1, 2], "foreign")
        self.write("reports/empty.era.json", b"")
        self.write("reports/cut.era.json", (STORED / "sample.era.json").read_bytes()[:100])
        self.write("reports/binary.era.json", bytes(range(256)))
        self.write("reports/deep.era.json", b"[" * 100000)
        (self.reports / "folder.era.json").mkdir()
        result = self.era_report("reports", status=1)
        self.assertIn(SAMPLE_CHECKS, result.stdout)
        self.assertTrue(self.page.exists())
        for message in ("newer.era.json has format version 2, which needs a newer era-report",
                        "foreign.era.json is not a report", "folder.era.json cannot be read",
                        *(f"{name}.era.json is cut off"
                          for name in ("empty", "cut", "binary", "deep"))):
            self.assertIn(message, result.stderr)

    def test_a_cut_off_report_keeps_its_whole_functions(self) -> None:
        text = (STORED / "sample.era.json").read_bytes()
        self.write("reports/cut.era.json", text[:text.index(b'{"name":"kept"') + 30])
        result = self.era_report("reports", status=1)
        self.assertIn("cut.era.json is cut off; showing the 2 functions", result.stderr)
        self.assertIn("3 checks", result.stdout)

    def test_any_wrong_value_is_refused_or_harmless(self) -> None:
        report = self.stored_report()
        function = report["functions"][1]
        function.update(findings=function["findings"][:1], states=function["states"][2:3],
                        invariants=[{**function["invariants"][1], "states": [0]}])
        report["functions"] = [function]
        damaged = list(damaged_copies(report))
        for number, each in enumerate(damaged):
            self.add_report(each, str(number))
        result = self.era_report("reports", status=1)
        self.assertGreater(result.stderr.count("is malformed"), len(damaged) / 2)
        self.assertTrue(self.page.exists())

    def test_reports_as_other_tools_save_them(self) -> None:
        report = {**self.stored_report(), "added_later": True}
        text = json.dumps(report, indent=2).replace("\n", "\r\n")
        for encoding in ("utf-8-sig", "utf-16"):
            self.write("reports/sample.era.json", text.encode(encoding))
            self.assertIn(SAMPLE_CHECKS, self.era_report("reports", "--no-page").stdout)

    def test_mistakes_in_the_command(self) -> None:
        self.assertIn("absent does not exist", self.era_report("absent", status=2).stderr)
        self.assertIn("reports holds no", self.era_report("reports", status=2).stderr)
        self.add_report(self.stored_report())
        for *arguments, message in (
                ("--net", "sample.c", "not like search.c:11"),
                ("--net", "other.c:1", "no report has invariants for a file other.c"),
                ("--net", "sample.c:39", "the nearest line with one is 40"),
                ("--svg", "needs --net"), ("--moved", "here", "not like /old"),
                ("--encoding", "klingon", "no encoding is called"),
                ("-o", "absent/page.html", "cannot write absent/page.html")):
            self.assertIn(message, self.era_report("reports", *arguments, status=2).stderr)

    def test_only_its_own_page_is_overwritten(self) -> None:
        self.add_report(self.stored_report())
        self.era_report("reports")
        first = self.page.read_bytes()
        self.era_report("reports")
        self.assertEqual(self.page.read_bytes(), first)
        notes = self.write("notes.html", b"mine")
        result = self.era_report("reports", "-o", "notes.html", status=2)
        self.assertIn("notes.html exists and is not a page", result.stderr)
        self.assertEqual(notes.read_bytes(), b"mine")

    def test_a_changed_source_is_named(self) -> None:
        self.build("unit.c", checked())
        self.write("unit.c", b"\n" + checked())
        self.assertIn("unit.c has changed", self.era_report("reports").stderr)


class Nets(ReportTest):
    def labels(self, place: str) -> list[str]:
        picture = ElementTree.fromstring(self.era_report("reports", "--net", place, "--svg").stdout)
        return [each.text or "" for each in picture.iter("{http://www.w3.org/2000/svg}text")]

    def test_the_papers_figure(self) -> None:
        self.add_report(self.stored_report())
        source = self.era_report("reports", "--net", "sample.c:41").stdout
        self.assertRegex(source, r'cluster_s0c2 .*\n.*"x".*\n *s0c2r1 \[label="f"\];\n *}')
        self.assertIn("s0c2r1 -> s0c1r0 [lhead=cluster_s0c1 label=1]", source)
        self.assertLessEqual({"x", "f", "a", "h", "y"}, set(self.labels("sample.c:41")))

    def test_labels_stay_text(self) -> None:
        report = self.stored_report()
        symbol = '"]; evil [label="\\N &lt; <b>\\'
        report["functions"][3]["states"][3]["classes"][0]["rules"][0][1] = symbol
        self.add_report(report)
        self.assertIn(symbol, self.labels("sample.c:41"))

    def test_svg_without_dot(self) -> None:
        self.add_report(self.stored_report())
        result = self.era_report("reports", "--net", "sample.c:41", "--svg", status=2,
                                 PATH=str(self.folder))
        self.assertIn("install graphviz", result.stderr)
