"""Small functions, each about one thing that GCC does and that the plugin must allow for."""

import random

from ..language.scope import Scope, Undefined
from ..language.types import I32, I64
from . import aliasing, costly, guards, lookalikes, openmp, overflow
from .parts import Idiom

KINDS: dict[str, Idiom] = {
    "accumulator": overflow.accumulator, "merged_tests": overflow.merged_tests,
    "early_value": overflow.early_value, "long_stride": overflow.long_stride,
    "openmp": openmp.loop, "errno": aliasing.errno, "common_prefix": aliasing.common_prefix,
    "lookalikes": lookalikes.pair, "one_path_bound": guards.one_path_bound,
    "conversion": guards.conversion, "rare_operand": guards.rare_operand,
    "wide_division": guards.wide_division, "asm_goto": guards.asm_goto,
    "gather": costly.gather, "element_count": costly.element_count,
    "neighbours": costly.neighbours, "doubling": costly.doubling, "table": costly.table,
    "static_index": costly.static_index, "block_write": costly.block_write,
    "accessor": costly.accessor, "rare_use": overflow.rare_use}


def choose(rng: random.Random, count: int, undefined: Undefined) -> list[str]:
    """Few programs are undefined on purpose, so each of those gets the kind that needs it."""
    ordinary = [kind for kind in KINDS if kind != "rare_use"]
    return [*(["rare_use"] if undefined else []), *rng.sample(ordinary, count)][:count]


def new_scope(rng: random.Random, undefined: Undefined) -> Scope:
    """All variables have one signed type, whose limits are what most idioms are about."""
    scope = Scope(rng, False, undefined, rng.choice((I32, I32, I64)))
    scope.parameters = [each._replace(type=scope.usual_type) for each in scope.parameters]
    scope.locals = [each._replace(type=scope.usual_type) for each in scope.locals]
    return scope
