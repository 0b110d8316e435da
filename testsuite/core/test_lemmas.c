/* The analysis relies on a host's lemmas only as far as it has proved them. */
#include "testsuite/core/generate.h"
#include "testsuite/core/guess.h"
#include "testsuite/core/harness.h"
#include "testsuite/core/interpret.h"

enum { LEMMAS_PER_LOOP = 6 };

static tally seen;
static uint64_t helped;

static void make_program(program *p, uint64_t seed, unsigned lemmas)
{
    seed_random(seed);
    begin_program(p, ERA_LEVEL_ORDER);
    p->context.separates_by_proof = one_in(2);
    generate_program(p);
    guess_lemmas(p, lemmas);
}

static uint32_t findings_without_lemmas(uint64_t seed, era_settings settings)
{
    program p;
    make_program(&p, seed, 0);
    era_findings findings = era_analyze(&p.context, &p.flow, &settings);
    uint32_t count = findings.count;
    era_release_findings(&findings);
    release_program(&p);
    return count;
}

static void check_random_lemmas(uint64_t budget)
{
    uint64_t seed = random_bits();
    era_settings settings = {.threshold = ERA_AUTOMATIC, .budget = budget};
    program p;
    make_program(&p, seed, LEMMAS_PER_LOOP);
    if (p.flow.lemmas.count) {
        era_findings findings = analyze_and_run(&p, settings, &seen);
        EXPECT(budget != ERA_AUTOMATIC || findings.thoroughness == ERA_THOROUGH);
        helped += findings.count > findings_without_lemmas(seed, settings);
        era_release_findings(&findings);
    }
    release_program(&p);
}

static void at_full_strength(void)
{
    check_random_lemmas(ERA_AUTOMATIC);
}

static void with_a_small_budget(void)
{
    check_random_lemmas(random_below(2U << random_below(16)));
}

static void sound_at_full_strength(void)
{
    helped = 0;
    for_each_seed(1500, at_full_strength);
    expect_frequent("programs in which a lemma led to a finding", helped, 5);
}

static void sound_with_small_budgets(void)
{
    for_each_seed(500, with_a_small_budget);
}

int main(int argc, char **argv)
{
    static const test tests[] = {
        {"random lemmas: sound at full strength", sound_at_full_strength},
        {"random lemmas: sound with small budgets", sound_with_small_budgets},
    };
    return run_tests(argc, argv, tests, COUNT_OF(tests));
}
