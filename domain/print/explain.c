/* Picks out of a state the few statements that bear on one question. */
#include "domain/print/printer.h"

#include "domain/order/form.h"
#include "domain/order/prover.h"
#include "domain/order/range.h"

/* How many classes below a value are searched for the equality that made its terms meet. */
enum { MAX_SEARCHED = 12 };

static void print_facts_on(era_printer *p, const era_sum_of_atoms *sum)
{
    for (uint32_t i = 0; i < p->state->fact_count; i++)
        if (era_same_sum(&p->state->facts[i].sum, sum))
            era_print_fact(p, &p->state->facts[i]);
}

/* The facts speak of atoms, so a variable that is a sum of them needs an introduction. */
static void print_definition(era_printer *p, era_class c)
{
    if (p->state->classes[c].definition && era_count_user_names(p, c))
        era_print_equalities(p, c);
}

void era_print_knowledge(era_printer *p, era_class c, bool is_proof)
{
    era_form form = {0};
    era_form_add_class(&form, p->state, c, 1, era_precision(era_type_of(p->state, c)));
    p->is_proof = is_proof;
    print_definition(p, era_find(p->state, c));
    for (unsigned k = 0; k < form.sum.count; k++) {
        for (uint32_t i = 0; i < p->state->fact_count; i++)
            for (unsigned j = 0; j < p->state->facts[i].sum.count; j++)
                if (p->state->facts[i].sum.atoms[j] == form.sum.atoms[k])
                    era_print_fact(p, &p->state->facts[i]);
        era_print_range(p, form.sum.atoms[k]);
    }
}

void era_print_congruence(era_printer *p, era_class c)
{
    const era_state *state = p->state;
    era_class found[MAX_SEARCHED] = {era_find(state, c)};
    unsigned count = 1;
    for (unsigned at = 0; at < count; at++) {
        if (at && era_count_user_names(p, found[at]) > 1)
            era_print_equalities(p, found[at]);
        for (era_rule_id id = state->classes[found[at]].first; id; id = state->rules[id].next)
            for (int i = 0; i < 2 && count < MAX_SEARCHED; i++) {
                era_class below = state->rules[id].term.args[i];
                if (below && !state->classes[below].constant)
                    found[count++] = below;
            }
    }
    if (!state->classes[found[0]].constant)
        era_print_equalities(p, found[0]);
}

static void print_support(era_printer *p, const era_form *difference, era_operator op)
{
    era_support support = {.count = 0};
    era_prove_relation(p->state, difference, op, &support);
    unsigned before = p->statements;
    for (unsigned i = 0; i < support.count; i++)
        print_facts_on(p, &support.sums[i]);
    p->is_proof = p->statements == before;
    for (unsigned i = 0; i < support.count; i++)
        if (support.sums[i].count == 1)
            era_print_range(p, support.sums[i].atoms[0]);
}

static void print_difference(era_printer *p, era_relation relation)
{
    era_form difference = era_difference(p->state, relation.left, relation.right, ERA_EXACT_WIDTH);
    if (era_decide_directly(p->state, relation) == ERA_UNKNOWN) {
        print_support(p, &difference, relation.op);
    } else if (difference.sum.count && !difference.sum.too_big) {
        unsigned before = p->statements;
        era_normalize_sum(&difference.sum);
        print_facts_on(p, &difference.sum);
        for (unsigned i = 0, facts = p->statements - before; i < difference.sum.count && !facts;
             i++)
            era_print_range(p, difference.sum.atoms[i]);
    }
}

void era_print_proof(era_printer *p, era_relation relation)
{
    era_class a = relation.left = era_find(p->state, relation.left);
    era_class b = relation.right = era_find(p->state, relation.right);
    const era_class_data *classes = p->state->classes;
    unsigned before = p->statements;
    p->is_proof = true;
    if (a != b && era_is_integer(classes[a].type)) {
        if (era_range_compare(relation.op, &classes[a].range, &classes[b].range) == ERA_UNKNOWN) {
            print_definition(p, a);
            print_definition(p, b);
            print_difference(p, relation);
        } else {
            era_print_range(p, a);
            era_print_range(p, b);
        }
    }
    if (p->statements == before) {
        era_print_congruence(p, a);
        era_print_congruence(p, b);
    }
}
