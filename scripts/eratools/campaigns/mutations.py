"""Ways to break one rule of the plugin, each by one small change to its source."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Mutation:
    name: str
    file: str
    old: str  # Must occur exactly once in the file.
    new: str
    likeliest: str  # A program of testsuite/core, or FOLDER/FILES of testsuite/era.


MUTATIONS = (
    # Arithmetic.
    Mutation("forms see through wrapping", "domain/form.c",
             "(rule->flags & ERA_RULE_EXACT) || era_precision(data->type) >= width", "true",
             "test_operations"),
    Mutation("no wrap on one side of a join is enough", "domain/intersect.c",
             "exact_on_both_sides(meet, term, pair, rules))",
             "((rules[0].flags | rules[1].flags) & ERA_RULE_EXACT))", "test_flows"),
    Mutation("a shared factor may be negative", "domain/encode.c",
             "n_is_negative = at_most(combine(&e, 0, 0, 1), -1)",
             "n_is_negative = at_most(combine(&e, 0, 0, 1), -2)", "test_completion"),
    Mutation("a product that wraps is bounded by its factors", "domain/encode.c",
             "encode_rounding(e);\n    if (!(e->rule->flags & ERA_RULE_EXACT))\n        return;",
             "encode_rounding(e);", "test_completion"),
    Mutation("a left shift makes a negative number larger", "domain/encode.c",
             "CASE(at_most(combine(e, 0, 1, 0), -1)), CASE(at_least(combine(e, 1, -1, 0), 0))",
             "CASE(at_most(combine(e, 0, 1, 0), -2)), CASE(at_least(combine(e, 1, -1, 0), 0))",
             "test_completion"),
    Mutation("a quotient is at most a - b", "domain/encode.c",
             "at_most(combine(e, 1, -1, 1), 1)", "at_most(combine(e, 1, -1, 1), 0)",
             "test_completion"),
    Mutation("an exact division leaves no remainder before it has run", "domain/encode.c",
             "away && (e->rule->flags & ERA_RULE_EXACT)", "away", "test_completion"),
    Mutation("a narrow difference equates wide arguments", "domain/complete.c",
             "era_precision(type) > era_precision(rule.term.type)", "false", "test_completion"),
    Mutation("a constant difference need not fit its type", "domain/fact.c",
             "(offset && !era_is_integer_value(state, term.args[1], offset))", "false",
             "test_completion"),
    Mutation("refuting x > 0 gives x < 0", "domain/prover.c",
             "bound = target;", "bound = target - 1;", "test_flows"),

    # Memory.
    Mutation("a store kills no alias", "passes/transform.c",
             "return flow->may_alias(flow->host, w->statement, access);",
             "return w->address ? ERA_NO_ALIAS : ERA_MAY_ALIAS;", "test_flows"),
    Mutation("a fact that survives by type is not marked", "domain/assign.c",
             "rule->flags |= ERA_RULE_BY_TYPE;", "(void)0;", "test_analysis"),
    Mutation("old reads of two memories mix", "domain/assign.c",
             "state->rules[id].term.op == ERA_OLD_READ &&", "false &&", "test_analysis"),
    Mutation("unequal indices part cells wider than the stride", "domain/assign.c",
             ">= era_max(a_size, b_size)", ">= 1", "test_analysis"),
    Mutation("unequal indices never meet round the address space", "domain/assign.c",
             "era_within(gap, era_between(-space / 2, space / 2))", "true", "test_analysis"),
    Mutation("equal addresses are interchangeable", "passes/values.c",
             "is_address && era_equal_by_reasoning(state, value)", "is_address && false",
             "test_analysis"),
    Mutation("a joined fact keeps the pointer of one side", "domain/intersect.c",
             "? rules[0].origin : ERA_ANY_ORIGIN", "? rules[0].origin : rules[1].origin",
             "wrong-code/joined*"),
    Mutation("the alias oracle sees a fact's own index, not a stand-in", "plugin/alias.cc",
             "TREE_CODE(part) == ARRAY_REF && !is_hidden", "false", "wrong-code/shifted*"),

    # Control flow.
    Mutation("PHIs are assigned one after another", "passes/transform.c",
             "era_assign(state, target, values[i]);",
             "era_assign(state, target,"
             " era_operand_class(engine, state, flow->moves.at[edge->first_move + i]));",
             "test_flows"),
    Mutation("facts are not tested at a back edge", "domain/intersect_order.c",
             "if (!fact_is_covered(meet, &left->facts[i]))", "if (false)", "test_flows"),
    Mutation("only the first path goes round a loop", "passes/loop.c",
             "engine->loops[head].paths; path; path = path->next",
             "engine->loops[head].paths; path; path = NULL", "test_flows"),
    Mutation("a loop is reset along with its inner loops", "passes/fixpoint.c",
             "place->position + 1, place->last", "place->position, place->last", "test_flows"),
    Mutation("labels with a gap cover a switch", "passes/branch.c",
             "covered <= inside.high - inside.low", "covered < inside.high - inside.low",
             "test_analysis"),
    Mutation("labels cover a switch that is bounded only below", "passes/branch.c",
             "era_decide(state, era_relate(index, ERA_LESS_EQUAL, highest)) == ERA_TRUE",
             "highest", "test_analysis"),
    Mutation("reasons count against the budget", "passes/reason.c",
             "q->engine->context->work = q->work_before;", "", "test_flows"),

    # Checks, and undefined behaviour.
    Mutation("a recovering check is fatal", "plugin/checks.cc",
             "!(flag_sanitize_recover & sanitizers)", "sanitizers", "wrong-code/recovering*"),
    Mutation("a fatal check may sink", "plugin/pin.cc",
             "pin(place.statement);", "", "wrong-code/fatal*"),
    Mutation("what GCC folds loses no check", "plugin/rewrite.cc",
             "folded.push_back(r.place.statement);", "(void)folded;", "wrong-code/check*"),
    Mutation("a sum is defined where it stands, not where it is demanded",
             "plugin/lower_defined.cc",
             "info.statement > since_call && always_follows", "true", "wrong-code/sum*"),
    Mutation("both halves of an OR are demanded", "plugin/lower_defined.cc",
             "(!tests_merged && !is_truth_value(first))", "!tests_merged",
             "wrong-code/overflow-test*"),
    Mutation("an operand of one half of a test is demanded", "plugin/lower_defined.cc",
             "operand == gimple_assign_rhs1(halves[1]) ||", "true ||",
             "wrong-code/overflow-test*"),
    Mutation("a lost guard goes unnoticed", "plugin/speculation.cc",
             "&& has_moved(operation)", "&& false", "wrong-code/guard*"),
    Mutation("a guard merged across tests is not foreseen", "plugin/speculation.cc",
             "block != guard && has_operation", "false && has_operation", "wrong-code/guard*"),

    # Facts across calls.
    Mutation("a recalled operation never wraps", "passes/summary.c",
             "entry->is_exact && ", "", "test_summary"),
    Mutation("a recalled disequality is an equality", "passes/summary.c",
             "if (fact->differs)", "if (false)", "test_summary"),
    Mutation("a fact that survives by type reaches the callee", "passes/summary.c",
             " && !(rule->flags & ERA_RULE_BY_TYPE)", "", "test_summary"),
    Mutation("a recursive call is no call site", "plugin/lower.cc",
             "lower_recursion(block);", "(void)block;", "calls/recursion*"),
    Mutation("no other definition can answer a call", "plugin/results.cc",
             "!is_final(node)", "false", "calls/interposed*"),

    # Loop versioning.
    Mutation("a counter may start anywhere", "passes/lemma.c",
             "era_find(state, start) == era_find(state, counter)", "start && counter",
             "test_lemmas"),
    Mutation("a counter never wraps", "passes/lemma.c",
             "is_congruent ? ERA_STANDS_MODULO", "is_congruent ? ERA_STANDS", "test_lemmas"),
    Mutation("what rested on a fallen lemma stands", "passes/lemma.c",
             "return weakened;", "return weakened && on_entry;", "test_lemmas"),
    Mutation("a guard loads what the loop may not", "plugin/invariants.cc",
             "!twin && gimple_could_trap_p(load))", "false)", "wrong-code/guard-runs*"),
    Mutation("a guard loads past a check that may fail", "plugin/invariants.cc",
             "needed.checks.push_back(test);", "(void)0;", "wrong-code/guard-runs*"),
    Mutation("a guard loads for an inner loop that is skipped", "plugin/invariants.cc",
             "append(needed.ways_in, own.ways_in);", "", "wrong-code/guard-runs*"),
    Mutation("a guard divides by anything", "plugin/invariants.cc",
             "!gimple_could_trap_p(assignment)", "true", "wrong-code/guard-runs*"),
    Mutation("the other arm of an earlier branch is assumed", "plugin/lower_guard.cc",
             "taken->flags & EDGE_TRUE_VALUE", "taken->flags & EDGE_FALSE_VALUE",
             "wrong-code/guard-runs*"),
)
