/* Small questions about GIMPLE that every part of the plugin asks. */
#ifndef ERA_STATEMENTS_H
#define ERA_STATEMENTS_H

#include "plugin/compat/gcc.h"

namespace era
{

template <typename T> bool contains(const std::vector<T> &all, T one)
{
    return std::find(all.begin(), all.end(), one) != all.end();
}

/* What a finding's `source` stands for. */
struct site {
    gimple *statement;
    int index; /* the operand of a use, the label of a switch; WHOLE for the statement itself */
    static const int WHOLE = -1;
};

/* These leave out PHIs and debug statements. */
std::vector<gimple *> statements_of(const std::vector<basic_block> &blocks);
void for_each_statement(function *fun, const std::function<void(gimple *)> &visit);

/* Whether the analysis can hold values of this type. */
bool is_supported_type(tree type);

bool is_fortran_or_ada(const char *language);
bool is_fortran_or_ada(function *fun);

/* The two-way branch that ends the block, or null. */
gcond *test_of(basic_block block);

/* Of the two edges that leave a test. */
edge other_edge(edge e);

/* Makes the test constant, so that the edge is never taken. */
void rule_out(edge e);

/* The assignment that defines a value, or null. The second is also null for a load. */
gassign *assignment_to(tree value);
gassign *computation_of(tree value);

/* Looks through copies, and conversions that keep the bits. */
tree unconverted(tree value);

bool is_comparison(const gassign *assignment);

/* The SSA names that a statement or PHI reads, memory aside. */
std::vector<tree> names_used_by(gimple *statement);

/* The given names and those that they are computed from, nearest first. It looks behind a name only
 * if `follows` accepts its definition, and stops growing at `limit`. */
std::vector<tree> slice_of(const std::vector<tree> &names, size_t limit,
                           const std::function<bool(gimple *)> &follows);

/* For `follows`: arithmetic, and arithmetic or a PHI. */
bool is_computation(gimple *definition);
bool is_computation_or_phi(gimple *definition);

bool precedes_in_block(gimple *first, gimple *second);

void remove_statement(gimple *statement);

/* Whether the loop computes one of the statement's operands. */
bool varies_in(gimple *statement, class loop *loop);

/* Ends the block at `test`, which is inserted before `place`, and returns a new, empty block that
 * is entered, as good as never, if the test is true. Loops need fixing up afterwards. */
basic_block add_side_exit(gcond *test, gimple_stmt_iterator place);

} // namespace era

#endif
