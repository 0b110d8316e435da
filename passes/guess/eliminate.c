/* Fourier-Motzkin elimination of what varies from a form, last quantity first. */
#include "passes/guess/guard.h"

#include "domain/alloc.h"

enum {
    MAX_PENDING = 96,
    MAX_HYPOTHESES = 8,
    MAX_STEPS = 240,   /* for one requirement and its premises */
    MAX_DEPTH = 3,     /* of products and alternatives within one another */
    SMALL_RANGE = 255, /* a byte may well index a table; an int is never expected to */
};

/* Where a claim has to hold. */
typedef struct place {
    era_span known;       /* in era_guard.forms */
    uint32_t first_known; /* those before it come too late for the form at hand */
    uint32_t inducting;   /* a bit for each hypothesis that the claim is a step toward */
} place;

typedef struct elimination {
    era_guard *guard;
    place at;
    era_form pending[MAX_PENDING];
    place pending_places[MAX_PENDING];
    era_invariant hypotheses[MAX_HYPOTHESES];
    unsigned pending_count, hypothesis_count, steps;
    bool failed;
} elimination;

/* A bound that can take the quantity out of a form, and what that leaves. */
typedef struct candidate {
    era_form result;
    era_form used, tight;  /* the bound as given, and resolved */
    uint32_t next_known;   /* the first known form that its premises may rest on */
    era_loop_bound *bound; /* null if it is one of the known forms */
    int rank;              /* 0 for none; the higher the better */
    unsigned varying;      /* quantities that it leaves to eliminate */
} candidate;

static const era_quantity_info *info_of(const elimination *e, era_quantity quantity)
{
    return &e->guard->quantities.at[quantity];
}

static bool goes_by_cases(const elimination *e, era_quantity quantity)
{
    return e->guard->goes_by_cases && info_of(e, quantity)->ways.count;
}

static bool only_avoids_overflow(const era_form *form)
{
    return era_abs(form->constant) >= INT32_MAX / 2;
}

/* Each way into a join brings the same few premises again. */
static bool is_pending(const elimination *e, const era_form *form)
{
    for (unsigned i = 0; i < e->pending_count; i++)
        if (e->pending[i].constant == form->constant &&
            era_same_sum(&e->pending[i].sum, &form->sum) &&
            (e->pending_places[i].known.first == e->at.known.first || only_avoids_overflow(form)))
            return true;
    return false;
}

static void add_pending(elimination *e, era_form form)
{
    if (e->guard->goes_by_cases && !form.sum.too_big && is_pending(e, &form))
        return;
    e->failed |= e->pending_count == MAX_PENDING;
    if (e->failed)
        return;
    e->pending_places[e->pending_count] = e->at;
    e->pending[e->pending_count++] = form;
}

static void take_premises(elimination *e, era_span premises, uint32_t *used_in)
{
    if (*used_in == e->guard->requirements)
        return;
    *used_in = e->guard->requirements;
    ERA_FOR_SPAN(i, premises)
        add_pending(e, e->guard->forms.at[i]);
}

static era_form resolve_with_premises(elimination *e, era_form form)
{
    era_quantity alias = 0;
    era_form resolved = era_resolve(e->guard, form);
    while (!resolved.sum.too_big && (alias = era_last_alias(e->guard, &form))) {
        era_quantity_info *info = &e->guard->quantities.at[alias];
        take_premises(e, info->premises, &info->used_in);
        form = era_substitute(form, alias, &info->operands[0]);
    }
    return resolved;
}

/* The same claim about integers, with coefficients that share no factor. */
static era_form tightened(era_form form)
{
    int64_t divisor = 0;
    for (unsigned i = 0; i < form.sum.count; i++)
        divisor = era_gcd(divisor, form.sum.coefficients[i]);
    for (unsigned i = 0; i < form.sum.count && divisor > 1; i++)
        form.sum.coefficients[i] /= (int32_t)divisor;
    form.constant = divisor > 1 ? era_floor_divide(form.constant, divisor) : form.constant;
    return form;
}

/* `4 * trips <= n` as `trips <= n / 4`, which is less than a quarter of n may be. */
static era_form rounded(era_guard *guard, era_form bound, era_quantity quantity)
{
    int32_t given = era_coefficient_of(&bound, quantity);
    era_form rest = era_substitute(bound, quantity, &(era_form){0});
    if (era_abs(given) < 2 || era_last_varying(guard, &rest))
        return bound;
    bound = era_fixed_operation(guard, ERA_QUOTIENT, rest, era_form_of_constant(era_abs(given)));
    era_form_add_atom(&bound, quantity, given < 0 ? -1 : 1);
    return bound;
}

