/* A printer's insides, shared by print.c and explain.c. */
#ifndef ERA_PRINTER_H
#define ERA_PRINTER_H

#include "domain/grammar.h"
#include "domain/print.h"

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

void era_print_range(era_printer *p, era_class c);
void era_print_fact(era_printer *p, const era_fact *fact);
unsigned era_count_user_names(const era_printer *p, era_class c);

#endif
