/* Writes a flow graph block by block. Edges start without a target, and are tied later. */
#ifndef TEST_BUILD_H
#define TEST_BUILD_H

#include "passes/analysis.h"
#include "testsuite/core/concrete.h"

typedef struct program {
    era_context context;
    era_flow flow;
    uint32_t sources; /* the last one given out */
} program;

/* Starts with block 0 open, and an oracle for which everything may alias. */
void begin_program(program *p, era_level level);
void release_program(program *p);

era_variable new_variable(program *p, era_type type);
era_operand integer(program *p, era_type type, era_int number);
era_type operand_type(const program *p, era_operand operand);

/* Each appends to the open block, and returns the new statement's source. */
uint32_t emit(program *p, era_statement statement);
uint32_t emit_copy(program *p, era_variable target, era_operand operand);
uint32_t emit_assign(program *p, era_variable target, era_operator op, uint32_t symbol,
                     era_operand a, era_operand b);
uint32_t emit_check(program *p, era_operand a, era_operator op, era_operand b);

uint32_t current_block(const program *p);
uint32_t add_exit_edge(program *p, era_edge_kind kind);

/* Ends the open block and returns its true edge. The false edge is the next. */
uint32_t end_with_test(program *p, era_operand a, era_operator op, era_operand b);

/* Opens a new block at the end of this edge, and returns it. */
uint32_t open_block(program *p, uint32_t edge);
void tie(program *p, uint32_t edge, uint32_t block);

/* Ends the open block with a jump to a new one, and returns that. */
uint32_t fall_through(program *p);

/* ssa.c: gives each assignment its own variable, adds the PHIs that are needed, and drops copies.
 * No edge may lead to block 0. */
void convert_to_ssa(program *p);

#endif
