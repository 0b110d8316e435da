"""Building on this system, with dpkg-buildpackage and the installed plugin."""

import os
from pathlib import Path

from eratools import cache, process
from eratools.errors import ToolError

from . import flags
from .builder import LACKS_DEPENDENCIES, NO_SOURCE, Job, Limits, Obstacle, Outcome
from .packages import control_fields

# An installed copy lies beside its specs file.
_USUAL_SPECS = (Path(__file__).resolve().parents[1] / "era.specs",
                Path("/usr/local/share/era/era.specs"), Path("/usr/share/era/era.specs"))


def _working_specs(given: Path | None) -> Path:
    found = [path for path in ([given] if given else _USUAL_SPECS) if path.is_file()]
    if not found:
        raise ToolError(f"there is no file {given}" if given else
                        "ERA is not installed: run 'make install', or name era.specs with --specs")
    specs = flags.plain_path(found[0], "the specs file")
    probe = process.run(["gcc", f"-specs={specs}", "-fplugin-arg-era-mismatch=error", "-S", "-xc",
                         "-", "-o", os.devnull])
    if not probe.ok:
        raise ToolError(f"gcc cannot load ERA through {specs}\n{probe.stderr.rstrip()}")
    return specs


class Host:
    suite = None

    def __init__(self, specs: Path | None, install_dependencies: bool, limits: Limits) -> None:
        process.require("gcc", "gcc")
        self._specs = _working_specs(specs)
        self._install_dependencies = install_dependencies
        self._limits = limits
        # Also what /etc/dpkg/buildflags.conf and the DEB_*_APPEND variables add.
        self._flags = process.check(["dpkg-buildflags", "--dump"], Path("/")).stdout
        flags.require_no_plugin(self._flags)

    def setting(self) -> list[str]:
        return [process.check(["gcc", "--version"]).stdout, self._flags]

    def plugin_digest(self) -> str:
        return cache.digest(self._specs.read_bytes())

    def provide_dependencies(self, dsc: Path, log: Path) -> None:
        environment = flags.environment_for()
        wanted = f"build-essential:native, {control_fields(dsc, 'Build-Depends(?:-Arch)?')}"
        if process.run(["dpkg-checkbuilddeps", "-d", wanted, "-c",
                        control_fields(dsc, "Build-Conflicts(?:-Arch)?"), os.devnull],
                       env=environment, log=log).ok:
            return
        command = ["sudo", "-n"] if os.geteuid() else []
        command += ["env", "DEBIAN_FRONTEND=noninteractive",
                    f"DEB_BUILD_PROFILES={environment['DEB_BUILD_PROFILES']}", "apt-get",
                    "build-dep", "--arch-only", "--no-install-recommends", "--no-remove", "--yes",
                    str(dsc)]
        if not (self._install_dependencies and process.run(command, log=log).ok):
            raise Obstacle(LACKS_DEPENDENCIES)

    def run(self, job: Job) -> Outcome:
        if not process.run(["dpkg-source", "--extract", "--no-copy", job.dsc, "tree"], job.work,
                           log=job.log).ok:
            raise Obstacle(NO_SOURCE)
        plugin = flags.plugin_flags(self._specs, job.dump) if job.dump else ""
        result = process.run(
            ["dpkg-buildpackage", "--build=any", "--no-sign", f"--jobs-try={self._limits.jobs}"],
            job.work / "tree", timeout=self._limits.seconds,
            env=flags.environment_for(job.checks, plugin), log=job.log)
        return Outcome("passed" if result.ok else "timed out" if result.timed_out else "failed",
                       result.user_seconds)
