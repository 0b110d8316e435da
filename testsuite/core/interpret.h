/* Analyses a program, runs it on a concrete interpreter, and holds each claim against each run. */
#ifndef TEST_INTERPRET_H
#define TEST_INTERPRET_H

#include "testsuite/core/build.h"

/* What the runs have confirmed. */
typedef struct tally {
    uint64_t findings[ERA_FOUND_INVARIANT + 1]; /* by kind; those that some run came to */
    uint64_t states, facts;
    uint64_t efforts[ERA_STOPPED + 1];
} tally;

/* The program's access symbols must be those of memory.h. Fails the test at a false claim. */
era_findings analyze_and_run(program *p, era_settings settings, tally *seen);

#endif
