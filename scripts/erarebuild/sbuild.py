"""One run of sbuild in a throw-away tree, and what its log says."""

import os
import pwd
import re
import shlex
from collections.abc import Mapping
from pathlib import Path

from eratools import cache, process
from eratools.errors import ToolError

from .builder import LACKS_DEPENDENCIES, NO_SOURCE, Job, Limits, Obstacle, Outcome

# Inside the tree.
SPECS, DUMP = Path("/usr/share/era/era.specs"), Path("/tmp/era.dump")
_WRAPPER = "/usr/local/bin/era-rebuild-wrapper"

_CONFIGURATION = f"""
$build_env_cmnd = '{_WRAPPER}';
$unshare_tmpdir_template = "$ENV{{HOME}}/tree.XXXXXX";
$environment_filter = ['^(https?|no)_proxy$'];
$log_filter = 0;
1;
"""
# An upgrade of the compiler would leave it without a plugin.
_OPTIONS = ("--chroot-mode=unshare", "--arch-any", "--no-arch-all", "--no-source", "--nolog",
            "--no-run-lintian", "--no-run-piuparts", "--no-run-autopkgtest", "--no-apt-upgrade",
            "--no-apt-distupgrade", "--resolve-alternatives", "--bd-uninstallable-explainer=",
            "--build-path=/build/reproducible-path")
_SECONDS_FOR_DEPENDENCIES = 3600
_TIMED_OUT = (124, 137)

# Runs in the tree around dpkg-buildpackage, so that time is the build's alone. The tree is thrown
# away, so the dump leaves it through the log.
_WRAPPER_TEXT = """#!/bin/bash
export {environment}
timeout --kill-after=10 {seconds} "$@"
status=$?
printf '\\nera-rebuild: status %s\\n' $status
times
[ ! -e {dump} ] || sed 's/^/era-rebuild: dump /' {dump}
exit $status
"""
_ENDING = re.compile(r"(?m)^era-rebuild: status (\d+)\n.*\n(\d+)m([\d.]+)s")
_DUMP_LINE = re.compile(r"(?m)^era-rebuild: dump (.*\n)")


def require() -> None:
    for program, package in (("sbuild", "sbuild"), ("newuidmap", "uidmap"), ("ip", "iproute2")):
        process.require(program, package)
    user = pwd.getpwuid(os.getuid()).pw_name
    for file in (Path("/etc/subuid"), Path("/etc/subgid")):
        if not file.exists() or not re.search(rf"(?m)^{re.escape(user)}:", file.read_text()):
            raise ToolError(f"sbuild needs a range of ids for {user} in {file}; give one that is "
                            "free, as in: usermod --add-subuids 100000-165535 "
                            f"--add-subgids 100000-165535 {user}")


def read_log(job: Job) -> Outcome:
    """Also moves the plugin's dump out of the log."""
    text = job.log.read_text(errors="replace")
    ending = _ENDING.search(text)
    if not ending:
        if re.search(r"(?m)^Fail-Stage: (install-deps|explain-bd-uninstallable)", text):
            raise Obstacle(LACKS_DEPENDENCIES)
        if re.search(r"(?m)^Fail-Stage: (fetch-src|unpack)", text):
            raise Obstacle(NO_SOURCE)
        raise ToolError(f"sbuild did not get to the end of a build; see {job.log}")
    if job.dump:
        job.dump.write_text("".join(_DUMP_LINE.findall(text)))
        job.log.write_text(_DUMP_LINE.sub("", text))
    status = int(ending[1])
    return Outcome("passed" if not status else "timed out" if status in _TIMED_OUT else "failed",
                   60 * int(ending[2]) + float(ending[3]))


def _quoted(path: Path) -> str:
    """For a command in which sbuild replaces its % escapes."""
    return shlex.quote(str(path)).replace("%", "%%")


def run(job: Job, suite: str, tarball: Path, environment: Mapping[str, str], limits: Limits,
        era: Path | None = None) -> Outcome:
    """The Debian package `era` is only unpacked, so its dependencies do not change the build."""
    with cache.scratch() as home:
        home.chmod(0o755)  # The tree belongs to another user id.
        (home / "sbuild.conf").write_text(_CONFIGURATION)
        (home / "wrapper").write_text(_WRAPPER_TEXT.format(
            environment=shlex.join(f"{name}={value}" for name, value in environment.items()),
            seconds=limits.seconds, dump=DUMP))
        setup = [f"%SBUILD_CHROOT_EXEC sh -c 'cat >{_WRAPPER}; chmod 755 {_WRAPPER}' "
                 f"<{_quoted(home / 'wrapper')}"]
        if era:
            setup.append(f"dpkg-deb --fsys-tarfile {_quoted(era)} | "
                         "%SBUILD_CHROOT_EXEC tar --extract --no-overwrite-dir --directory=/")
        try:
            process.run(["sbuild", *_OPTIONS, f"--dist={suite}", f"--chroot={tarball}",
                         f"--debbuildopt=--jobs-try={limits.jobs}",
                         *(f"--pre-build-commands={command}" for command in setup), job.dsc],
                        job.work, timeout=limits.seconds + _SECONDS_FOR_DEPENDENCIES, log=job.log,
                        env={"HOME": str(home), "XDG_CONFIG_HOME": str(home),
                             "SBUILD_CONFIG": str(home / "sbuild.conf"),
                             "DEB_BUILD_PROFILES": environment.get("DEB_BUILD_PROFILES", "")})
        finally:
            _remove_trees(home)
    return read_log(job)


def _remove_trees(home: Path) -> None:
    """Those of an sbuild that was killed. Not through `process`, which stops on an interruption."""
    for tree in home.glob("tree.*"):
        os.spawnlp(os.P_WAIT, "unshare", "unshare", "--map-auto", "--map-root-user", "rm", "-rf",
                   str(tree))
