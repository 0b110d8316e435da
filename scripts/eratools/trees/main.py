"""Run a command for a named release of GCC, in a Debian tree that has it.

    scripts/with-gcc 14 scripts/test
    scripts/with-gcc 16 make campaign-generated ARGS='--count 2000'

The tree is made once with mmdebstrap, and kept under trees/ in $ERA_SOURCES or ~/.cache/era; delete
it to get a newer one. The mirror is apt's, or $ERA_MIRROR. Inside, CC is gcc-MAJOR, and gcc, g++
and the other drivers mean that release. The command sees the checkout, the present folder, /tmp and
the cache under their own names. Of the rest of this system it sees and changes nothing.
"""

import argparse
import functools
import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import NoReturn

from .. import cache, cli, process
from ..bootstrap import bootstrap
from ..errors import ToolError

SUITES = {11: "bookworm", 12: "bookworm", 13: "trixie", 14: "trixie", 15: "forky", 16: "forky"}

_INSTALLER = cli.CHECKOUT / "scripts/install-packages"
_ENTER = Path(__file__).with_name("enter")
_DRIVERS = {"cc": "gcc", "c++": "g++"} | {name: name for name in (
    "gcc", "g++", "cpp", "gcov", "gfortran", "gdc", "gm2", "gccgo", "gccrs", "gcobol", "ga68",
    "gnatmake", "gnatbind", "gnatlink", "gnatchop", "gnatls")}
_SYSTEM_PATH = "/usr/local/sbin:/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin"
_TREES_OWN_FOLDERS = ("/etc", "/usr/bin", "/usr/include", "/usr/lib", "/usr/local/bin",
                      "/usr/share", "/var/lib/dpkg")
# These name files of this system.
_DROPPED_VARIABLES = ("CXX", "CPATH", "LIBRARY_PATH", "LD_LIBRARY_PATH", "LD_PRELOAD", "PYTHONHOME",
                      "LC_ALL")
# The group of packages that a script or make target needs. scripts/test installs its own.
_GROUPS = {"check(-.*)?": "test", "bench": "bench", "campaign-generated": "generator",
           "campaign-kernel": "kernel", "campaign-(?!generated$|kernel$).*": "campaigns"}


def _options() -> argparse.ArgumentParser:
    options = cli.parser(__doc__)
    options.add_argument("--bind", action="append", type=Path, default=[], metavar="FOLDER",
                         help="show this folder too; $ERA_BIND names more, with colons between")
    options.add_argument("--install", action="append", default=[], metavar="GROUP",
                         help="first run scripts/install-packages GROUP in the tree; the tests, "
                         "campaigns and benchmarks get theirs anyway")
    options.add_argument("major", type=int, choices=SUITES, metavar="MAJOR",
                         help=f"{min(SUITES)} to {max(SUITES)}")
    options.add_argument("command", nargs=argparse.REMAINDER, metavar="COMMAND...")
    return options


def groups_for(command: list[str]) -> list[str]:
    targets = [Path(word).name for word in command]
    targets += [f"campaign-{after}" for word, after in zip(targets, command[1:])
                if word == "campaign"]
    return [group for pattern, group in _GROUPS.items()
            if any(re.fullmatch(pattern, target) for target in targets)]


def _shared_folders(wanted: list[Path]) -> list[str]:
    wanted = [*wanted, *map(Path, filter(None, os.environ.get("ERA_BIND", "").split(":"))),
              cli.CHECKOUT, Path.cwd(), Path("/tmp"), Path(tempfile.gettempdir()), cache.root(),
              Path("/dev"), Path("/proc"), Path("/sys")]
    folders = {Path(os.path.abspath(folder)) for folder in wanted}
    for folder in folders:
        if not folder.is_dir():
            raise ToolError(f"there is no folder {folder}")
        if any(Path(own).is_relative_to(folder) for own in _TREES_OWN_FOLDERS):
            raise ToolError(f"{folder} would hide the tree's own; work in, or bind, another folder")
    return [str(folder) for folder in sorted(folders) if folders.isdisjoint(folder.parents)]


def _become_root() -> NoReturn:
    """Of a user namespace, which is enough to make and enter a tree."""
    launcher = ["unshare", "--map-auto", "--map-root-user"]
    if not shutil.which("newuidmap") or not process.run([*launcher, "true"]).ok:
        raise ToolError("a tree takes root, or else user namespaces, the package uidmap and "
                        "a line for you in /etc/subuid and /etc/subgid")
    os.execvp(launcher[0], [*launcher, sys.executable, *sys.argv])


def _make_tree(major: int, tree: Path) -> None:
    bootstrap(SUITES[major], tree, "--mode=unshare", "--variant=apt", "--skip=cleanup/apt/lists",
              "--include=mount,python3")
    for name, driver in _DRIVERS.items():
        (tree / "usr/local/bin" / name).symlink_to(f"/usr/bin/{driver}-{major}")
    # No package is to start a service, nor to leave its download behind.
    (tree / "usr/sbin/policy-rc.d").write_text("#!/bin/sh\nexit 101\n")
    (tree / "usr/sbin/policy-rc.d").chmod(0o755)
    (tree / "etc/apt/apt.conf.d/50era").write_text('APT::Keep-Downloaded-Packages "false";\n')


def _environment(major: int) -> dict[str, str]:
    kept = {name: value for name, value in os.environ.items() if name not in _DROPPED_VARIABLES}
    return kept | {"CC": f"gcc-{major}", "PATH": _SYSTEM_PATH, "LANG": "C.UTF-8",
                   "ERA_SOURCES": str(cache.root())}


def main() -> int:
    options = _options()
    args = options.parse_args()
    if not args.command:
        options.error("name a command, as in: scripts/with-gcc 14 scripts/test")
    cache.root().mkdir(parents=True, exist_ok=True)
    folders = _shared_folders(args.bind)
    if not shutil.which("mmdebstrap"):
        subprocess.run([_INSTALLER, "trees"], stdout=sys.stderr)
    if os.geteuid():
        _become_root()
    # One for each release rather than each suite, since Debian's Ada compilers exclude one another.
    tree = cache.folder(f"trees/gcc-{args.major}", functools.partial(_make_tree, args.major))
    enter = ["unshare", "--mount", str(_ENTER), str(tree), *folders, "--"]
    environment = _environment(args.major)
    groups = ["demo", *args.install, *groups_for(args.command)]
    if subprocess.run([*enter, _INSTALLER, "--quiet", *groups], env=environment,
                      stdin=subprocess.DEVNULL, stdout=sys.stderr).returncode:
        raise ToolError(f"could not install packages in {tree}")
    # Python ignores SIGPIPE, which the command must not inherit.
    os.execvpe(enter[0], [*enter, "env", "--default-signal=PIPE,XFSZ", *args.command], environment)
