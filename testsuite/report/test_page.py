"""The explorer, used with a mouse and a keyboard in headless Chromium."""

import codecs
import unittest

from browser import Browser
from support import STORED, ReportTest, checked
from test_heat import COUNT, Counted

CHOSEN = ".row[aria-selected=true]"
browser = Browser()


def setUpModule() -> None:
    browser.start()
    unittest.addModuleCleanup(browser.close)


class PageTest(ReportTest):
    def tearDown(self) -> None:
        self.assertEqual(browser.complaints(), [])

    def show(self, fragment: str = "", *arguments: str, status: int = 0) -> str:
        warnings = self.era_report("reports", *arguments, status=status).stderr
        browser.open(self.page, fragment)
        return warnings

    def marked(self, category: str) -> list[int]:
        return [int(text) for text in browser.texts(f".row:has(.sign.{category}) .number")]


class Exploring(PageTest):
    def show_sample(self, line: int) -> None:
        self.era_report(str(STORED), "--moved", f"/project={STORED}", "-o", str(self.page))
        browser.open(self.page, f"#sample.c:{line}")

    def equalities_with(self, expression: str) -> list[str]:
        browser.press("Escape", "e")
        browser.type(expression)
        return browser.texts("#equalities li")

    def test_marks_and_findings(self) -> None:
        self.show_sample(1)
        self.assertEqual(browser.text("#totals"), "1 unit · 2 rewrites · 4 checks")
        self.assertEqual([self.marked(each) for each in ("removed", "guarded", "kept")],
                         [[20], [10, 27, 28], [10, 28, 34]])
        browser.click("#line-20 .number")
        self.assertRegex(browser.text(".finding"), r"removed check.*> 5because middle \+ 2 < high")
        browser.click("#line-34 .number")
        self.assertIn("sample.c:10, inlined at sample.c:34", browser.text(".finding"))
        browser.click(".finding a")
        self.assertEqual(browser.text("#place"), "Line 10")
        browser.click("#show-kept")
        self.assertEqual(self.marked("kept"), [])

    def test_keys(self) -> None:
        self.show_sample(1)
        visited = []
        for key in ("n", "n", "ArrowDown", "p", "End", "n", "Home"):
            browser.press(key)
            visited.append(int(browser.text(f"{CHOSEN} .number")))
        self.assertEqual(visited, [10, 20, 21, 20, 50, 10, 1])
        browser.press("/")
        browser.type("void cycle")
        browser.press("Enter")
        self.assertEqual(browser.evaluate("location.hash"), "#sample.c:45")

    def test_an_expression_narrows_the_equalities(self) -> None:
        self.show_sample(42)
        a, x, u = "a = h(y)", "x = f(a, y)", "u = g(v)"
        self.assertEqual(browser.texts("#equalities li"), [a, x, u, "(v <= 6) = 1"])
        for expression, expected in {
                "y": [a, x], "x": [x], "g( v )": [u], "u + 1": [u], "z": [],
                "h(y)": [a, "x = f(h(y), y)"],
                "f(h(y), y)": [a, "f(h(y), y) = x = f(a, y)"],
                "g(x) * 2": [x], "6 >= v": ["(v <= 6) = 1"]}.items():
            self.assertEqual(self.equalities_with(expression), expected, expression)
        self.assertEqual(browser.texts("#ranges li"), ["v <= 6"])
        self.assertEqual(len(self.equalities_with("f(a,")), 4)
        self.assertIn("not a whole expression", browser.text("#state"))

    def test_an_expression_can_be_chosen(self) -> None:
        self.show_sample(42)
        browser.click("#equalities li:nth-child(3) .term")
        self.assertEqual(browser.texts("#equalities mark"), ["u"])
        browser.click("#variables .chip")
        self.assertEqual(browser.texts("#equalities li"), ["a = h(y)", "x = f(a, y)"])
        browser.click("#line-42 code", along=33.5 / 46)  # the y of g(y)
        self.assertEqual(browser.texts("#equalities mark"), ["y", "y"])

    def test_cycles_and_primes(self) -> None:
        self.show_sample(49)
        self.assertEqual(self.equalities_with("g(g(x))"), ["g(g(x)) = x = g(x)"])
        self.show_sample(28)
        browser.evaluate("byId('block').focus()")
        browser.press("End")
        self.assertEqual(self.equalities_with("1 + i"), ["i = i' + 1"])

    def test_the_net(self) -> None:
        self.show_sample(42)
        self.equalities_with("a")
        browser.click("[data-tab=net]")
        ovals = browser.evaluate("""[...document.querySelectorAll('#state .oval')].map((oval) => [
            [...oval.querySelectorAll('text')].map((text) => text.textContent).join(' '),
            oval.getBoundingClientRect().toJSON()])""")
        boxes = dict(ovals)
        self.assertLess(boxes["x f"]["bottom"], boxes["a h"]["top"])
        self.assertLess(boxes["a h"]["bottom"], boxes["y"]["top"])
        self.assertNotIn("u g", boxes)
        self.assertEqual(browser.texts("#state .oval.chosen text"), ["a", "h"])
        self.assertEqual(len(browser.texts("#state .arc")), 7)
        browser.click("#enlarge")
        self.assertEqual(len(browser.texts("dialog[open] .oval")), len(ovals))

    def test_graphviz_source_is_that_of_the_command(self) -> None:
        self.add_report(self.stored_report())
        self.show("#sample.c:49")
        browser.click("[data-tab=net]")
        self.assertIn("g", browser.texts("#state .box text"))
        browser.click("[data-tab=dot]")
        self.assertEqual(browser.text("#dot"),
                         self.era_report("reports", "--net", "sample.c:49").stdout)

    def test_a_long_file_has_few_rows(self) -> None:
        self.build("long.c", b"\n" * 900000 + checked())
        self.show()
        self.assertEqual(self.marked("kept"), [900003])
        self.assertLess(len(browser.texts(".row")), 100)
        browser.click("#line-900002 .number")
        self.assertEqual(browser.text("#place"), "Line 900002")


