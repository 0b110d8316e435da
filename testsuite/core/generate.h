/* Random flow graphs. A few variables are counted, compared and recomputed again and again, so
 * that there is much to find. */
#ifndef TEST_GENERATE_H
#define TEST_GENERATE_H

#include "testsuite/core/build.h"

/* Fills a program that was just begun. */
void generate_program(program *p);

#endif
