/* The conditions found for a loop, held against what its trips really need. Each loop has three
 * fixed quantities, and is tried with all their small values. */
#include "passes/guess/guard.h"
#include "testsuite/core/harness.h"

enum { N = 1, K, LENGTH, I, J, REACH = 7 };

#define FORM(constant, ...) linear(constant, (const int[]){__VA_ARGS__, 0})

static era_guard guard;

/* The terms are pairs of a coefficient and a quantity. */
static era_form linear(int constant, const int *terms)
{
    era_form form = era_form_of_constant(constant);
    for (; *terms; terms += 2)
        era_form_add_atom(&form, (era_quantity)terms[1], terms[0]);
    return form;
}

static era_quantity add(era_quantity_kind kind, era_form a, era_form b)
{
    return era_add_quantity(&guard, (era_quantity_info){{a, b}, era_unbounded(), .kind = kind});
}

static void add_bound(era_form form)
{
    era_add_bound(&guard, (era_loop_bound){.form = form});
}

/* for (i = 0; i < n; i++) */
static void begin_loop(void)
{
    era_guard_release(&guard);
    era_guard_init(&guard);
    for (int quantity = N; quantity <= I; quantity++)
        add(quantity == I ? ERA_VARYING : ERA_FIXED, (era_form){0}, (era_form){0});
    add_bound(FORM(0, 1, I));
    add_bound(FORM(-1, 1, N, -1, I));
}

static era_int evaluate(const era_form *form, const int *fixed);

static era_int value_of(era_quantity quantity, const int *fixed)
{
    const era_quantity_info *info = &guard.quantities.at[quantity];
    era_int a = evaluate(&info->operands[0], fixed);
    era_int b = evaluate(&info->operands[1], fixed);
    switch (info->kind) {
    case ERA_FIXED:
        return fixed[quantity];
    case ERA_QUOTIENT:
        return era_floor_divide(a, b);
    case ERA_PRODUCT:
        return a * b;
    case ERA_GREATER:
        return era_max(a, b);
    default:
        fail("a condition speaks of quantity %u, which is not fixed", quantity);
        return 0;
    }
}

static era_int evaluate(const era_form *form, const int *fixed)
{
    era_int total = form->constant;
    for (unsigned i = 0; i < form->sum.count; i++)
        total += form->sum.coefficients[i] * value_of(form->sum.atoms[i], fixed);
    return total;
}

static bool guard_passes(const int *fixed)
{
    for (uint32_t i = 0; i < guard.conditions.count; i++)
        if (evaluate(&guard.conditions.at[i], fixed) < 0)
            return false;
    return true;
}

/* `is_safe` is what the guard must amount to, whenever the loop makes a trip. */
static void expect_guard(bool (*is_safe)(int n, int k, int length))
{
    for (int n = 1; n <= REACH; n++)
        for (int k = -REACH; k <= REACH; k++)
            for (int length = -REACH; length <= REACH * REACH; length++)
                if (guard_passes((const int[]){0, n, k, length}) != is_safe(n, k, length))
                    fail("the guard is wrong for n = %d, k = %d, length = %d", n, k, length);
}

static bool require(era_form form)
{
    return era_find_conditions(&guard, form, NULL, 0);
}

static bool last_index_fits(int n, int k, int length)
{
    return n - 1 + k < length;
}

static void an_offset_index(void)
{
    begin_loop();
    EXPECT(require(FORM(-1, 1, LENGTH, -1, I, -1, K)));
    expect_guard(last_index_fits);
}

static void nothing_to_test(void)
{
    begin_loop();
    EXPECT(require(FORM(3, 1, N, -1, I)));
    EXPECT(guard.conditions.count == 0);
}

static void no_guard_helps(void)
{
    begin_loop();
    EXPECT(!require(FORM(-1, 1, I)));
    add(ERA_VARYING, (era_form){0}, (era_form){0});
    EXPECT(!require(FORM(0, 1, LENGTH, -1, J)));
    EXPECT(!require(era_form_of_quantity(0)));
}

