/* Lemmas for a random flow graph: some true, some nearly true, and some arbitrary. */
#ifndef TEST_GUESS_H
#define TEST_GUESS_H

#include "testsuite/core/build.h"

/* Gives most loops a count of trips, and at most `most` lemmas each. */
void guess_lemmas(program *p, unsigned most);

#endif
