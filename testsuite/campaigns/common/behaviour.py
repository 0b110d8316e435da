"""Building and running a test program, and what of its behaviour is compared."""

import re
from dataclasses import dataclass
from pathlib import Path

from eratools import process
from eratools.process import Command, Result

_BUILD_SECONDS = 600
# What UBSan, libgfortran and verify mode print when a check fails.
_CHECK_MESSAGE = re.compile(
    r"(?m)^.*(?:runtime error|At line \d|era: false (?:finding|premise)).*$")
_REFUTATION = re.compile(r"era: false (finding|premise) at")
# Addresses, and the names of Fortran's scratch files.
_VARYING = re.compile(r"0x[0-9a-f]+|gfortrantmp\w+")
_COMMUTING = re.compile(r"(-?\w+) ([+*]) (-?\w+)(?= cannot be)")
_NEGATION = re.compile(r"negation of (\S+) (cannot be represented in type '.*?'); cast .*")


def _in_order(operation: re.Match[str]) -> str:
    return f" {operation[2]} ".join(sorted((operation[1], operation[3])))


def refutation(output: str) -> str:
    """What verify mode found to be false, in the words of a verdict; empty if nothing."""
    found = _REFUTATION.search(output)
    return f"a {found[1]} is false" if found else ""


@dataclass(frozen=True)
class Behaviour:
    build: Result
    run: Result | None

    @property
    def messages(self) -> list[str]:
        """The messages of failed checks, without the addresses that vary from run to run.

        UBSan reports each copy of a check once, so only a place's first report counts. GCC
        orders the operands of + and * by its own numbering of values, so their order does not.
        It calls 0 - x a negation once it knows the 0.
        """
        text = self.run.stderr if self.run else ""
        firsts: dict[str, str] = {}
        for line in _CHECK_MESSAGE.findall(text):
            line = _NEGATION.sub(r"signed integer overflow: 0 - \1 \2", line)
            firsts.setdefault(line.partition(": runtime error")[0],
                              _COMMUTING.sub(_in_order, _VARYING.sub("ADDRESS", line)))
        return list(firsts.values())

    def same_as(self, other: "Behaviour") -> bool:
        if self.run is None or other.run is None:
            return False
        return ((self.run.status, self.run.stdout, self.messages)
                == (other.run.status, other.run.stdout, other.messages))

    def symptom(self) -> str:
        """What to say of this behaviour, given that it is wrong."""
        if not self.build.ok:
            return "the compiler hangs" if self.build.timed_out else "the build fails"
        if self.run and (refuted := refutation(self.run.stderr)):
            return refuted
        if self.run and self.run.timed_out:
            return "the program hangs"
        return "the program behaves differently"

    def transcript(self) -> str:
        return self.build.transcript() + (self.run.transcript() if self.run else "") + "\n"


def observe(build: Command, program: Command | None, work: Path, seconds: float,
            env: dict[str, str] | None = None) -> Behaviour:
    """Build in `work`, then run `program` there, if one is given."""
    built = process.run(build, work, timeout=_BUILD_SECONDS)
    if not built.ok or program is None:
        return Behaviour(built, None)
    return Behaviour(built, process.run(program, work, timeout=seconds, env=env))
