"""The loader, and compilers that have no build."""

from installed import CC, CHECKOUT, TESTSUITE, InstalledTest


class Loader(InstalledTest):
    def setUp(self) -> None:
        super().setUp()
        self.install()
        self.plugin = f"-fplugin={self.prefix}/lib/era.so"
        self.build = next(self.prefix.glob("lib/era/*/plugin.so")).parent

    def upgrade_compiler(self) -> None:
        identity = self.build / "compiler"
        identity.write_text(identity.read_text().replace("--prefix", "--older --prefix"))

    def assert_one_line(self, output: str, pattern: str) -> None:
        self.assertRegex(output, rf"\Acc1: {pattern}[^\n]*\n\Z")

    def refusal(self, *flags: str) -> str:
        return self.output(CC, *flags, "-c", CHECKOUT / "examples/search.c", status=1)

    def test_compiler_without_a_build_gets_one_error(self) -> None:
        self.upgrade_compiler()
        self.assert_one_line(self.refusal(self.plugin),
                             "error: era: .* no build .*make install.*mismatch=warn")
        self.assertFalse((self.folder / "search.o").exists())

    def test_warning_survives_werror(self) -> None:
        self.upgrade_compiler()
        for flags in ([self.plugin, "-fplugin-arg-era-mismatch=warn"], [self.specs]):
            messages = self.assert_compiler_optimizes(CC, "-Werror", *flags, expected=False)
            self.assert_one_line(messages.partition("\n")[2], "warning: era: compiling without")

    def test_user_overrules_the_specs_even_if_they_come_twice(self) -> None:
        self.upgrade_compiler()
        self.assertEqual(self.assert_compiler_optimizes(
            CC, self.specs, "-fplugin-arg-era-mismatch=quiet", self.specs, expected=False), "")
        self.assert_one_line(self.refusal(self.specs, "-fplugin-arg-era-mismatch=error",
                                          self.specs), "error: ")

    def test_damaged_build_is_a_mismatch(self) -> None:
        (self.build / "plugin.so").write_text("not a library")
        self.assert_one_line(self.refusal(self.plugin), "error: era: .*does not load")
        self.assert_compiler_optimizes(CC, self.specs, expected=False)

    def test_slip_in_the_argument_shows_at_once(self) -> None:
        self.assertIn("error, warn or quiet",
                      self.refusal(self.plugin, "-fplugin-arg-era-mismatch=warning"))

    def test_another_plugin_may_come_first(self) -> None:
        self.output(CC, "-shared", "-fPIC", TESTSUITE / "install/idle_plugin.c", "-o", "idle.so")
        self.assert_compiler_optimizes(CC, f"-fplugin={self.folder}/idle.so", self.specs)
