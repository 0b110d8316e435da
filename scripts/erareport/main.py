"""Sum up the reports that -fplugin-arg-era-report=DIR wrote, and write a page to explore them.

The exit status is 0, or 1 if a report or a part of one was left out, or 2 after an error.
"""

import argparse
import gc
import io
import os
import signal
import sys

from . import net
from .explorer import write_page
from .load import load
from .model import Build
from .patch import make_patch
from .summary import summarize
from .text import ReportError, readable
from .tree import SourceTree

PAGE_NAME = "era-report.html"


def _file_and_line(text: str) -> tuple[str, int]:
    name, _, line = text.rpartition(":")
    if not name or not line.isdecimal():
        raise argparse.ArgumentTypeError(f"'{readable(text)}' is not like search.c:11")
    return name, int(line)


def _move(text: str) -> tuple[str, str]:
    old, _, new = text.partition("=")
    if not os.path.isabs(old) or not new:
        raise argparse.ArgumentTypeError(f"'{readable(text)}' is not like /old/folder=new/folder")
    return os.path.normpath(old), new


def _encoding(name: str) -> str:
    try:
        b"text".decode(name, "replace")
    except (LookupError, ValueError) as error:
        raise argparse.ArgumentTypeError(f"no encoding is called '{readable(name)}'") from error
    return name


def _parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="era-report", description=__doc__)
    parser.add_argument("reports", nargs="+", metavar="DIR",
                        help="a folder of reports, or one report")
    action = parser.add_mutually_exclusive_group()
    action.add_argument("-o", "--output", metavar="FILE",
                        help=f"where to write the page (default: DIR/{PAGE_NAME})")
    action.add_argument("--no-page", action="store_true", help="only print the summary")
    action.add_argument("--net", type=_file_and_line, metavar="FILE:LINE",
                        help="only draw what is known at the line, in Graphviz's DOT")
    action.add_argument("--patch", action="store_true",
                        help="only print the suggested assertions, for patch -p0")
    parser.add_argument("--svg", action="store_true", help="with --net: print SVG, by running dot")
    parser.add_argument("--all", action="store_true",
                        help="list every file, check and guard in the summary")
    parser.add_argument("--probes", action="store_true",
                        help="include the programs with which a build system tried the compiler")
    parser.add_argument("--moved", type=_move, action="append", default=[], metavar="OLD=NEW",
                        help="the sources that were compiled in the folder OLD are now in NEW")
    parser.add_argument("--encoding", type=_encoding, default="windows-1252", metavar="NAME",
                        help="of sources that are not UTF-8 (default: windows-1252, which "
                        "includes Latin-1)")
    args = parser.parse_args()
    if args.svg and not args.net:
        parser.error("--svg needs --net FILE:LINE")
    return args


def _warn(problems: list[str]) -> None:
    sys.stdout.flush()
    for problem in problems:
        print(f"era-report: warning: {problem}", file=sys.stderr)


def _show(build: Build, args: argparse.Namespace) -> None:
    tree = SourceTree(build, args.encoding)
    if args.net:
        source = net.dot_source(net.nets_at(build, tree, *args.net))
        sys.stdout.buffer.write(net.render_svg(source) if args.svg else source.encode())
        return
    if args.patch:
        patch, problems = make_patch(build)
        sys.stdout.buffer.write(patch)
        _warn(problems if patch or problems else ["the reports suggest no assertion"])
        build.is_complete &= not problems
        return
    print(summarize(build, args.all))
    if args.no_page:
        return
    first = args.reports[0]
    page = args.output or os.path.join(first if os.path.isdir(first) else os.path.dirname(first),
                                       PAGE_NAME)
    write_page(page, build, tree, args.encoding)
    _warn([each for some in tree.problems.values() for each in some])
    print(f"Explore it in {readable(page)}")


def main() -> int:
    args = _parse_arguments()
    signal.signal(signal.SIGPIPE, signal.SIG_DFL)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    # Reports are millions of small lists without cycles; looking for cycles doubles the time.
    gc.disable()
    try:
        build = load(args.reports, args.moved, args.probes)
        _warn(build.problems)
        if not build.units:
            raise ReportError("no report could be read")
        _show(build, args)
        sys.stdout.flush()
    except (ReportError, OSError) as error:
        print(f"era-report: error: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 128 + signal.SIGINT
    return 0 if build.is_complete else 1
