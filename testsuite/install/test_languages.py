"""Each way to name the plugin, in each front end."""

import shutil

from installed import CC, MAJOR, TESTSUITE, InstalledTest

# Each has a check that can be proved.
SOURCES = {"cc1": ("assert.c",), "cc1plus": ("libstdcxx-at.cc",),
           "f951": ("fortran-bounds.f90", "-fcheck=bounds"), "gnat1": ("ada_index.adb",),
           "d21": ("d_bounds.d", "-fno-inline"),
           "cc1gm2": ("modula.mod", "-fsoft-check-all", "-fno-inline", "-flibs=pim,iso")}


class Languages(InstalledTest):
    def assert_all_optimize(self, flag: str, but: str = "") -> None:
        for front_end, (source, *flags) in SOURCES.items():
            if front_end == but or "/" not in self.output(CC, f"-print-prog-name={front_end}"):
                continue
            shutil.copy(TESTSUITE / "era/checks" / source, self.folder)
            driver = f"gm2-{MAJOR}" if front_end == "cc1gm2" else CC
            self.assertIn("era: check: removed",
                          self.output(driver, "-O2", "-c", flag, "-fplugin-arg-era-dump", source,
                                      f"-I{TESTSUITE}/era/checks", *flags), front_end)

    def test_short_names_after_an_install_into_usr(self) -> None:
        self.enter_sandbox()
        self.assertIn("-fplugin=era.so,", self.make("install", "PREFIX=/usr"))
        self.assert_all_optimize("-fplugin=era.so")
        self.assert_all_optimize("-fplugin=era", but="gnat1")
        self.assert_compiler_optimizes(CC, "-fplugin=era.so", "-flto")
        for own_flag in ("-fplugin=era", "-fplugin=era.so"):
            self.assert_compiler_optimizes(CC, own_flag, "-specs=/usr/share/era/era.specs")
        self.make("uninstall", "PREFIX=/usr")
        self.output(CC, "-fplugin=era.so", "-fsyntax-only", "-xc", "-", status=1)

    def test_specs_reach_every_language(self) -> None:
        self.use_shared_installation()
        self.assert_all_optimize(self.specs)

    def test_specs_reach_the_link_of_lto(self) -> None:
        self.use_shared_installation()
        project = self.copy_project()
        self.output(CC, "-O2", "-flto", "-c", "main.c", "search.c", self.specs, inside=project)
        for flag in ("-O2", self.specs):
            self.output(CC, "-O2", "-flto", "main.o", "search.o", flag, inside=project)
            self.assert_optimized(project / "a.out", expected=flag == self.specs)

    def test_specs_leave_the_other_jobs_of_the_driver_alone(self) -> None:
        self.use_shared_installation()
        project = self.copy_project()
        self.output(CC, "-S", "main.c", inside=project)
        for job in ("-E main.c", "-M main.c", "-E -dM main.c", "-c main.s", "--version",
                    "-dumpmachine", "-print-search-dirs", "-O0 -S -o - search.c"):
            self.assertEqual(self.output(CC, self.specs, *job.split(), inside=project),
                             self.output(CC, *job.split(), inside=project), job)