/* A form that is at most `form` where `bound` holds or, if `may_scale`, at most a multiple. */
static era_form apply_bound(elimination *e, era_form form, era_quantity quantity, era_form bound,
                            bool may_scale)
{
    int32_t wanted = era_coefficient_of(&form, quantity);
    /* By cases, several claims are meant to end in one condition, which rounding would split. */
    if (!e->guard->goes_by_cases || (wanted % era_coefficient_of(&bound, quantity) && !may_scale))
        bound = rounded(e->guard, bound, quantity);
    int32_t given = era_coefficient_of(&bound, quantity);
    int64_t scale = (int64_t)era_abs(given) / era_gcd(wanted, given);
    form.sum.too_big |= scale > 1 && !may_scale;
    return era_form_plus(era_form_plus((era_form){0}, scale, &form), -wanted * scale / given,
                         &bound);
}

static unsigned count_varying(const elimination *e, const era_form *form)
{
    unsigned count = 0;
    for (unsigned i = 0; i < form->sum.count; i++)
        count += info_of(e, form->sum.atoms[i])->kind >= ERA_VARYING;
    return count;
}

/* In a band matrix, k + max(1, j - width) is best bounded by the arm that cancels j. */
static bool is_better(const candidate *a, const candidate *b)
{
    bool both_choose = a->bound && b->bound && a->rank == b->rank;
    return both_choose ? a->varying < b->varying : a->rank > b->rank;
}

/* `best` holds the two best candidates so far. */
static void consider(elimination *e, const era_form *form, era_quantity quantity, candidate next,
                     bool may_scale, candidate *best)
{
    era_form bound = tightened(era_resolve(e->guard, next.used));
    int64_t agreement =
        (int64_t)era_coefficient_of(form, quantity) * era_coefficient_of(&bound, quantity);
    bool is_too_loose = e->guard->goes_by_cases && only_avoids_overflow(&bound) &&
                        bound.constant > 0 && !only_avoids_overflow(form);
    if (agreement <= 0 || bound.sum.too_big || is_too_loose)
        return;
    /* What is computed from the quantity may come after the check, and presume that it passed. */
    era_quantity last = era_last_varying(e->guard, &bound);
    if (last != quantity && info_of(e, last)->kind != ERA_MULTIPLE &&
        info_of(e, last)->operands[0].sum.count)
        return;
    next.tight = bound;
    next.result = apply_bound(e, *form, quantity, bound, may_scale);
    if (next.result.sum.too_big)
        return;
    bool is_weak = next.bound && next.bound->is_weak;
    next.rank = era_guard_interval(e->guard, &next.result).low >= 0 && may_scale ? 4
                : era_last_varying(e->guard, &bound) != quantity                 ? 1
                : is_weak                                                        ? 2
                                                                                 : 3;
    next.varying = count_varying(e, &next.result);
    for (int i = 0; i < 2; i++)
        if (best[i].rank && era_same_sum(&best[i].tight.sum, &bound.sum)) {
            if (bound.constant < best[i].tight.constant)
                best[i] = next;
            return;
        }
    if (is_better(&next, &best[0])) {
        best[1] = best[0];
        best[0] = next;
    } else if (is_better(&next, &best[1])) {
        best[1] = next;
    }
}

/* What a test's own operands need cannot follow from that test. */
static void use(elimination *e, const candidate *chosen)
{
    uint32_t first_known = e->at.first_known;
    e->at.first_known = chosen->next_known;
    resolve_with_premises(e, chosen->used);
    if (chosen->bound)
        take_premises(e, chosen->bound->premises, &chosen->bound->used_in);
    e->at.first_known = first_known;
}

