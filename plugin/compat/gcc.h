/* GCC's headers, in the order they need, and the C core's. */
#ifndef ERA_GCC_H
#define ERA_GCC_H

// clang-format off
#include <memory> /* GCC 11 has no INCLUDE_MEMORY */
#define INCLUDE_ALGORITHM
#define INCLUDE_FUNCTIONAL
#define INCLUDE_MAP
#define INCLUDE_SET
#define INCLUDE_STRING
#define INCLUDE_VECTOR
#include <gcc-plugin.h>
#include <backend.h>
#include <rtl.h>
#include <tree.h>
#include <gimple.h>
#include <tree-pass.h>
#include <ssa.h>
#include <cgraph.h>
#include <diagnostic-core.h>
#include <fold-const.h>
#include <gimple-iterator.h>
#include <gimple-fold.h>
#include <gimplify.h>
#include <stringpool.h>
#include <attribs.h>
#include <tree-cfg.h>
#include <tree-dfa.h>
#include <tree-eh.h>
#include <cfganal.h>
#include <cfgloop.h>
#include <alias.h>
#include <asan.h>
#include <builtins.h>
#include <internal-fn.h>
#include <except.h>
#include <varasm.h>
// clang-format on

#include "plugin/compat/compat.h"

extern "C" {
#include "passes/analysis.h"
#include "passes/guess/guard.h"
#include "plugin/loader/mismatch.h"
}

#endif
