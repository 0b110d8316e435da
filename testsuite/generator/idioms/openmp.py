"""OpenMP loops near the limits of their type, where GCC's own trip count wraps and comes back."""

from ..language.scope import Scope
from ..language.syntax import TICK, binary, block, either
from .parts import Piece, at_limit, count_if, only_if

_DIRECTIVES = ("for", "for", "for nowait", "for schedule(static, 2)", "for schedule(dynamic)",
               "simd", "for simd")


def loop(_: str, scope: Scope) -> Piece:
    """No directive starts a thread, and the program means the same without -fopenmp."""
    rng = scope.rng
    start, end = rng.sample(scope.parameters, 2)
    upper, step = scope.chance(0.65), rng.choice((1, 2, 3, 4, 4, 5, 8))
    onward = ("<" if upper else ">") + rng.choice(("", "", "="))
    counter = scope.new_counter(scope.usual_type)
    # The directive wants the plain form, without the parentheses of a screened sum.
    advance = either(f"{counter} {'+-'[not upper]}= {step}",
                     f"{counter} = add_{counter.type.name}({counter}, {step if upper else -step})")
    low, high = (start, end) if upper else (end, start)
    return Piece([
        # OpenMP requires that the number of trips be computable in the counter's type.
        only_if(f"{low} <= {high} && (u64){high} - (u64){low} < 16"),
        either(f"#pragma omp {rng.choice(_DIRECTIVES)}", ""),
        *block(f"for ({counter} = {start}; {counter} {onward} {end}; {advance})",
               [TICK, f"ints[{counter} & 15] = {rng.randint(1, 9)};"]),
        count_if(scope, at_limit(scope, end, upper, max(step - 1, 1))),
        count_if(scope, at_limit(scope, end, upper, 2)),
        count_if(scope, binary(start, onward, end))],
        # UBSan would check the arithmetic that GCC adds.
        attributes='__attribute__((no_sanitize("undefined")))')
