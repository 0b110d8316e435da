/* What the tests of calls share. */
#ifndef ERA_LOCAL_H
#define ERA_LOCAL_H

#include "../test.h"

/* Stays a call, but the plugin may look inside. */
#define LOCAL static __attribute__((noinline, noclone))

#endif
