/* A state as JSON: its grammar, ranges and order facts. docs/reports.md has the format. */
#include "domain/print/printer.h"

#include "domain/alloc.h"
#include "domain/print/json.h"

#include <stdlib.h>
#include <string.h>

typedef struct exporter {
    era_printer *printer;
    const era_state *state;
    era_text *output;
    uint32_t *numbers; /* by class: its place in the output, which leaves out merged ones */
    bool *is_named;    /* by class */
    era_text *leaves;  /* by rule: the text of a variable or a constant */
} exporter;

/* The class of the variable that has this name so far, or 0. */
static era_class class_named(const exporter *e, const char *name)
{
    for (uint32_t id = 1; id < e->state->rule_count; id++)
        if (e->leaves[id].length && !strcmp(e->leaves[id].characters, name))
            return era_find(e->state, e->state->rules[id].owner);
    return 0;
}

/* A variable adds nothing to a class that has another of its name. */
static void name_variable(exporter *e, era_rule_id id)
{
    const era_names *names = e->printer->names;
    const era_rule *rule = &e->state->rules[id];
    era_class c = era_find(e->state, rule->owner);
    era_text name = {0};
    int quality = names->append(names->closure, &name, ERA_VARIABLE, rule->term.symbol);
    era_class holder =
        quality == ERA_USER_NAME || quality == ERA_GHOST_NAME ? class_named(e, name.characters) : c;
    for (; holder && holder != c; holder = class_named(e, name.characters))
        era_append(&name, "'");
    if (holder)
        era_text_release(&name);
    e->leaves[id] = name;
    if (!holder && quality == ERA_USER_NAME && !e->state->classes[c].constant &&
        !e->printer->labels[c].length)
        era_append(&e->printer->labels[c], name.characters);
}

/* The value that was assigned last gets the bare name, and older ones get primes. */
static void name_variables(exporter *e, const uint64_t *recency)
{
    const era_rule *rules = e->state->rules;
    era_rule_id *order = era_allocate_zeroed(e->state->rule_count, sizeof *order);
    uint32_t count = 0;
    for (uint32_t id = 1; id < e->state->rule_count; id++) {
        if (rules[id].term.op != ERA_VARIABLE)
            continue;
        uint32_t at = count++;
        for (; at && recency[rules[order[at - 1]].term.symbol] < recency[rules[id].term.symbol];
             at--)
            order[at] = order[at - 1];
        order[at] = (era_rule_id)id;
    }
    for (uint32_t i = 0; i < count; i++)
        name_variable(e, order[i]);
    free(order);
}

/* A temporary's description has no primes, so that a - b and a' - b would read alike. A class
 * without a variable is named after its rule instead. */
static void name_class(exporter *e, era_class c)
{
    const era_state *state = e->state;
    if (e->is_named[c])
        return;
    e->is_named[c] = true;
    bool is_plain = state->classes[c].constant || e->printer->labels[c].length;
    /* A ghost, such as initial(i), keeps the primes that it was given. */
    for (era_rule_id id = state->classes[c].first; id && !is_plain; id = state->rules[id].next)
        if (e->leaves[id].length) {
            era_append(&e->printer->labels[c], e->leaves[id].characters);
            is_plain = true;
        }
    for (era_rule_id id = state->classes[c].first; id && !is_plain; id = state->rules[id].next) {
        era_term term = state->rules[id].term;
        if (!era_operator_is(term.op, ERA_INTERPRETED))
            continue;
        for (int i = 0; i < 2 && term.args[i]; i++)
            name_class(e, era_find(state, term.args[i]));
        era_label_by_term(e->printer, c, term);
    }
    era_introduce(e->printer, c);
}

/* Parts the item from the one before it in the open array, if there is one. */
static void begin_item(exporter *e, const char *opening)
{
    era_append(e->output, e->output->characters[e->output->length - 1] == '[' ? "" : ",");
    era_append(e->output, opening);
}

static void write_reference(exporter *e, era_class c)
{
    begin_item(e, "");
    era_append_unsigned(e->output, e->numbers[era_find(e->state, c)]);
}

static void write_rule(exporter *e, const char *form, const char *symbol, era_term term)
{
    begin_item(e, "[");
    era_append_json_string(e->output, form);
    begin_item(e, "");
    era_append_json_string(e->output, symbol);
    for (int i = 0; i < 2 && term.args[i]; i++)
        write_reference(e, term.args[i]);
    era_append(e->output, "]");
}

static void write_operation(exporter *e, const era_rule *rule)
{
    const era_names *names = e->printer->names;
    era_term term = rule->term;
    const era_operator_info *info = &era_operators[term.op];
    era_text name = {0};
    if (term.op == ERA_TUPLE)
        write_rule(e, "tuple", ",", term);
    else if (info->spelling)
        write_rule(e, info->infix ? "infix" : "function", info->spelling, term);
    else if (term.op != ERA_READ && names->append(names->closure, &name, term.op, term.symbol))
        write_rule(e, "function", era_string(&name), term);
    else if (term.op == ERA_READ && rule->origin != ERA_ANY_ORIGIN &&
             names->append(names->closure, &name, ERA_READ, rule->origin))
        write_rule(e, "access", era_string(&name), term);
    else
        write_rule(e, "function", term.op == ERA_READ ? "val" : "f", term);
    era_text_release(&name);
}

