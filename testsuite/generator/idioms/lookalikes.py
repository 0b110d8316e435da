"""Functions that differ only in a check, so that GCC may merge them once the checks are gone."""

from ..language.frame import versioned
from ..language.scope import Scope
from .parts import Piece, fail_if, helper


def pair(name: str, scope: Scope) -> Piece:
    rng = scope.rng
    a, b, c, _ = scope.parameters
    narrow = rng.randint(10, 120)
    threshold = narrow + rng.randint(5, 100)
    bounds = rng.sample((narrow, threshold + rng.randint(200, 9000)), 2)
    layers, offset, check = rng.choice((0, 1, 1, 2)), rng.randint(1, 3), scope.new_check()
    judge = versioned(f"{name}_judge")
    # Too large for the early inliner: its test meets the caller's recorded ranges only later.
    definitions = [helper("static inline", f"u32 {judge}(u32 k)", [
        f"for (i32 j = 0; j < 4; j++) {{ {'note(j); ' * rng.randint(3, 5)}}}",
        f"return k {rng.choice(('>', '>=', '<'))} {threshold};"])]
    body = []
    for side, bound in enumerate(bounds):
        callee = versioned(f"{name}_checked{side}")
        definitions.append(helper("LOCAL", f"i64 {callee}(u32 i)", [
            f"if (i > {bound}) fail({check});", f"return {judge}(i + {offset});"]))
        for layer in range(layers):
            caller = versioned(f"{name}_caller{side}_{layer}")
            definitions.append(helper("LOCAL", f"i64 {caller}(u32 i)",
                                      [f"return {callee}(i) + 1;"]))
            callee = caller
        entry = versioned(f"{name}_entry{side}")
        definitions.append(helper("TESTED", f"i64 {entry}(u32 i, u32 n)", [
            f"return i < n && n <= {bound - rng.choice((-2, 0, 5, 5))} ? {callee}(i) : 0;"]))
        index = f"(u32)({a} & 15) * {bound // 16 + 1}"
        body.append(f"sum = sum * 5 + {entry}({index}, {index} + ({b} & 7));")
    return Piece([*body, fail_if(scope, f"{c} == 3")], tuple(definitions))
