#include "domain/order/form.h"
#include "domain/grammar.h"

/* Bounds the recursion below. Deeper classes are atoms, which is always correct. A step that does
 * not fork counts for less: checked code has a conversion between any two operations. */
enum { MAX_DEPTH = 18, DEPTH_OF_FORK = 3, MAX_CYCLE_SEARCH = 48 };

void era_form_add_atom(era_form *form, era_class atom, int64_t coefficient)
{
    era_sum_of_atoms *sum = &form->sum;
    unsigned at = 0;
    while (at < sum->count && sum->atoms[at] < atom)
        at++;
    bool present = at < sum->count && sum->atoms[at] == atom;
    if (present)
        coefficient += sum->coefficients[at];
    if (era_abs(coefficient) > ERA_MAX_COEFFICIENT || (!present && sum->count == ERA_MAX_ATOMS)) {
        sum->too_big = true;
        return;
    }
    if (coefficient == 0) {
        sum->count -= present;
        for (unsigned i = at; present && i < sum->count; i++) {
            sum->atoms[i] = sum->atoms[i + 1];
            sum->coefficients[i] = sum->coefficients[i + 1];
        }
        return;
    }
    for (unsigned i = sum->count; !present && i > at; i--) {
        sum->atoms[i] = sum->atoms[i - 1];
        sum->coefficients[i] = sum->coefficients[i - 1];
    }
    sum->count += !present;
    sum->atoms[at] = atom;
    sum->coefficients[at] = (int32_t)coefficient;
}

era_form era_form_plus(era_form a, era_int factor, const era_form *b)
{
    a.sum.too_big |= b->sum.too_big || era_abs(factor) > (b->sum.count ? INT32_MAX : INT64_MAX) ||
                     (era_abs(factor) > INT32_MAX && era_abs(b->constant) > INT32_MAX);
    if (a.sum.too_big)
        return a;
    /* Terms that cancel go first, to make room for the others. */
    bool is_added[ERA_MAX_ATOMS];
    for (int round = 0; round < 2; round++)
        for (unsigned i = 0; i < b->sum.count; i++) {
            if (round == 0)
                is_added[i] = era_coefficient_of(&a, b->sum.atoms[i]);
            if (is_added[i] == (round == 0))
                era_form_add_atom(&a, b->sum.atoms[i], (int64_t)factor * b->sum.coefficients[i]);
        }
    a.constant += factor * b->constant;
    a.sum.too_big |= era_abs(a.constant) >= ERA_INFINITY;
    return a;
}

int32_t era_coefficient_of(const era_form *form, era_class atom)
{
    for (unsigned i = 0; i < form->sum.count; i++)
        if (form->sum.atoms[i] == atom)
            return form->sum.coefficients[i];
    return 0;
}

static bool is_small_constant(const era_state *state, era_class c)
{
    era_interval interval = era_interval_of(state, c);
    return era_is_single(interval) && era_abs(interval.low) <= ERA_MAX_COEFFICIENT;
}

bool era_linear_factors(const era_state *state, era_term term, int64_t *factors)
{
    factors[0] = 1;
    factors[1] = term.op == ERA_ADD ? 1 : term.op == ERA_SUBTRACT ? -1 : 0;
    if (term.op == ERA_MULTIPLY) {
        int scale = is_small_constant(state, term.args[1]);
        if (!scale && !is_small_constant(state, term.args[0]))
            return false;
        factors[!scale] = (int64_t)era_interval_of(state, term.args[scale]).low;
        factors[scale] = 0;
    } else if (term.op == ERA_SHIFT_LEFT) {
        era_interval count = era_interval_of(state, term.args[1]);
        if (!era_is_single(count) || count.low < 0 || count.low >= era_precision(term.type) ||
            count.low > __builtin_ctz(ERA_MAX_COEFFICIENT))
            return false;
        factors[0] = (int64_t)1 << count.low;
    }
    return era_operator_is(term.op, ERA_MAY_BE_LINEAR);
}

static void add_class(era_form *form, const era_state *state, era_class c, int64_t coefficient,
                      unsigned width, unsigned depth);

static bool add_term(era_form *form, const era_state *state, era_term term, int64_t coefficient,
                     unsigned width, unsigned depth)
{
    int64_t factors[2];
    if (!era_linear_factors(state, term, factors) ||
        era_abs((era_int)coefficient * (factors[0] ? factors[0] : factors[1])) >
            ERA_MAX_COEFFICIENT)
        return false;
    for (int i = 0; i < 2; i++)
        if (factors[i])
            add_class(form, state, term.args[i], coefficient * factors[i], width, depth);
    return true;
}

