"""Building in throw-away trees of a named suite, with a plugin built for that suite's compiler."""

import os
import re
import tarfile
from functools import cached_property
from pathlib import Path

from eratools import cache, cli, process
from eratools.bootstrap import bootstrap
from eratools.errors import ToolError
from eratools.progress import note

from . import flags, sbuild
from .builder import Job, Limits, Obstacle, Outcome

_NOT_IN_THE_PLUGIN = re.compile(r"[^/]+/(bench/|docs/|scripts/|testsuite/|\.|README)")


def _require_era(era: Path) -> None:
    if era.suffix == ".deb" and era.is_file():
        if process.run(["dpkg-deb", "--field", era, "Package"]).stdout.strip() == "gcc-era":
            return
    elif (era / "debian/rules").is_file() and (era / "include/era.h").is_file():
        return
    raise ToolError(f"{era} is neither ERA's source folder nor a gcc-era package; the suite's "
                    "compiler needs a build of its own, so name one of those with --era")


def _plugin_sources_digest(archive: Path) -> str:
    with tarfile.open(archive) as members:
        return cache.digest(*(
            member.name.partition("/")[2].encode() + contents.read() for member in members
            if member.isfile() and not _NOT_IN_THE_PLUGIN.match(member.name)
            and (contents := members.extractfile(member))))


class Suite:
    def __init__(self, suite: str, era: Path | None, limits: Limits) -> None:
        if not re.fullmatch(r"[a-z][a-z0-9-]*", suite):
            raise ToolError(f"{suite!r} is no suite; give a name such as trixie")
        self.suite = suite
        self._era = (era or cli.CHECKOUT).resolve()
        self._limits = limits
        self._flags = [f"{name}={value}" for name, value in sorted(os.environ.items())
                       if re.fullmatch(r"DEB_\w+FLAGS_APPEND", name)]
        _require_era(self._era)
        flags.require_no_plugin(" ".join(self._flags))
        sbuild.require()

    @cached_property
    def _tarball(self) -> Path:
        def make(folder: Path) -> None:
            # Nearly every package needs debhelper, and installing it takes longer than unpacking.
            bootstrap(self.suite, folder / "tree.tar", "--variant=buildd",
                      "--include=debhelper,fakeroot,passwd")

        return cache.folder(f"sbuild/{self.suite}/base", make) / "tree.tar"

    @cached_property
    def _compiler(self) -> str:
        """The versions of the tree's GCC packages."""
        status = process.check(["tar", "--extract", "--to-stdout", "--file", self._tarball,
                                "./var/lib/dpkg/status"]).stdout
        return " ".join(re.findall(r"(?m)^Package: gcc-\d+\n(?:.+\n)*?Version: (.*)", status))

    @cached_property
    def _package(self) -> Path:
        """ERA's Debian package for the tree's compiler."""
        if self._era.is_file():
            return self._era
        with cache.scratch() as work:
            process.check(["dpkg-source", "--compression=gzip", "--build", self._era], work)
            digest = cache.digest(self._compiler, _plugin_sources_digest(next(work.glob("*.gz"))))
            built = cache.folder(f"sbuild/{self.suite}/era-{digest}",
                                 lambda folder: self._build_era(next(work.glob("*.dsc")), folder))
        return next(built.glob("gcc-era_*.deb"))

    def _build_era(self, dsc: Path, folder: Path) -> None:
        note(f"building ERA for the compiler of {self.suite}")
        job = Job(dsc, folder, folder / "build.log")
        environment = {"ERA_COMPILERS": "gcc", "DEB_BUILD_OPTIONS": "noautodbgsym"}
        try:
            status = sbuild.run(job, self.suite, self._tarball, environment,
                                Limits(self._limits.jobs, 7200)).status
        except Obstacle as obstacle:
            status = str(obstacle)
        if status != "passed":
            raise ToolError(f"cannot build ERA in {self.suite}: {status}; see {job.log}")

    def setting(self) -> list[str]:
        return [self.suite, self._compiler, *self._flags]

    def plugin_digest(self) -> str:
        return cache.digest(self._package.read_bytes())

    def provide_dependencies(self, dsc: Path, log: Path) -> None:
        """sbuild installs them in each tree."""

    def run(self, job: Job) -> Outcome:
        plugin = flags.plugin_flags(sbuild.SPECS, sbuild.DUMP) if job.dump else ""
        return sbuild.run(job, self.suite, self._tarball, flags.environment_for(job.checks, plugin),
                          self._limits, self._package if job.dump else None)
