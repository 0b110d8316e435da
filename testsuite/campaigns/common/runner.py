"""Running cases: the journal that lets a campaign resume, saved failures, and the summary."""

import json
import re
import shutil
from collections import Counter
from dataclasses import replace
from pathlib import Path

from eratools import cache, dump, progress
from eratools.cli import CHECKOUT
from eratools.toolchain import Toolchain

from .cases import DUMP, FIGURE, LOST_WARNING, Case, Verdict

TOOLS = ("scripts/eratools", "testsuite/campaigns", "testsuite/generator")


def tools_digest() -> str:
    """Changes with these tools, and so with what a case's name stands for."""
    return cache.digest(*(file.read_bytes() for folder in TOOLS
                          for file in sorted((CHECKOUT / folder).rglob("*"))
                          if file.suffix in (".py", ".h", ".lua")))


def _read_journal(journal: Path) -> dict[str, Verdict]:
    verdicts = {}
    for line in journal.read_text().splitlines() if journal.exists() else []:
        try:
            name, status, reason, totals = json.loads(line)
        except ValueError:
            continue  # Cut off by an interruption: the case runs again.
        verdicts[name] = Verdict(status, reason, totals=dump.Totals(totals))
    return verdicts


def _failure_folder(results: Path, name: str) -> Path:
    return results / "failures" / re.sub(r"[^\w.+=-]+", "_", name)


def _attempt(tools: Toolchain, results: Path, case: Case) -> Verdict:
    saved = _failure_folder(results, case.name)
    with cache.scratch() as work:
        verdict = case.run(work)
        shutil.rmtree(saved, ignore_errors=True)
        if verdict.status == "failed":
            shutil.copytree(work, saved, symlinks=True)
            report = tools.publish(f"{case.name}: {verdict.reason}\n\n{verdict.details}")
            (saved / "report.txt").write_text(report.replace(str(work), str(saved)))
        return replace(verdict, details="", totals=verdict.totals + dump.read_totals(work / DUMP))


def _summarize(campaign: str, results: Path, verdicts: dict[str, Verdict]) -> None:
    for name, verdict in verdicts.items():
        if verdict.status != "skipped" and verdict.reason:
            print(f"{'FAILED' if verdict.status == 'failed' else 'ok'} {name}: {verdict.reason}")
        if verdict.status == "failed":
            print(f"    {_failure_folder(results, name)}/report.txt")
    statuses = Counter(verdict.status for verdict in verdicts.values())
    print(f"{campaign}: {statuses['passed']:,} passed, {statuses['failed']:,} failed, "
          f"{statuses['skipped']:,} skipped")
    skips = Counter(verdict.reason for verdict in verdicts.values() if verdict.status == "skipped")
    for reason, count in skips.most_common():
        print(f"  skipped {count:,}: {reason}")
    totals = sum((verdict.totals for verdict in verdicts.values()), dump.Totals())
    rewritten = sum(verdict.totals["rewrites"] > 0 for verdict in verdicts.values())
    if any(verdict.totals for verdict in verdicts.values()):
        print(f"exercised, in {rewritten:,} cases: {dump.describe(totals)}")
    if totals["guarded"]:
        guarded = sum(verdict.totals["guarded"] > 0 for verdict in verdicts.values())
        print(f"loops versioned in {guarded:,} cases")
    for name, count in sorted(totals.items()):
        if name.startswith(FIGURE):
            print(f"{name.removeprefix(FIGURE)}: {count:,}")
        if name.startswith(LOST_WARNING):
            print(f"warnings {name}: {count:,}")
    print(f"results: {results}")


def run(campaign: str, cases: list[Case], tools: Toolchain, jobs: int, output: Path | None,
        restart: bool) -> bool:
    """Run the cases that have not yet passed with this very plugin. True if none fails."""
    build = cache.digest(tools.version, tools.plugin.read_bytes(), tools_digest())
    results = (output or cache.root() / "campaigns").absolute() / f"{campaign}-{build[:10]}"
    results.mkdir(parents=True, exist_ok=True)
    journal = results / "journal.jsonl"
    verdicts = {} if restart else _read_journal(journal)
    pending = [case for case in cases
               if case.name not in verdicts or verdicts[case.name].status == "failed"]
    if len(pending) < len(cases):
        progress.note(f"resuming: {len(cases) - len(pending):,} of {len(cases):,} cases are done")
    with journal.open("a", buffering=1) as log:
        for case, verdict in progress.as_finished(
                campaign, lambda case: _attempt(tools, results, case), pending, jobs):
            verdicts[case.name] = verdict
            log.write(json.dumps([case.name, verdict.status, verdict.reason, verdict.totals])
                      + "\n")
            if verdict.status == "failed":
                progress.note(f"{case.name}: {verdict.reason}: "
                              f"{_failure_folder(results, case.name)}")
    _summarize(campaign, results, {case.name: verdicts[case.name] for case in cases})
    return all(verdicts[case.name].status != "failed" for case in cases)
