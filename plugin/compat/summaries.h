/* GCC's headers on the inliner's estimates, in the order they need. */
#ifndef ERA_COMPAT_SUMMARIES_H
#define ERA_COMPAT_SUMMARIES_H

#include "plugin/compat/gcc.h"

// clang-format off
#include <alloc-pool.h>
#include <sreal.h>
#include <symbol-summary.h>
#include <tree-vrp.h>
#if BUILDING_GCC_MAJOR >= 14
#include <ipa-cp.h>
#endif
#include <ipa-prop.h>
#include <ipa-fnsummary.h>
// clang-format on

#endif
