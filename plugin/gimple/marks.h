/* Empty asm statements by which one pass of the plugin tells GCC, or a later pass, something.
 *
 * GCC keeps each in place by its own rules, so no pass has to be watched. One that is left over, as
 * when an LTO link runs without the plugin, is still correct code.
 */
#ifndef ERA_MARKS_H
#define ERA_MARKS_H

#include "plugin/compat/gcc.h"

namespace era
{

enum mark_kind {
    MARK_USE,      /* uses a value, so that its computation stays where it is */
    MARK_VEIL,     /* copies a value, so that what GCC knows of one says nothing of the other */
    MARK_BARRIER,  /* a veil that is never lifted */
    MARK_TWIN,     /* a veil for the time of PRE */
    MARK_READING,  /* a veil on a pointer, which also reads all that lies behind that */
    MARK_ENTRY,    /* may read and write any memory */
    MARK_DEAD_END, /* no run gets here, but GCC is to keep the branch that says so */
    MARK_COUNT,    /* the counter with this number is to be raised here */
};

/* The bytes from a pointer onward, for a use. */
tree memory_at(tree pointer);

/* An entry and a dead end have no operand. */
gasm *build_mark(mark_kind kind, tree operand = NULL_TREE);
bool is_mark(const gimple *statement, mark_kind kind);

/* The result of a veil or barrier. */
tree result_of_mark(const gasm *mark);

/* Puts a barrier before the operand, if that is the name of an integer or a pointer. */
void hide_operand(gimple *statement, tree *operand);

/* Replaces each veil by its operand. True if there was one. */
bool lift_veils(function *fun, mark_kind kind = MARK_VEIL);

/* Takes the barrier from a call through a pointer that is still a load's, and so cannot fold. */
void reveal_loaded_callees(function *fun);

/* From GCC 13, if-conversion may delete an asm whose result is used only outside its block, unless
 * that asm is volatile. */
void keep_marks_through_if_conversion(function *fun);

} // namespace era

#endif
