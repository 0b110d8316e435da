"""Rebuild Debian source packages without and with ERA, run their tests, and compare.

Each package is first built with hardening checks added, and as it is if that fails. The same
command again goes on where it stopped. With --suite, each build runs in a throw-away tree;
otherwise it runs the package's own scripts on this system, as the present user.

The exit status is 1 if a package fails or warns only with ERA, 2 after an error or if no source
could be had, and otherwise 0.
"""

import argparse
import fcntl
import os
from pathlib import Path

from eratools import cache, cli, process, progress, table
from eratools.errors import ToolError

from . import flags, packages, record
from .builder import LACKS_DEPENDENCIES, NO_SOURCE, Builder, Limits
from .host import Host
from .packages import Package
from .record import Record
from .steps import Plan, rebuild
from .suite import Suite
from .summary import summarize


def _options() -> argparse.ArgumentParser:
    options = cli.parser(__doc__)
    add = options.add_argument
    add("packages", nargs="*", metavar="PACKAGE", help="NAME, NAME=VERSION or FILE.dsc")
    add("--list", action="append", default=[], metavar="FILE",
        help="read packages from FILE, one a line; - is standard input")
    add("-o", "--output", type=Path, default=Path("era-rebuild"), metavar="FOLDER",
        help="where logs and results go (default: era-rebuild)")
    add("--suite", metavar="NAME",
        help="take the sources from this suite, and build in throw-away trees of it, with sbuild")
    add("--era", type=Path, metavar="PATH",
        help="with --suite: ERA's source folder, or a gcc-era package that was built for the suite "
        "(default: the source folder that this command is in)")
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


def _builder(args: argparse.Namespace) -> Builder:
    for program, package in (("dpkg-buildpackage", "dpkg-dev"), ("apt-get", "apt")):
        process.require(program, package)
    limits = Limits(args.jobs, args.timeout)
    if args.suite is None:
        if args.era:
            raise ToolError("--era goes with --suite; on this system, use --specs")
        return Host(args.specs, args.install_deps, limits)
    if args.specs:
        raise ToolError("--specs is for this system's compiler; with --suite, use --era")
    return Suite(args.suite, args.era, limits)


def _plan(args: argparse.Namespace) -> Plan:
    builder = _builder(args)
    options = [word for word in os.environ.get("DEB_BUILD_OPTIONS", "").split()
               if not word.startswith("parallel=")]
    setting = cache.digest(*builder.setting(), *options,
                           "" if args.no_checks else repr(flags.CHECKS))
    return Plan(builder, not args.no_checks, args.retry, setting, builder.plugin_digest())


def _rebuild_all(chosen: list[Package], output: Path, plan: Plan,
                 installs: bool) -> list[Record]:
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
            advice = "" if done.result == "passed" else f"; see {folder}"
            if done.obstacle == LACKS_DEPENDENCIES and not installs:
                advice += ", or use --install-deps"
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
                               flags.plain_path(args.output, "the output folder"), _plan(args),
                               bool(args.install_deps or args.suite))
        is_whole = all(each.obstacle != record.TOOL_FAILED for each in records)
    print(summarize(records, table.renderer(args.markdown)))
    if records and all(each.obstacle == NO_SOURCE for each in records):
        raise ToolError("no source could be had, so nothing was tried; see each package's logs")
    return 1 if any(each.is_worse_with_era for each in records) else 0 if is_whole else 2
