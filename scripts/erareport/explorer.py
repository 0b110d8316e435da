"""Writes the explorer: one HTML file that needs nothing else.

Each file's listing and each function's states are a compressed chunk, which the page unpacks only
when it shows them. No text of the build is ever part of the markup.
"""

import base64
import contextlib
import hashlib
import os
import string
import tempfile
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from . import heat
from .listing import Listings
from .model import Build, pack
from .summary import totals
from .text import ReportError, readable
from .tree import SourceTree, short_names

ASSETS = Path(__file__).parent / "page"
SCRIPTS = ("dom", "data", "expression", "grammar", "layout", "net", "dot", "syntax", "heat",
           "listing", "state", "inspector", "app")
MAX_SPOTS = 100
SIGNATURE = b'<meta name="generator" content="era-report">'


def _asset(name: str) -> str:
    return (ASSETS / name).read_text(encoding="utf-8")


def _chunk(name: str, packed: bytes) -> str:
    text = base64.b64encode(packed).decode()
    return f'<script type="application/octet-stream" id="{name}">{text}</script>\n'


def _pieces(build: Build, tree: SourceTree, legacy_encoding: str) -> Iterator[str]:
    script = "'use strict';\n" + "\n".join(_asset(f"{name}.js") for name in SCRIPTS)
    digest = base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()
    yield string.Template(_asset("page.html")).substitute(style=_asset("page.css"), digest=digest)

    found = heat.measure(build)
    listings = Listings(build, tree, found)

    def link(spot: heat.Spot) -> tuple[int, int]:
        return listings.link(tree.resolve(spot.unit, spot.place))

    hottest: Counter[tuple[int, int]] = Counter()
    for spot in found.checks:
        hottest[link(spot)] += round(spot.runs * 100)
    for path, listing in listings.by_path.items():
        yield _chunk(f"file-{listing.number}", pack(listings.contents(path)))
    for number, states in enumerate(listings.states):
        yield _chunk(f"states-{number}", states)
    names = short_names([*listings.by_path, *(unit.source for unit in build.units)])
    yield _chunk("index", pack({
        "totals": totals(build),
        "heat": {"isCounted": found.is_counted, "total": found.total(),
                 "checks": [[line, runs / 100] for line, runs in hottest.most_common(MAX_SPOTS)],
                 "guards": [[link(spot), spot.failures / spot.runs]
                            for spot in found.failing_guards[:MAX_SPOTS]]},
        "hasInvariants": bool(listings.states),
        "legacyEncoding": legacy_encoding,
        "problems": [*build.problems, *(each for some in tree.problems.values() for each in some)],
        "units": [[names[unit.source], readable(unit.output), readable(" ".join(unit.flags))]
                  for unit in build.units],
        "files": [{"name": names[path], "counts": listing.counts}
                  for path, listing in listings.by_path.items()]}))
    yield f"<script>{script}</script>\n</body>\n</html>\n"


def _refuse_to_destroy(path: str) -> None:
    if not os.path.exists(path):
        return
    if os.path.isfile(path):
        with open(path, "rb") as file:
            start = file.read(500)
        if not start or SIGNATURE in start:
            return
    raise ReportError(f"{readable(path)} exists and is not a page of era-report; remove it, or "
                      "name another file with -o")


def write_page(path: str, build: Build, tree: SourceTree, legacy_encoding: str) -> None:
    """An earlier page stays as it is unless the new one is complete."""
    _refuse_to_destroy(path)
    target = os.path.realpath(path)
    mask = os.umask(0)
    os.umask(mask)
    try:
        descriptor, temporary = tempfile.mkstemp(dir=os.path.dirname(target), prefix=".era-report")
        try:
            with open(descriptor, "w", encoding="utf-8", newline="\n") as file:
                file.writelines(_pieces(build, tree, legacy_encoding))
            os.chmod(temporary, 0o666 & ~mask)
            os.replace(temporary, target)
        finally:
            with contextlib.suppress(FileNotFoundError):
                os.unlink(temporary)
    except OSError as error:
        raise ReportError(f"cannot write {readable(path)} ({error.strerror}); name another file "
                          "with -o") from error
