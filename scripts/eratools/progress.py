"""Running jobs in parallel, with progress on standard error."""

import sys
import time
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor, as_completed
from typing import TypeVar

from . import process

Item = TypeVar("Item")
Value = TypeVar("Value")

_SECONDS_BETWEEN_LOG_LINES = 15


def _erase() -> str:
    return "\r\033[K" if sys.stderr.isatty() else ""


def note(text: str) -> None:
    print(_erase() + text, file=sys.stderr, flush=True)


def as_finished(label: str, work: Callable[[Item], Value], items: Sequence[Item],
                jobs: int) -> Iterator[tuple[Item, Value]]:
    """Each item with its result, in the order in which they finish."""
    start = logged = time.monotonic()
    note(f"{label}: 0/{len(items)}")
    with ThreadPoolExecutor(jobs) as pool:
        futures = {pool.submit(work, item): item for item in items}
        try:
            for done, future in enumerate(as_completed(futures), 1):
                yield futures[future], future.result()
                now = time.monotonic()
                line = f"{label}: {done}/{len(items)} after {now - start:.0f} s"
                if done == len(items) or now - logged > _SECONDS_BETWEEN_LOG_LINES:
                    note(line)
                    logged = now
                elif sys.stderr.isatty():
                    print(_erase() + line, end="", file=sys.stderr, flush=True)
        except BaseException:
            process.stop_all()
            pool.shutdown(cancel_futures=True)
            raise


def in_order(label: str, work: Callable[[Item], Value], items: Sequence[Item],
             jobs: int) -> list[Value]:
    results = dict(as_finished(label, lambda i: work(items[i]), range(len(items)), jobs))
    return [results[i] for i in range(len(items))]