/* The label may be the same text with primes. Several temporaries can have one description. */
static void write_temporary(exporter *e, era_class c, era_rule_id id)
{
    const era_names *names = e->printer->names;
    const era_rule *rules = e->state->rules;
    const char *label = era_label(e->printer, c);
    era_text *name = &e->leaves[id];
    if (names->append(names->closure, name, ERA_VARIABLE, rules[id].term.symbol) !=
        ERA_DERIVED_NAME)
        return;
    for (era_rule_id other = e->state->classes[c].first; other != id; other = rules[other].next)
        if (!strcmp(era_string(&e->leaves[other]), name->characters))
            return;
    write_rule(e, "temporary", era_is_spelled(label, name->characters) ? label : name->characters,
               rules[id].term);
}

static void write_leaf(exporter *e, era_class c, era_rule_id id, bool wants_temporaries)
{
    era_term term = e->state->rules[id].term;
    era_text *name = &e->leaves[id];
    if (term.op == ERA_CONSTANT)
        era_append_constant(name, e->state->context, term.symbol, e->printer->names);
    if (name->length)
        write_rule(e, term.op == ERA_CONSTANT ? "constant" : "variable", name->characters, term);
    else if (wants_temporaries && term.op == ERA_VARIABLE)
        write_temporary(e, c, id);
}

static bool is_leaf(era_term term)
{
    return term.op == ERA_VARIABLE || term.op == ERA_CONSTANT;
}

static bool is_operation(era_term term)
{
    return term.op != ERA_REMOVED && !is_leaf(term);
}

/* A temporary is described by what it computes, which another rule or a variable says better. */
static void write_class(exporter *e, era_class c)
{
    const era_class_data *data = &e->state->classes[c];
    const era_rule *rules = e->state->rules;
    bool wants_temporaries = data->constant || !era_count_user_names(e->printer, c);
    for (era_rule_id id = data->first; id; id = rules[id].next)
        wants_temporaries &= !is_operation(rules[id].term);

    begin_item(e, "{\"name\":");
    era_append_json_string(e->output, era_label(e->printer, c));
    era_append(e->output, ",\"rules\":[");
    for (era_rule_id id = data->first; id; id = rules[id].next)
        if (is_leaf(rules[id].term))
            write_leaf(e, c, id, wants_temporaries);
    for (era_rule_id id = data->first; id; id = rules[id].next)
        if (is_operation(rules[id].term))
            write_operation(e, &rules[id]);
    era_append(e->output, "]}");
}

/* Takes from the printer what it has just said of these classes. */
static void write_statement(exporter *e, const era_class *classes, unsigned count)
{
    if (!era_has_printed(e->printer))
        return;
    begin_item(e, "[");
    era_append_json_string(e->output, era_string(e->printer->text));
    for (unsigned i = 0; i < count; i++)
        write_reference(e, classes[i]);
    era_append(e->output, "]");
    era_text_release(e->printer->text);
    e->printer->statements = 0;
}

static void write_state(exporter *e)
{
    const era_state *state = e->state;
    era_append(e->output, "{\"classes\":[");
    for (uint32_t c = 1; c < state->class_count; c++)
        if (!state->classes[c].merged_into)
            write_class(e, (era_class)c);
    era_append(e->output, "],\"ranges\":[");
    for (uint32_t c = 1; c < state->class_count; c++)
        if (!state->classes[c].merged_into && era_has_own_range(state, (era_class)c)) {
            era_print_range(e->printer, (era_class)c);
            write_statement(e, &(era_class){(era_class)c}, 1);
        }
    era_append(e->output, "],\"order\":[");
    for (uint32_t i = 0; i < state->fact_count; i++) {
        era_print_fact(e->printer, &state->facts[i]);
        write_statement(e, state->facts[i].sum.atoms, state->facts[i].sum.count);
    }
    era_append(e->output, "]}");
}

void era_export_state(era_text *text, const era_state *state, const era_names *names,
                      const uint64_t *recency)
{
    exporter e = {.printer = era_begin_printing(text, state, names),
                  .state = state,
                  .output = text,
                  .numbers = era_allocate_zeroed(state->class_count, sizeof(uint32_t)),
                  .is_named = era_allocate_zeroed(state->class_count, sizeof(bool)),
                  .leaves = era_allocate_zeroed(state->rule_count, sizeof(era_text))};
    name_variables(&e, recency);
    for (uint32_t c = 1, count = 0; c < state->class_count; c++)
        if (!state->classes[c].merged_into) {
            e.numbers[c] = count++;
            name_class(&e, (era_class)c);
        }
    write_state(&e);
    era_end_printing(e.printer, "");
    for (uint32_t id = 0; id < state->rule_count; id++)
        era_text_release(&e.leaves[id]);
    free(e.leaves);
    free(e.is_named);
    free(e.numbers);
}