static bool eliminate_by_bounds(elimination *e, era_form *form, era_quantity quantity,
                                bool may_scale)
{
    candidate best[2] = {{.rank = 0}, {.rank = 0}};
    uint32_t outside = e->at.first_known;
    for (uint32_t i = e->at.first_known; i < e->at.known.count; i++) {
        era_form given = e->guard->forms.at[e->at.known.first + i];
        era_form known = era_resolve(e->guard, given);
        outside = era_last_varying(e->guard, &known) >= quantity ? i + 1 : outside;
        consider(e, form, quantity, (candidate){.used = given, .next_known = i + 1}, may_scale,
                 best);
    }
    for (uint32_t i = 0; i < e->guard->bounds.count && !goes_by_cases(e, quantity); i++) {
        era_loop_bound *bound = &e->guard->bounds.at[i];
        consider(e, form, quantity,
                 (candidate){.used = bound->form, .next_known = outside, .bound = bound}, may_scale,
                 best);
    }
    /* A bound by later quantities leads back here, unless there is nothing else to try. */
    if (best[0].rank <
        (info_of(e, quantity)->kind == ERA_VARYING && !goes_by_cases(e, quantity) ? 1 : 2))
        return false;
    use(e, &best[0]);
    *form = best[0].result;
    /* Under `i < m && i < n`, either bound will do. */
    if (best[0].rank == 3 && best[1].rank == 3 && !era_last_varying(e->guard, &best[0].result) &&
        !era_last_varying(e->guard, &best[1].result) && may_scale && !only_avoids_overflow(form) &&
        era_guard_interval(e->guard, &best[1].result).high >= 0) {
        use(e, &best[1]);
        *form = era_fixed_operation(e->guard, ERA_GREATER, best[0].result, best[1].result);
    }
    return true;
}

static era_form least_value(elimination *e, era_form form, unsigned depth);

/* a * b lies between min(a) * b and max(a) * b, given b >= 0. */
static era_form extreme_multiple(elimination *e, era_quantity quantity, int sign, unsigned depth)
{
    era_quantity_info info = *info_of(e, quantity);
    era_form factor = resolve_with_premises(e, info.operands[1]);
    era_form least = least_value(e, era_form_plus((era_form){0}, sign, &info.operands[0]), depth);
    e->failed |= era_last_varying(e->guard, &factor) != 0;
    add_pending(e, factor);
    return era_fixed_operation(e->guard, ERA_PRODUCT, era_form_plus((era_form){0}, sign, &least),
                               factor);
}

/* What a hypothesis leaves of the form. Too big if it bounds the quantity from the other side. */
static era_form less_hypothesis(elimination *e, era_form form, era_quantity quantity,
                                unsigned index)
{
    era_form hypothesis = e->hypotheses[index].form;
    int64_t agreement =
        (int64_t)era_coefficient_of(&hypothesis, quantity) * era_coefficient_of(&form, quantity);
    return agreement > 0 ? apply_bound(e, form, quantity, hypothesis, true)
                         : era_form_of_quantity(0);
}

/* By a hypothesis alone, or given that the quantity is not negative, which is asked for instead: a
 * value that doubles stays above zero, but not above any lesser bound. */
static bool follows_at_once(elimination *e, era_form *form, era_quantity quantity)
{
    for (unsigned i = 0; i < e->hypothesis_count; i++) {
        era_form rest = less_hypothesis(e, *form, quantity, i);
        if (era_guard_interval(e->guard, &rest).low >= 0) {
            *form = rest;
            return true;
        }
    }
    for (unsigned i = 0; i < e->hypothesis_count && !only_avoids_overflow(form); i++) {
        const era_form *hypothesis = &e->hypotheses[i].form;
        int32_t given = era_coefficient_of(hypothesis, quantity);
        if (given > 0 && given < era_coefficient_of(form, quantity)) {
            *form = era_form_plus(*form, -1, hypothesis);
            return true;
        }
    }
    if (!only_avoids_overflow(form) || form->constant < 0 || era_coefficient_of(form, quantity) < 0)
        return false;
    add_pending(e, era_form_of_quantity(quantity));
    *form = era_substitute(*form, quantity, &(era_form){0});
    return true;
}

/* Asks for the form on each way into the quantity's join. */
static void carry_back(elimination *e, era_form form, era_quantity quantity)
{
    era_quantity_info info = *info_of(e, quantity);
    place before = e->at;
    if (info.heads_loop) {
        e->failed |= e->hypothesis_count == MAX_HYPOTHESES;
        if (e->failed)
            return;
        e->at.inducting |= 1U << e->hypothesis_count;
        e->hypotheses[e->hypothesis_count++] = (era_invariant){form, info.join};
    }
    for (uint32_t way = 0; way < info.ways.count; way++) {
        era_form claim = {.constant = form.constant};
        for (unsigned i = 0; i < form.sum.count; i++) {
            const era_quantity_info *atom = info_of(e, form.sum.atoms[i]);
            era_form value = atom->join == info.join
                                 ? e->guard->ways.at[atom->ways.first + way].value
                                 : era_form_of_quantity(form.sum.atoms[i]);
            claim = era_form_plus(claim, form.sum.coefficients[i], &value);
        }
        e->at.known = e->guard->ways.at[info.ways.first + way].known;
        e->at.first_known = 0;
        add_pending(e, claim);
    }
    e->at = before;
}