static void add_class(era_form *form, const era_state *state, era_class c, int64_t coefficient,
                      unsigned width, unsigned depth)
{
    const era_class_data *data = &state->classes[c];
    if (data->constant && era_is_single(data->range.interval)) {
        form->constant += coefficient * data->range.interval.low;
        return;
    }
    if (data->definition && depth) {
        const era_rule *rule = &state->rules[data->definition];
        /* Wrapping at a precision of `width` or more changes nothing modulo 2^width. */
        bool transparent = (rule->flags & ERA_RULE_EXACT) || era_precision(data->type) >= width;
        bool forks = rule->term.args[1] && !state->classes[rule->term.args[0]].constant &&
                     !state->classes[rule->term.args[1]].constant;
        unsigned step = forks ? DEPTH_OF_FORK : 1;
        if (transparent && depth >= step &&
            add_term(form, state, rule->term, coefficient, width, depth - step))
            return;
    }
    era_form_add_atom(form, c, coefficient);
}

void era_form_add_class(era_form *form, const era_state *state, era_class c, int64_t coefficient,
                        unsigned width)
{
    c = era_find(state, c);
    if (!state->classes[c].definition) {
        add_class(form, state, c, coefficient, width, 0);
        return;
    }
    era_form before = *form;
    add_class(form, state, c, coefficient, width, MAX_DEPTH);
    if (form->sum.too_big) {
        *form = before;
        era_form_add_atom(form, c, coefficient);
    }
}

bool era_form_add_term(era_form *form, const era_state *state, era_term term, int64_t coefficient,
                       unsigned width)
{
    return add_term(form, state, term, coefficient, width, MAX_DEPTH) && !form->sum.too_big;
}

era_form era_difference(const era_state *state, era_class a, era_class b, unsigned width)
{
    era_form form = {0};
    era_form_add_class(&form, state, a, 1, width);
    era_form_add_class(&form, state, b, -1, width);
    if (width != ERA_EXACT_WIDTH)
        era_form_reduce(&form, width);
    return form;
}

void era_form_reduce(era_form *form, unsigned width)
{
    era_type residues = era_integer_type(width, true);
    form->constant = (era_int)era_wrap((era_uint)form->constant, residues);
    if (width >= 32)
        return;
    era_sum_of_atoms *sum = &form->sum;
    unsigned kept = 0;
    for (unsigned i = 0; i < sum->count; i++) {
        sum->atoms[kept] = sum->atoms[i];
        sum->coefficients[kept] = (int32_t)era_wrap((era_uint)sum->coefficients[i], residues);
        kept += sum->coefficients[kept] != 0;
    }
    sum->count = (uint8_t)kept;
}

bool era_same_sum(const era_sum_of_atoms *a, const era_sum_of_atoms *b)
{
    if (a->count != b->count)
        return false;
    for (unsigned i = 0; i < a->count; i++)
        if (a->atoms[i] != b->atoms[i] || a->coefficients[i] != b->coefficients[i])
            return false;
    return true;
}

int32_t era_normalize_sum(era_sum_of_atoms *sum)
{
    int32_t divisor = 0;
    for (unsigned i = 0; i < sum->count && divisor != 1; i++)
        divisor = (int32_t)era_gcd(sum->coefficients[i], divisor);
    if (sum->coefficients[0] < 0)
        divisor = -divisor;
    for (unsigned i = 0; i < sum->count && divisor != 1; i++)
        sum->coefficients[i] /= divisor;
    return divisor;
}

era_interval era_form_atom_interval(const era_state *state, const era_form *form)
{
    if (form->sum.too_big)
        return era_unbounded();
    era_interval total = {0, 0};
    for (unsigned i = 0; i < form->sum.count; i++)
        total = era_sum(total, era_scaled(era_interval_of(state, form->sum.atoms[i]),
                                          form->sum.coefficients[i]));
    return era_shifted(total, form->constant);
}

/* Whether definitions may lead from the term's arguments to `target`. */
static bool may_reach(const era_state *state, era_term term, era_class target)
{
    era_class stack[MAX_CYCLE_SEARCH + 4] = {term.args[0], term.args[1]};
    unsigned height = 2;
    for (unsigned visited = 0; height; visited++) {
        era_class c = stack[--height];
        if (c == target || visited == MAX_CYCLE_SEARCH)
            return true;
        if (state->classes[c].definition) {
            const era_term *definition = &state->rules[state->classes[c].definition].term;
            stack[height++] = definition->args[0];
            stack[height++] = definition->args[1];
        }
    }
    return false;
}

void era_offer_definition(era_state *state, era_rule_id rule)
{
    const era_rule *offered = &state->rules[rule];
    era_class_data *owner = &state->classes[offered->owner];
    int64_t factors[2];
    if (!era_operator_is(offered->term.op, ERA_MAY_BE_LINEAR) || owner->constant ||
        !era_has_level(state, ERA_LEVEL_ALGEBRA))
        return;
    bool more_exact = offered->flags & ~state->rules[owner->definition].flags & ERA_RULE_EXACT;
    if ((!owner->definition || more_exact) && era_linear_factors(state, offered->term, factors) &&
        !may_reach(state, offered->term, offered->owner))
        owner->definition = rule;
}