class Sources(PageTest):
    def assert_marks_the_check(self, line: int, before: str = "") -> None:
        self.assertEqual(self.marked("kept"), [line])
        self.assertEqual(browser.text(f"{CHOSEN} code"), f"{before} if (i >= n) abort();")
        self.assertEqual(browser.evaluate("document.querySelector('.spot').nextSibling.data"),
                         "i >= n) abort();")

    def test_encodings_and_line_ends(self) -> None:
        comment = "\t/* déjà\tvu */"
        utf8 = checked(before=comment.encode())
        files = {"latin-1.c": checked(before=comment.encode("latin-1")),
                 "mark.c": codecs.BOM_UTF8 + utf8, "crlf.c": utf8.replace(b"\n", b"\r\n"),
                 "cr.c": utf8.replace(b"\n", b"\r"),
                 "feed.c": "/* \f \x85 \u2028 */".encode() + utf8}
        for name, contents in files.items():
            self.write(name, contents)
        self.compile("-S", *files)
        self.assertEqual(self.era_report("reports").stderr, "")
        for name in files:
            browser.open(self.page, f"#{name}")
            self.assertEqual(browser.text("#file-name"), name)
            self.assert_marks_the_check(3, comment)
            self.assertRegex(browser.text("#line-1 code"), r"^(/\*.*\*/)?void abort\(void\);$")
            self.assertEqual("not UTF-8" in browser.text("#file-notes"), name == "latin-1.c")

    def test_other_encodings(self) -> None:
        self.build("unit.c", checked(before="/* ряд */".encode("koi8-r")))
        self.show("", "--encoding", "koi8-r")
        self.assert_marks_the_check(3, "/* ряд */")

    def test_odd_paths(self) -> None:
        names = {"my café/a  b: #1%.c": "my café/a  b: #1%.c", "ol\udce9/𝒳.c": "olé/𝒳.c"}
        for name in names:
            self.build(name, checked(before="/* 𝒳 */".encode()))
        self.assertEqual(self.show(), "")
        for number, shown in reversed(list(enumerate(names.values(), 1))):
            browser.click(f"#files a:nth-child({number})")
            self.assertEqual(browser.text("#file-name"), shown)
            self.assert_marks_the_check(3, "/* 𝒳 */")

    def test_markup_stays_text(self) -> None:
        markup = "</script><img src=x onerror=alert(1)><!-- &amp; $style '\""
        name = "<img src=x onerror=alert(1)>&amp;'\".c"
        self.write(name, checked(before=f"/* {markup} */".encode()))
        self.compile("-S", name, f"-DTEXT={markup[:20]}")
        report = self.stored_report()
        function = report["functions"][3]
        function.update(name=markup, findings=[
            {"at": [0, 42, 1], "kind": markup, "text": markup, "reason": markup}])
        function["states"][4]["classes"][1]["rules"][0][1] = markup
        self.add_report(report)
        self.write("reports/<img src=x>.era.json", b"")
        self.show(status=1)
        self.assertIn("<img src=x>.era.json", browser.text("#problems"))
        browser.click("#files a:nth-child(2)")
        self.assertTrue(browser.text("#file-name").endswith(name))
        self.assert_marks_the_check(3, f"/* {markup} */")
        self.assertEqual(browser.texts("img"), [])
        browser.click("#files a:nth-child(1)")
        browser.click("#line-42 .number")
        for tab in ("equalities", "net"):
            browser.click(f"[data-tab={tab}]")
            for selector in (".finding h3", ".reason", "#block", "#state"):
                self.assertIn(markup, browser.text(selector))
            self.assertEqual(browser.texts("img"), [])

    def test_line_directive_to_another_file(self) -> None:
        self.write("grammar.y", b"one\ntwo\nthree\nfour\nrule: check\n")
        self.build("parser.c", b'#line 3 "grammar.y"\n' + checked())
        self.assertEqual(self.show(), "")
        self.assertEqual(browser.text("#file-name"), "grammar.y")
        self.assertEqual(browser.text(".row.kept code"), "rule: check")

    def test_line_directive_to_a_missing_file(self) -> None:
        self.build("parser.c", b'\n#line 70 "gone.y"\n' + checked())
        self.assertIn("gone.y cannot be read", self.show())
        self.assertEqual(browser.text("#file-name"), "parser.c")
        self.assert_marks_the_check(5)

    def test_line_directive_within_the_file(self) -> None:
        for directive in (b"#line 500", b"  # line 1", b'#line 40 "unit.c"'):
            self.build("unit.c", b"\n\n\n" + directive + b"\n" + checked())
            self.assertEqual(self.show(), "")
            self.assert_marks_the_check(7)

    def test_a_missing_source_and_a_cut_off_report(self) -> None:
        self.build("here.c", checked())
        text = (STORED / "sample.era.json").read_bytes()
        self.write("reports/cut.era.json", text[:text.index(b'{"name":"kept"') + 30])
        self.show("#/project/sample.c:20", status=1)
        self.assertRegex(browser.text("#problems"),
                         r"cut\.era\.json is cut off.*/project/sample\.c cannot be read")
        self.assertIn("/project/sample.c", browser.text("#file-notes"))
        self.assertEqual(self.marked("removed"), [20])
        self.assertIn("low + 2 < middle", browser.texts("#order li"))
        browser.click("#files a:nth-child(2)")
        self.assert_marks_the_check(3)


class Heat(PageTest, Counted):
    def test_the_hottest_check_and_a_failing_guard_at_800_pixels(self) -> None:
        self.build_counted(COUNT)
        self.run_program()
        browser.resize(800, 600)
        self.addCleanup(browser.resize)
        self.show()
        self.assertRegex(browser.text("#hottest"), r"ran mostcounted.c:16100%.*failcounted.c:2675%")
        browser.click("#hottest a")
        self.assertEqual(browser.text(f"{CHOSEN} .heat"), "100%")
        self.assertIn("It ran 400,000 times", browser.text(".finding"))
        self.assertEqual(browser.evaluate("""[...document.querySelectorAll(
            'header *, #toolbar *, #source, .finding, #hottest a')].filter((node) =>
                node.getBoundingClientRect().right > 800).length"""), 0)
        self.assertGreater(browser.evaluate("document.getElementById('source').clientWidth"), 550)
