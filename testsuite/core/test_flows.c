/* Properties of the whole analysis, on random flow graphs. */
#include "testsuite/core/generate.h"
#include "testsuite/core/harness.h"
#include "testsuite/core/interpret.h"
#include "testsuite/core/model.h"

static tally seen;

static void check_random_program(era_level level, uint32_t threshold, uint64_t budget)
{
    program p;
    begin_program(&p, level);
    generate_program(&p);
    era_findings findings =
        analyze_and_run(&p, (era_settings){.threshold = threshold, .budget = budget}, &seen);
    /* These programs are small: only an iteration that does not converge uses up the budget. */
    EXPECT(budget != ERA_AUTOMATIC || findings.thoroughness == ERA_THOROUGH);
    era_release_findings(&findings);
    release_program(&p);
}

static void at_full_strength(void)
{
    check_random_program(ERA_LEVEL_ORDER, ERA_AUTOMATIC, ERA_AUTOMATIC);
}

static void at_a_lower_level(void)
{
    check_random_program(random_below(ERA_LEVEL_ORDER), ERA_AUTOMATIC, ERA_AUTOMATIC);
}

static void with_a_small_threshold(void)
{
    era_level level = random_below(ERA_LEVEL_ORDER + 1);
    check_random_program(level, random_below(8), ERA_AUTOMATIC);
}

static void with_a_small_budget(void)
{
    check_random_program(ERA_LEVEL_ORDER, ERA_AUTOMATIC, random_below(2U << random_below(16)));
}

static void check_programs(uint64_t count, void (*check)(void))
{
    static const char *const kinds[] = {"branches",  "cases",  "defaults", "checks",
                                        "constants", "equals", "stores",   "dead blocks"};
    static const unsigned per_thousand[] = {100, 20, 2, 100, 100, 100, 4, 100};
    seen = (tally){0};
    for_each_seed(count, check);
    for (unsigned kind = 0; kind < COUNT_OF(kinds); kind++)
        expect_frequent(kinds[kind], seen.findings[kind], per_thousand[kind]);
    expect_frequent("states", seen.states, 50000);
    expect_frequent("facts", seen.facts, 10000);
}

static void sound_at_full_strength(void)
{
    check_programs(3000, at_full_strength);
}

static void sound_at_lower_levels(void)
{
    check_programs(1500, at_a_lower_level);
}

static void sound_with_small_thresholds(void)
{
    check_programs(1000, with_a_small_threshold);
}

static void sound_with_small_budgets(void)
{
    check_programs(1000, with_a_small_budget);
    for (unsigned effort = 0; effort <= ERA_STOPPED; effort++)
        expect_frequent("analyses with one of the efforts", seen.efforts[effort], 20);
}

static bool same_finding(const program *programs, const era_finding *a, const era_finding *b)
{
    return a->kind == b->kind && a->source == b->source && a->outcome == b->outcome &&
           a->replacement == b->replacement &&
           (a->kind != ERA_FOUND_CONSTANT ||
            same_value(constant_value(&programs[0].context, a->constant),
                       constant_value(&programs[1].context, b->constant)));
}

static void compare_with_and_without_reasons(void)
{
    era_level level = one_in(2) ? ERA_LEVEL_ORDER : random_below(ERA_LEVEL_ORDER);
    uint64_t budget = one_in(2) ? ERA_AUTOMATIC : random_below(20000);
    uint64_t seed = random_bits();
    program programs[2];
    era_findings findings[2];
    for (int verbose = 0; verbose < 2; verbose++) {
        era_settings settings = {ERA_AUTOMATIC, budget, verbose ? &numbered_names : NULL,
                                 .report_open = verbose, .report_invariants = verbose};
        seed_random(seed);
        begin_program(&programs[verbose], level);
        generate_program(&programs[verbose]);
        findings[verbose] =
            era_analyze(&programs[verbose].context, &programs[verbose].flow, &settings);
    }
    uint32_t matched = 0;
    for (uint32_t i = 0; i < findings[1].count; i++) {
        const era_finding *finding = &findings[1].at[i];
        seen.findings[finding->kind] += finding->reason.length != 0;
        if (finding->kind < ERA_FOUND_OPEN)
            EXPECT(matched < findings[0].count &&
                   same_finding(programs, &findings[0].at[matched++], finding));
    }
    EXPECT(matched == findings[0].count);
    EXPECT(programs[0].context.work == programs[1].context.work);
    for (int i = 0; i < 2; i++) {
        era_release_findings(&findings[i]);
        release_program(&programs[i]);
    }
}

static void reasons_change_no_finding(void)
{
    seen = (tally){0};
    for_each_seed(600, compare_with_and_without_reasons);
    expect_frequent("explained branches", seen.findings[ERA_FOUND_BRANCH], 100);
    expect_frequent("explained open tests", seen.findings[ERA_FOUND_OPEN], 100);
    expect_frequent("printed invariants", seen.findings[ERA_FOUND_INVARIANT], 1000);
}

int main(int argc, char **argv)
{
    static const test tests[] = {
        {"random flow graphs: sound at full strength", sound_at_full_strength},
        {"random flow graphs: sound at lower levels", sound_at_lower_levels},
        {"random flow graphs: sound with small thresholds", sound_with_small_thresholds},
        {"random flow graphs: sound with small budgets", sound_with_small_budgets},
        {"random flow graphs: reasons change no finding", reasons_change_no_finding},
    };
    return run_tests(argc, argv, tests, COUNT_OF(tests));
}
