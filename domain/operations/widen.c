/* The FVS transformation of the paper's section 3.1. A depth-first search over the classes finds
 * the rules that lead back to a class still on the stack; every cycle has one of those. */
#include "domain/grammar.h"

#include "domain/alloc.h"
#include "domain/operations/intersect.h"

#include <stdlib.h>

enum { UNSEEN, ON_STACK, DONE };

typedef struct search_frame {
    era_class c;
    era_rule_id rule;
} search_frame;

/* True if it removed a rule. */
static bool search_from(era_state *state, era_class root, uint8_t *status, search_frame *stack)
{
    unsigned height = 0;
    bool removed = false;
    status[root] = ON_STACK;
    stack[height++] = (search_frame){root, state->classes[root].first};
    while (height) {
        search_frame *top = &stack[height - 1];
        const era_class *args = state->rules[top->rule].term.args;
        if (!top->rule) {
            status[top->c] = DONE;
            height--;
        } else if (status[args[0]] == ON_STACK || status[args[1]] == ON_STACK) {
            era_remove_rule(state, top->rule);
            removed = true;
        } else if (status[args[0]] == UNSEEN || status[args[1]] == UNSEEN) {
            era_class next = args[status[args[0]] != UNSEEN];
            status[next] = ON_STACK;
            stack[height++] = (search_frame){next, state->classes[next].first};
        } else {
            top->rule = state->rules[top->rule].next;
        }
    }
    return removed;
}

bool era_remove_feedback_rules(era_state *state)
{
    uint8_t *status = era_allocate_zeroed(state->class_count, sizeof *status);
    search_frame *stack = era_allocate(state->class_count * sizeof *stack);
    bool removed = false;
    status[0] = DONE;
    /* Starting from the newest class cuts the rules that identification bent back. */
    for (uint32_t c = state->class_count; c-- > 1;)
        if (status[c] == UNSEEN)
            removed |= search_from(state, (era_class)c, status, stack);
    state->context->work += state->rule_count;
    free(stack);
    free(status);
    return removed;
}

bool era_limit_cycles(era_state *left, era_state *right, uint32_t threshold)
{
    era_state *smaller = era_size(right) >= era_size(left) ? left : right;
    return era_size(smaller) > threshold && era_remove_feedback_rules(smaller) && smaller == left;
}
