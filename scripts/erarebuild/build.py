"""One build of a package, and what it made."""

import shutil
from pathlib import Path

from eratools import diagnostics, dump, measure, process
from eratools.errors import ToolError

from .builder import Builder, Job
from .record import Build

_CODE_MAGIC = (b"\x7fELF", b"!<ar")
_NEW_WARNINGS = "new-warnings.txt"


def _is_code(file: Path) -> bool:
    if file.is_symlink() or not file.is_file():
        return False
    with file.open("rb") as contents:
        return contents.read(4) in _CODE_MAGIC


def _text_bytes(work: Path) -> int:
    """Of every program, library and archive in the binary packages."""
    contents = work / "contents"
    for package in sorted(work.glob("*.deb")):
        process.check(["dpkg-deb", "--extract", package, contents])
    return sum(measure.text_bytes(file, strict=False)
               for file in contents.rglob("*") if _is_code(file))


def remove_tree(folder: Path) -> None:
    """Test suites leave folders that nobody may write."""
    if folder.exists():
        process.run(["chmod", "-R", "u+rwX", folder])
        shutil.rmtree(folder)


def _count_new_warnings(folder: Path, checks: bool) -> int:
    """They are listed in new-warnings.txt."""
    baseline = folder / ("checked.log" if checks else "plain.log")
    if not baseline.exists():
        raise ToolError(f"{baseline} is gone; remove {folder} to build that package again")
    new = diagnostics.newly_given(*(log.read_text(errors="replace")
                                    for log in (baseline, folder / "era.log")))
    if new:
        (folder / _NEW_WARNINGS).write_text("".join(f"{line}\n" for line in new))
    return len(new)


def build(dsc: Path, folder: Path, name: str, checks: bool, builder: Builder) -> Build:
    """Writes NAME.log into the folder, and keeps what a failed build left beside it as NAME/."""
    # Both builds run in the same place, since paths get into the code.
    work, kept, log = folder / "work", folder / name, folder / f"{name}.log"
    report = folder / "era.dump"
    for stale in (work, kept):
        remove_tree(stale)
    for stale in (log, report, folder / _NEW_WARNINGS):
        stale.unlink(missing_ok=True)
    work.mkdir()
    outcome = builder.run(Job(dsc, work, log, checks, report if name == "era" else None))
    passed = outcome.status == "passed"
    text = _text_bytes(work) if passed else 0
    if passed or not any(work.iterdir()):
        remove_tree(work)
    else:
        work.rename(kept)
    totals = dump.read_totals(report)
    seconds = max(outcome.cpu_seconds - totals["baseline ms"] / 1000, 0)
    return Build(outcome.status, round(seconds, 2), text, totals["units"],
                 totals["rewrites"], totals["removed"], totals["guarded"], totals["kept"],
                 _count_new_warnings(folder, checks) if name == "era" else 0, name == "era")
