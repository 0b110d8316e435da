"""Small Debian source packages, for the tests of era-rebuild."""

from installed import InstalledTest

CONTROL = """Source: {name}
Maintainer: Nobody <nobody@example.org>
Build-Depends: {depends}
Rules-Requires-Root: no

Package: {name}
Architecture: {architecture}
Description: test
"""
CHANGELOG = """{name} (1.0) unstable; urgency=low

  * Test.

 -- Nobody <nobody@example.org>  Thu, 01 Jan 2026 00:00:00 +0000
"""
RULES = """#!/usr/bin/make -f
clean:
build-arch:
\teval "make {flags}"
\t{test}
binary-arch: build-arch
\tinstall -D main debian/tmp/usr/bin/main
\tmkdir debian/tmp/DEBIAN
\tdpkg-gencontrol
\tdpkg-deb --root-owner-group --build debian/tmp ..
"""


class SourcePackageTest(InstalledTest):
    def package(self, name: str, test: str = "./main", depends: str = "make",
                architecture: str = "any",
                flags: str = "$$(dpkg-buildflags --export=cmdline | tr '\"' \\')") -> str:
        debian = self.copy_project(name) / "debian"
        (debian / "source").mkdir(parents=True)
        (debian / "source/format").write_text("3.0 (native)\n")
        (debian / "control").write_text(
            CONTROL.format(name=name, depends=depends, architecture=architecture))
        (debian / "changelog").write_text(CHANGELOG.format(name=name))
        (debian / "rules").write_text(RULES.format(flags=flags, test=test))
        (debian / "rules").chmod(0o755)
        self.output("dpkg-source", "--build", name)
        return f"{name}_1.0.dsc"
