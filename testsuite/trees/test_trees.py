"""scripts/with-gcc and era-rebuild --suite, in real trees. They need root and Debian's mirror."""

import os
from pathlib import Path

from installed import CHECKOUT, PROVABLE
from source_packages import SourcePackageTest


class Trees(SourcePackageTest):
    def setUp(self) -> None:
        super().setUp()
        self.need("mmdebstrap")
        if os.geteuid():
            self.skipTest("the tests of trees take root")

    def test_command_runs_for_the_named_release(self) -> None:
        mounts = Path("/proc/mounts").read_text()
        shown = self.output(CHECKOUT / "scripts/with-gcc", "14", "sh", "-c",
                            "echo $CC $(gcc -dumpversion) $PWD; touch made; exit 3", status=3)
        self.assertEqual(shown.splitlines()[-1], f"gcc-14 14 {self.folder}")
        self.assertTrue((self.folder / "made").exists())
        self.assertEqual(Path("/proc/mounts").read_text(), mounts)

    def test_packages_are_rebuilt_in_a_suite(self) -> None:
        self.need("sbuild", "dpkg-source")
        packages = [self.package("good", depends="sl", test="./main && grep -q ^13 "
                                 "/etc/debian_version && test -x /usr/games/sl"),
                    self.package("hurt", test=f"grep -q '{PROVABLE.decode()}' main"),
                    self.package("needy", depends="no-such-package-at-all")]
        self.enter_sandbox()
        self.output("sh", "-c", "echo root:100000:65536 | tee /etc/subuid /etc/subgid")
        installed = self.output("dpkg-query", "--show")
        output = self.output(CHECKOUT / "scripts/era-rebuild", "--suite=trixie", "--markdown",
                             *packages, status=1)
        for row in ("good 1.0 | passed | yes | 2", "hurt 1.0 | NEWLY FAILED",
                    "needy 1.0 | lacks dependencies"):
            self.assertIn(f"| {row} |", output)
        self.assertEqual(self.output("dpkg-query", "--show"), installed)
