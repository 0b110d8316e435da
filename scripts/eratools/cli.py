"""What the commands share: options, and turning errors into exit statuses."""

import argparse
import contextlib
import os
import shutil
import signal
import sys
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NoReturn

from . import cache, process, toolchain
from .errors import ToolError

CHECKOUT = Path(__file__).resolve().parents[2]


def _at_least(least: int, text: str) -> int:
    if not text.isdecimal() or int(text) < least:
        raise argparse.ArgumentTypeError(f"'{text}' is not a whole number of {least} or more")
    return int(text)


def natural(text: str) -> int:
    return _at_least(0, text)


def positive(text: str) -> int:
    return _at_least(1, text)


def parser(description: str | None) -> argparse.ArgumentParser:
    return argparse.ArgumentParser(description=description,
                                   formatter_class=argparse.RawDescriptionHelpFormatter)


def add_toolchain_options(options: argparse.ArgumentParser) -> None:
    options.add_argument("--plugin", type=Path, metavar="PATH",
                         help="the plugin (default: the checkout's build for that GCC)")
    options.add_argument("--cc", default=os.environ.get("CC") or "gcc",
                         help="the GCC it was built for (default: $CC, or gcc)")
    options.add_argument("-j", "--jobs", type=positive, default=2, metavar="N",
                         help="jobs to run at once (default: 2)")


def _build_for(cc: str) -> Path:
    """Not the era.so at the root, if possible: a make for another compiler replaces that."""
    if shutil.which(cc):
        name = "-".join(process.run([cc, question]).stdout.strip()
                        for question in ("-dumpmachine", "-dumpfullversion"))
        if (build := CHECKOUT / "build" / name / "era.so").is_file():
            return build
    return CHECKOUT / "era.so"


@contextlib.contextmanager
def chosen_toolchain(args: argparse.Namespace) -> Iterator[toolchain.Toolchain]:
    with cache.scratch() as private:
        yield toolchain.load(args.cc, args.plugin or _build_for(args.cc), private)


def run(main: Callable[[], int]) -> NoReturn:
    """Exit with 0 on success, 1 if a test failed, and 2 if the tool could not do its work."""
    for ending in (signal.SIGTERM, signal.SIGHUP):
        if signal.getsignal(ending) != signal.SIG_IGN:
            signal.signal(ending, signal.default_int_handler)
    name = Path(sys.argv[0]).name
    try:
        sys.exit(main())
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(128 + signal.SIGPIPE)
    except (ToolError, OSError) as error:
        print(f"{name}: error: {error}", file=sys.stderr)
        sys.exit(2)
    except KeyboardInterrupt:
        process.stop_all()
        print(f"\n{name}: interrupted", file=sys.stderr)
        sys.exit(128 + signal.SIGINT)
