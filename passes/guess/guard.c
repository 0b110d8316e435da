/* The quantities of a guard, and arithmetic on forms over them. */
#include "passes/guess/guard.h"

#include "domain/alloc.h"

#include <stdlib.h>

/* Aliases are not cyclic, but a host's guess could make them so. */
enum { MAX_SUBSTITUTIONS = 64 };

void era_guard_init(era_guard *guard)
{
    *guard = (era_guard){.requirements = 0};
    era_add_quantity(guard, (era_quantity_info){.kind = ERA_FIXED});
}

void era_guard_release(era_guard *guard)
{
    free(guard->quantities.at);
    free(guard->forms.at);
    free(guard->bounds.at);
    free(guard->conditions.at);
    free(guard->ways.at);
    free(guard->invariants.at);
}

era_form era_form_of_quantity(era_quantity quantity)
{
    era_form form = {.sum.too_big = !quantity};
    era_form_add_atom(&form, quantity, 1);
    return form;
}

era_form era_form_of_constant(era_int constant)
{
    return (era_form){.constant = constant, .sum.too_big = era_abs(constant) >= ERA_INFINITY};
}

/* 0 once the numbers run out, which makes every form over it too big. */
era_quantity era_add_quantity(era_guard *guard, era_quantity_info info)
{
    if (guard->quantities.count > UINT16_MAX)
        return 0;
    return (era_quantity)ERA_APPEND(guard->quantities, info);
}

era_span era_add_forms(era_guard *guard, const era_form *forms, uint32_t count)
{
    era_span span = {guard->forms.count, count};
    for (uint32_t i = 0; i < count; i++)
        ERA_APPEND(guard->forms, forms[i]);
    return span;
}

void era_add_bound(era_guard *guard, era_loop_bound bound)
{
    if (!bound.form.sum.too_big)
        ERA_APPEND(guard->bounds, bound);
}

void era_add_ways(era_guard *guard, era_quantity quantity, era_quantity join, const era_way *ways,
                  uint32_t count)
{
    guard->quantities.at[quantity].ways = (era_span){guard->ways.count, count};
    guard->quantities.at[quantity].join = join;
    for (uint32_t i = 0; i < count; i++)
        ERA_APPEND(guard->ways, ways[i]);
}

static bool same_form(const era_form *a, const era_form *b)
{
    return a->constant == b->constant && era_same_sum(&a->sum, &b->sum);
}

void era_add_invariant(era_guard *guard, era_invariant invariant)
{
    for (uint32_t i = 0; i < guard->invariants.count; i++)
        if (same_form(&guard->invariants.at[i].form, &invariant.form))
            return;
    ERA_APPEND(guard->invariants, invariant);
}

era_form era_fixed_operation(era_guard *guard, era_quantity_kind kind, era_form a, era_form b)
{
    if (a.sum.too_big || b.sum.too_big)
        return era_form_of_quantity(0);
    if (kind == ERA_PRODUCT && (!a.sum.count || !b.sum.count))
        return a.sum.count ? era_form_plus((era_form){0}, b.constant, &a)
                           : era_form_plus((era_form){0}, a.constant, &b);
    if (kind == ERA_QUOTIENT && !a.sum.count)
        return era_form_of_constant(era_floor_divide(a.constant, b.constant));
    for (uint32_t q = 1; q < guard->quantities.count; q++) {
        const era_quantity_info *info = &guard->quantities.at[q];
        if (info->kind == kind && same_form(&info->operands[0], &a) &&
            same_form(&info->operands[1], &b))
            return era_form_of_quantity((era_quantity)q);
    }
    era_interval range = kind == ERA_RESIDUE ? era_at_least(0) : era_unbounded();
    return era_form_of_quantity(era_add_quantity(
        guard, (era_quantity_info){.kind = kind, .operands = {a, b}, .range = range}));
}

era_form era_substitute(era_form form, era_quantity quantity, const era_form *value)
{
    int32_t coefficient = era_coefficient_of(&form, quantity);
    era_form_add_atom(&form, quantity, -coefficient);
    return era_form_plus(form, coefficient, value);
}

era_quantity era_last_alias(const era_guard *guard, const era_form *form)
{
    for (unsigned i = form->sum.count; i-- > 0 && !form->sum.too_big;)
        if (guard->quantities.at[form->sum.atoms[i]].kind == ERA_ALIAS)
            return form->sum.atoms[i];
    return 0;
}

era_form era_resolve(const era_guard *guard, era_form form)
{
    era_quantity alias = 0;
    for (unsigned count = 0; (alias = era_last_alias(guard, &form)); count++) {
        form = era_substitute(form, alias, &guard->quantities.at[alias].operands[0]);
        form.sum.too_big |= count == MAX_SUBSTITUTIONS;
    }
    return form;
}

era_quantity era_last_varying(const era_guard *guard, const era_form *form)
{
    for (unsigned i = form->sum.count; i-- > 0;)
        if (guard->quantities.at[form->sum.atoms[i]].kind >= ERA_VARYING)
            return form->sum.atoms[i];
    return 0;
}

era_interval era_guard_interval(const era_guard *guard, const era_form *form)
{
    era_interval total = era_exactly(form->constant);
    for (unsigned i = 0; i < form->sum.count; i++)
        total = era_sum(total, era_scaled(guard->quantities.at[form->sum.atoms[i]].range,
                                          form->sum.coefficients[i]));
    return form->sum.too_big ? era_unbounded() : total;
}