static era_form eliminate_by_cases(elimination *e, era_form form, era_quantity quantity)
{
    for (unsigned i = 0; i < e->hypothesis_count; i++) {
        era_form rest = less_hypothesis(e, form, quantity, i);
        if (!rest.sum.too_big && only_avoids_overflow(&rest) && rest.constant > 0)
            return rest;
        era_form hypothesis = e->hypotheses[i].form;
        /* The step of an induction has come back with less than it began with. */
        e->failed |=
            !rest.sum.too_big && (e->at.inducting >> i & 1) && !only_avoids_overflow(&hypothesis);
    }
    carry_back(e, tightened(form), quantity);
    return (era_form){0};
}

static era_form eliminate_one(elimination *e, era_form form, era_quantity quantity, unsigned depth)
{
    era_quantity_info *info = &e->guard->quantities.at[quantity];
    int sign = era_coefficient_of(&form, quantity) > 0 ? 1 : -1;
    take_premises(e, info->premises, &info->used_in);
    bool by_cases = depth == 0 && goes_by_cases(e, quantity);
    if ((by_cases && follows_at_once(e, &form, quantity)) ||
        eliminate_by_bounds(e, &form, quantity, depth == 0))
        return form;
    if (by_cases)
        return eliminate_by_cases(e, form, quantity);
    info = &e->guard->quantities.at[quantity];
    era_form value = era_form_of_constant(sign > 0 ? info->range.low : info->range.high);
    if (info->kind == ERA_MULTIPLE && depth < MAX_DEPTH) {
        value = extreme_multiple(e, quantity, sign, depth + 1);
    } else if (info->kind == ERA_EITHER && depth == 0) {
        add_pending(e, era_substitute(form, quantity, &info->operands[1]));
        value = info->operands[0];
    } else {
        /* If the type's whole range uses up the room, the rest would have to be zero. */
        era_form rest = era_substitute(form, quantity, &value);
        bool leaves_room =
            only_avoids_overflow(&rest) || era_guard_interval(e->guard, &rest).low >= 0;
        e->failed |=
            info->range.high - info->range.low > era_max(SMALL_RANGE, e->guard->widest_index) &&
            value.constant != 0 && !(only_avoids_overflow(&form) && leaves_room);
    }
    return era_substitute(form, quantity, &value);
}

/* A fixed form that is at most `form`. At depth 0 only its sign matters. */
static era_form least_value(elimination *e, era_form form, unsigned depth)
{
    while (!e->failed) {
        form = resolve_with_premises(e, form);
        e->failed |= form.sum.too_big || ++e->steps > MAX_STEPS;
        if (depth == 0 && era_guard_interval(e->guard, &form).low >= 0)
            return (era_form){0};
        era_quantity quantity = era_last_varying(e->guard, &form);
        if (!quantity || e->failed)
            break;
        form = eliminate_one(e, form, quantity, depth);
    }
    return form;
}

static void begin(elimination *e, era_guard *guard, const era_form *known, uint32_t count)
{
    guard->requirements++;
    guard->conditions.count = 0;
    e->guard = guard;
    e->at = (place){era_add_forms(guard, known, count), 0, 0};
    e->pending_count = e->hypothesis_count = e->steps = 0;
    e->failed = false;
}

static bool settle_pending(elimination *e)
{
    uint32_t form_count = e->at.known.first;
    for (unsigned next = 0; next < e->pending_count && !e->failed; next++) {
        e->at = e->pending_places[next];
        era_form condition = tightened(least_value(e, e->pending[next], 0));
        e->failed |= era_guard_interval(e->guard, &condition).high < 0;
        if (!e->failed && condition.sum.count)
            ERA_APPEND(e->guard->conditions, condition);
    }
    for (unsigned i = 0; i < e->hypothesis_count && !e->failed; i++)
        era_add_invariant(e->guard, e->hypotheses[i]);
    e->guard->forms.count = form_count;
    return !e->failed;
}

bool era_find_conditions(era_guard *guard, era_form form, const era_form *known, uint32_t count)
{
    elimination e;
    begin(&e, guard, known, count);
    add_pending(&e, form);
    return settle_pending(&e);
}

bool era_find_least(era_guard *guard, era_form *form, const era_form *known, uint32_t count)
{
    elimination e;
    begin(&e, guard, known, count);
    *form = least_value(&e, *form, 1);
    return settle_pending(&e);
}
