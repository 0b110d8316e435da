"""Reading KUnit's results from a kernel's console. The format is KTAP."""

import re
from dataclasses import dataclass

_SUBTEST = re.compile(r"(\s*)# Subtest: (.*)")
_RESULT = re.compile(r"(\s*)(ok|not ok) (\d+)\b.*?( # SKIP.*)?")
_PLAN = re.compile(r"(?m)^1\.\.(\d+)$")


@dataclass(frozen=True)
class Results:
    outcomes: dict[str, str]  # "passed", "failed" or "skipped", by "SUITE/TEST #NUMBER".
    is_complete: bool  # Every suite that was announced has ended.


def read(console: str) -> Results:
    """Tests go by their numbers, since a description may hold addresses or random values."""
    lines = console.splitlines()
    outcomes: dict[str, str] = {}
    groups: dict[int, str] = {}  # By the indentation of their members.
    suites = 0
    for line in lines:
        if subtest := _SUBTEST.fullmatch(line):
            groups[len(subtest[1])] = subtest[2]
        elif result := _RESULT.fullmatch(line):
            depth = len(result[1])
            # The line that follows a group's members is the result of the group.
            path = "/".join(name for _, name in sorted(groups.items()))
            ends_group = any(indent > depth for indent in groups)
            groups = {indent: name for indent, name in groups.items() if indent <= depth}
            outcomes[f"{path} {'as a whole, ' if ends_group else ''}#{result[3]}"] = (
                "failed" if result[2] != "ok" else "skipped" if result[4] else "passed")
            suites += depth == 0
    plan = _PLAN.search("\n".join(lines))
    return Results(outcomes, plan is not None and 0 < suites == int(plan[1]))


def differences(plain: Results, era: Results) -> list[str]:
    return [f"{test}: {before} without ERA, {after} with it"
            for test in {**plain.outcomes, **era.outcomes}
            if (before := plain.outcomes.get(test, "absent"))
            != (after := era.outcomes.get(test, "absent"))]