static bool last_step_fits(int n, int k, int length)
{
    return k + (n - 1) / 3 * 3 < length;
}

/* for (j = 0; 3 * j < n; j++): the last index is a multiple of the step, not n - 1. */
static void a_step_is_rounded(void)
{
    begin_loop();
    add(ERA_VARYING, (era_form){0}, (era_form){0});
    add_bound(FORM(-1, 1, N, -3, J));
    EXPECT(require(FORM(-1, 1, LENGTH, -3, J, -1, K)));
    expect_guard(last_step_fits);
}

static bool last_stride_fits(int n, int k, int length)
{
    return k >= 0 && (n - 1) * k < length;
}

static void a_stride_must_not_be_negative(void)
{
    begin_loop();
    EXPECT(add(ERA_MULTIPLE, FORM(0, 1, I), FORM(0, 1, K)) == J);
    EXPECT(require(FORM(-1, 1, LENGTH, -1, J)));
    expect_guard(last_stride_fits);
}

static bool either_bound_fits(int n, int k, int length)
{
    return n <= length || k <= length;
}

/* The check stands under `if (i < k)`. */
static void a_known_bound_will_do(void)
{
    begin_loop();
    era_form known = FORM(-1, 1, K, -1, I);
    EXPECT(era_find_conditions(&guard, FORM(-1, 1, LENGTH, -1, I), &known, 1));
    expect_guard(either_bound_fits);
}

static bool both_choices_fit(int n, int k, int length)
{
    return n <= length && k < length;
}

static void a_choice_needs_both(void)
{
    begin_loop();
    add(ERA_EITHER, FORM(0, 1, I), FORM(0, 1, K));
    EXPECT(require(FORM(-1, 1, LENGTH, -1, J)));
    expect_guard(both_choices_fit);
}

static bool fits_without_wrapping(int n, int k, int length)
{
    return k >= 0 && last_index_fits(n, k, length);
}

/* (unsigned)(i + k) is i + k only if that is not negative. */
static void an_alias_brings_its_premises(void)
{
    begin_loop();
    era_form sum = FORM(0, 1, I, 1, K);
    add(ERA_ALIAS, sum, (era_form){0});
    guard.quantities.at[J].premises = era_add_forms(&guard, &sum, 1);
    EXPECT(require(FORM(-1, 1, LENGTH, -1, J)));
    expect_guard(fits_without_wrapping);
}

static void cyclic_aliases_end(void)
{
    begin_loop();
    add(ERA_ALIAS, FORM(1, 1, J), (era_form){0});
    EXPECT(!require(FORM(0, 1, LENGTH, -1, J)));
}

/* for (j = 0; j <= i; j++) inside: k - 2 * j is least at j = i = n - 1. */
static void the_least_over_a_nest(void)
{
    begin_loop();
    add(ERA_VARYING, (era_form){0}, (era_form){0});
    add_bound(FORM(0, 1, I, -1, J));
    era_form form = FORM(0, 1, K, -2, J);
    era_form least = FORM(2, 1, K, -2, N);
    EXPECT(era_find_least(&guard, &form, NULL, 0));
    EXPECT(era_same_sum(&form.sum, &least.sum) && form.constant == least.constant);
}

int main(int argc, char **argv)
{
    static const test tests[] = {
        {"elimination: an offset index", an_offset_index},
        {"elimination: nothing to test", nothing_to_test},
        {"elimination: no guard helps", no_guard_helps},
        {"elimination: a step is rounded", a_step_is_rounded},
        {"elimination: a stride must not be negative", a_stride_must_not_be_negative},
        {"elimination: a known bound will do", a_known_bound_will_do},
        {"elimination: a choice needs both", a_choice_needs_both},
        {"elimination: an alias brings its premises", an_alias_brings_its_premises},
        {"elimination: cyclic aliases end", cyclic_aliases_end},
        {"elimination: the least over a nest", the_least_over_a_nest},
    };
    int status = run_tests(argc, argv, tests, COUNT_OF(tests));
    era_guard_release(&guard);
    return status;
}
