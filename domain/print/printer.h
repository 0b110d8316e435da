/* A printer's insides, shared by print.c, explain.c and export.c. */
#ifndef ERA_PRINTER_H
#define ERA_PRINTER_H

#include "domain/grammar.h"
#include "domain/print/print.h"

struct era_printer {
    const era_state *state;
    const era_names *names;
    era_text *output, *text; /* the caller's, and the one being written */
    era_text statements_so_far;
    era_text *labels; /* by class: how this message refers to it */
    uint32_t label_count;
    const char *separator;
    unsigned statements;
    bool is_proof;
};

/* How this message refers to the class. */
const char *era_label(era_printer *p, era_class c);
/* Makes the term the class's label, unless it has one or the term is too long. */
void era_label_by_term(era_printer *p, era_class c, era_term term);

/* Whether `name` is `term` with any number of primes. */
bool era_is_spelled(const char *name, const char *term);

/* Whether the class's range says more than the facts and the rules do. */
bool era_has_own_range(const era_state *state, era_class c);

void era_append_constant(era_text *text, const era_context *context, era_constant constant,
                         const era_names *names);
void era_print_range(era_printer *p, era_class c);
void era_print_fact(era_printer *p, const era_fact *fact);
unsigned era_count_user_names(const era_printer *p, era_class c);

#endif
