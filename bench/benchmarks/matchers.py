"""The size of specialized string matchers."""

import random
import statistics

from eratools import cache, measure, process, progress, table
from eratools.errors import ToolError
from eratools.toolchain import Toolchain
from specializers import matcher

# The paper's pattern, then one of each length, from much self-overlap to none.
_PATTERNS = ("ababb", "needle", "abcabcd", "aabaabaa", "compilers", "abcabcacab")
_TEXTS_EACH = 20_000


def _texts(pattern: str) -> list[str]:
    """Texts pieced together from the pattern, so that most hold near misses."""
    rng = random.Random(pattern)
    pieces = [*(pattern[:end + 1] for end in range(len(pattern))), *pattern, "?"]
    lengths = rng.choices(range(matcher.PAPER_CAPACITY + 3), k=_TEXTS_EACH)
    return ["".join(rng.choices(pieces, k=length))[:length] for length in lengths]


def _sizes(tools: Toolchain, pattern: str) -> list[int]:
    """Build the matcher without and with the plugin, test both, and return their sizes."""
    texts = _texts(pattern)
    expected = [str(text.find(pattern)) if len(text) <= matcher.PAPER_CAPACITY else "range error"
                for text in texts]
    sizes = []
    with cache.scratch() as work:
        (work / "match.c").write_text(matcher.specialize(pattern.encode()))
        (work / "main.c").write_text(matcher.MAIN)
        (work / "texts").write_text("".join(f"{text}#\n" for text in texts))
        for side in ("plain GCC", "the plugin"):
            flags = tools.plugin_flags() if side == "the plugin" else []
            process.check([tools.cc, "-O2", *flags, "-c", "match.c"], work)
            process.check([tools.cc, "main.c", "match.o", "-o", "match"], work)
            result = process.run(["./match"], work, stdin=work / "texts", timeout=30)
            answers = [*result.stdout.splitlines(), "no answer"]
            for text, right, answer in zip(texts, expected, answers):
                if answer != right:
                    raise ToolError(f"built with {side}, the matcher for '{pattern}' gives "
                                    f"{answer} on '{text}', not {right}")
            sizes.append(measure.text_bytes(work / "match.o"))
    return sizes


def report(tools: Toolchain, jobs: int, render: table.Renderer) -> str:
    sizes = progress.in_order("matchers", lambda pattern: _sizes(tools, pattern), _PATTERNS, jobs)
    mean = statistics.geometric_mean(era / plain for plain, era in sizes)
    return render([
        table.heading("matcher, bytes of text"),
        *(table.comparison(pattern, *pair) for pattern, pair in zip(_PATTERNS, sizes)),
        ["geometric mean", "", "", f"{mean:.3f}"]])
