/* A check with nothing before it, as a front end writes one. */
#ifndef ERA_TEST_PLAIN_H
#define ERA_TEST_PLAIN_H

#include "../test.h"

#define REQUIRE(condition) ((condition) ? (void)0 : check_failed(__LINE__))

#endif
