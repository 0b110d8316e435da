/* Recognizes run-time checks, whichever front end or sanitizer made them. */
#ifndef ERA_CHECKS_H
#define ERA_CHECKS_H

#include "plugin/compat/gcc.h"

namespace era
{

/* Checks that are calls until late in the compilation. */
enum check_kind {
    NOT_A_CHECK,
    CHECK_BOUNDS,      /* .UBSAN_BOUNDS (type, index, limit) */
    CHECK_ARITHMETIC,  /* r = .UBSAN_CHECK_ADD (a, b), and SUB and MUL */
    CHECK_OVERFLOW,    /* pair = .ADD_OVERFLOW (a, b); a branch on the flag does the checking */
    CHECK_NULL,        /* .UBSAN_NULL (pointer, kind, alignment) */
    CHECK_POINTER,     /* .UBSAN_PTR (pointer, offset) */
    CHECK_OBJECT_SIZE, /* .UBSAN_OBJECT_SIZE (pointer, offset, size, kind) */
    CHECK_FORTIFIED,   /* __memcpy_chk (..., length, size) and its likes */
};

check_kind classify_check(const gimple *statement);

/* For arithmetic and overflow checks: the operation, and the type of its result. */
tree_code checked_operation(const gcall *call);
tree checked_type(const gcall *call);

/* Whether the program goes on only if the check passed. Of a null check, only as far as null goes:
 * GCC drops a check of alignment after any check of the same pointer. */
bool check_is_fatal(const gcall *call);

/* For the checks that pass when one operand is below another, or at most that: `value code limit`.
 */
struct limit_operands {
    tree value;
    tree_code code;
    tree limit;
};
limit_operands limit_of_check(const gcall *call);

/* The alignment that a null check demands beyond what the pointer is known to have, or 1. */
unsigned HOST_WIDE_INT checked_alignment(const gcall *call);

bool reports_error(const gcall *call);

/* sprintf and its likes, fortified or not. */
bool formats_into_buffer(const gimple *call);

/* Whether a sanitizer checks loads and stores, so that one that is removed takes a report along. */
bool accesses_are_checked();

/* Whether the block reports an error, or goes straight to one that does. */
bool leads_to_handler(basic_block block);

/* Whether the statement is a check that fails by itself, or a branch to a failure. */
bool is_guardable_check(gimple *statement);

/* The block in which a check begins. GNAT writes some as `if (a && (b || c)) fail ()`. */
basic_block start_of_check(gimple *check);

/* All that follows the edge, handlers of exceptions aside. Empty unless that is little, and ends in
 * the report of an error and never in a return. */
std::vector<basic_block> blocks_of_failure(edge taken);

/* The edge on which a test reports an error, or null if the test is no check. */
edge failure_edge(const gcond *test);

/* A test that is a check. An edit nearby may hide its handler from failure_edge, but not from this,
 * if it is made beforehand. */
struct branch_check {
    branch_check() = default;
    explicit branch_check(gcond *test);
    edge failure() const;
    edge passing() const;

    gcond *test = nullptr;
    bool fails_if_true = false;
};

/* The overflow test of which this is the result (REALPART_EXPR) or the flag, or null. */
gcall *overflow_test(gassign *part, tree_code which);

/* One part of a conjunction. `statement` computes it; a call is an operation that must not
 * overflow, and then the rest is unset. */
struct comparison {
    gimple *statement;
    tree_code code;
    tree left, right;
};

/* What holds on an edge that leaves a test, as a conjunction. */
std::vector<comparison> comparisons_on(edge taken);

} // namespace era

#endif
