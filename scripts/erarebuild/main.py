"""Rebuild Debian source packages without and with ERA, run their tests, and compare.

Each package is first built with hardening checks added, and as it is if that fails. The same
command again goes on where it stopped. Builds run the package's own scripts as the present user, so
use a chroot or container.

The exit status is 1 if a package fails only with ERA, 2 after an error, and otherwise 0.
"""

import argparse
import fcntl
import os
import re
from pathlib import Path

from eratools import cache, cli, process, progress, table
from eratools.errors import ToolError

from . import packages, record
from .build import CHECKS, Settings
from .packages import Package
from .record import Record
from .steps import Plan, rebuild
from .summary import summarize

# An installed copy lies beside its specs file.
_USUAL_SPECS = (Path(__file__).resolve().parents[1] / "era.specs",
                Path("/usr/local/share/era/era.specs"), Path("/usr/share/era/era.specs"))


def _options() -> argparse.ArgumentParser:
    options = cli.parser(__doc__)
    add = options.add_argument
    add("packages", nargs="*", metavar="PACKAGE", help="NAME, NAME=VERSION or FILE.dsc")
    add("--list", action="append", default=[], metavar="FILE",
        help="read packages from FILE, one a line; - is standard input")
    add("-o", "--output", type=Path, default=Path("era-rebuild"), metavar="FOLDER",
        help="where logs and results go (default: era-rebuild)")
    add("--install-deps", action="store_true",
        help="install missing build dependencies with apt-get, as root or through sudo")
    add("--no-checks", action="store_true", help="add no hardening checks")
    add("--retry", action="store_true", help="repeat the builds that failed")
    add("--specs", type=Path, metavar="FILE", help="the era.specs to use (default: the installed)")
    add("-j", "--jobs", type=cli.positive, default=os.cpu_count() or 1, metavar="N",
        help="jobs within each build (default: one for each processor)")
    add("--timeout", type=cli.positive, default=7200, metavar="SECONDS",
        help="for each build (default: 7200)")
    add("--show", nargs="+", type=Path, metavar="FOLDER",
        help="build nothing; print one table of the results in these folders")
    add("--markdown", action="store_true", help="print the table in Markdown")
    return options


def _plain_path(path: Path, what: str) -> Path:
    path = path.resolve()
    if not re.fullmatch(r"[\w/.+@~-]+", str(path)):
        raise ToolError(f"{what} {str(path)!r} would go into compiler flags, which builds do not "
                        "quote; choose a path of letters, digits and . + @ ~ _ -")
    return path


def _working_specs(given: Path | None) -> Path:
    found = [path for path in ([given] if given else _USUAL_SPECS) if path.is_file()]
    if not found:
        raise ToolError(f"there is no file {given}" if given else
                        "ERA is not installed: run 'make install', or name era.specs with --specs")
    specs = _plain_path(found[0], "the specs file")
    probe = process.run(["gcc", f"-specs={specs}", "-fplugin-arg-era-mismatch=error", "-S", "-xc",
                         "-", "-o", os.devnull])
    if not probe.ok:
        raise ToolError(f"gcc cannot load ERA through {specs}\n{probe.stderr.rstrip()}")
    return specs


def _plan(args: argparse.Namespace) -> Plan:
    for program, package in (("gcc", "gcc"), ("dpkg-buildpackage", "dpkg-dev"), ("apt-get", "apt")):
        process.require(program, package)
    specs = _working_specs(args.specs)
    # Also what /etc/dpkg/buildflags.conf and the DEB_*_APPEND variables add.
    flags = process.check(["dpkg-buildflags", "--dump"], Path("/")).stdout
    if re.search(r"era\.specs|-fplugin=(\S*/)?era\b", flags):
        raise ToolError("dpkg-buildflags loads ERA already, so there would be nothing to compare "
                        "with; take it out of dpkg/buildflags.conf or the environment")
    options = [word for word in os.environ.get("DEB_BUILD_OPTIONS", "").split()
               if not word.startswith("parallel=")]
    setting = cache.digest(process.check(["gcc", "--version"]).stdout, flags, *options,
                           "" if args.no_checks else repr(CHECKS))
    return Plan(Settings(specs, args.jobs, args.timeout), not args.no_checks, args.install_deps,
                args.retry, setting, cache.digest(specs.read_bytes()))


def _rebuild_all(chosen: list[Package], output: Path, plan: Plan) -> list[Record]:
    output.mkdir(parents=True, exist_ok=True)
    records = []
    with (output / ".lock").open("w") as lock:
        try:
            fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            raise ToolError(f"another era-rebuild is using {output}; "
                            "give each its own --output") from None
        for number, package in enumerate(chosen, 1):
            label, folder = f"[{number}/{len(chosen)}] {package.name}", output / package.name
            done = rebuild(package, folder, plan, lambda step: progress.note(f"{label}: {step}"))
            advice = ("" if done.result == "passed" else
                      f"; see {folder}" + (", or use --install-deps"
                                           if done.obstacle == "lacks dependencies"
                                           and not plan.install_dependencies else ""))
            progress.note(f"{label}: {done.result}{advice}")
            records.append(done)
    return records


def _stored(folders: list[Path]) -> tuple[list[Record], bool]:
    """The records, and whether all could be read."""
    records: dict[tuple[str, str], Record] = {}
    is_whole = True
    for folder in folders:
        if not folder.is_dir():
            raise ToolError(f"there is no folder {folder}")
        for file in sorted(folder.glob(f"*/{record.FILE_NAME}")):
            try:
                found = record.load(file)
            except ToolError as error:
                progress.note(f"era-rebuild: error: {error}")
                is_whole = False
                continue
            if records.setdefault((found.package, found.version), found) != found:
                progress.note(f"era-rebuild: warning: {file} repeats a package; it is left out")
    if not records and is_whole:
        raise ToolError(f"{folders[0]} holds no results of era-rebuild")
    return list(records.values()), is_whole


def main() -> int:
    options = _options()
    args = options.parse_intermixed_args()
    chosen = [packages.parse(word) for word in args.packages]
    for name in args.list:
        chosen += packages.read_list(name)
    if bool(args.packages or args.list) == bool(args.show):
        options.error("name some packages or a --list, or else use --show")
    is_whole = True
    if args.show:
        records, is_whole = _stored(args.show)
    else:
        records = _rebuild_all(packages.without_repeats(chosen),
                               _plain_path(args.output, "the output folder"), _plan(args))
        is_whole = all(each.obstacle != record.TOOL_FAILED for each in records)
    print(summarize(records, table.renderer(args.markdown)))
    return 1 if any(each.newly_fails for each in records) else 0 if is_whole else 2
