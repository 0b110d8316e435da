#include "plugin/gimple/immediates.h"

#include "plugin/gimple/statements.h"

namespace era
{
namespace
{

bool has_varying_integer(const gcall *call)
{
    for (unsigned i = 0; i < gimple_call_num_args(call); i++) {
        tree argument = gimple_call_arg(call, i);
        if (TREE_CODE(argument) == SSA_NAME && INTEGRAL_TYPE_P(TREE_TYPE(argument)))
            return true;
    }
    return false;
}

/* Whether each input may be in a register or in memory. */
bool takes_any_value(const gasm *statement)
{
    for (unsigned i = 0; i < gimple_asm_ninputs(statement); i++) {
        tree input = gimple_asm_input_op(statement, i);
        const char *constraint = TREE_STRING_POINTER(TREE_VALUE(TREE_PURPOSE(input)));
        if (TREE_CODE(TREE_VALUE(input)) == SSA_NAME && !strpbrk(constraint, "grm0123456789"))
            return false;
    }
    return true;
}

bool needs_constant(gimple *statement)
{
    if (auto *code = dyn_cast<gasm *>(statement))
        return !takes_any_value(code);
    tree callee = is_gimple_call(statement) ? gimple_call_fndecl(statement) : NULL_TREE;
    if (!callee)
        return false;
    bool takes_immediates = fndecl_built_in_p(callee, BUILT_IN_MD) ||
                            fndecl_built_in_p(callee, BUILT_IN_PREFETCH) ||
                            fndecl_built_in_p(callee, BUILT_IN_RETURN_ADDRESS) ||
                            fndecl_built_in_p(callee, BUILT_IN_FRAME_ADDRESS) ||
                            fndecl_built_in_p(callee, BUILT_IN_CONSTANT_P);
    return (takes_immediates && has_varying_integer(as_a<gcall *>(statement))) ||
           lookup_attribute("error", DECL_ATTRIBUTES(callee)) ||
           lookup_attribute("warning", DECL_ATTRIBUTES(callee));
}

} // namespace

bool needs_constants(function *fun)
{
    bool found = false;
    for_each_statement(fun, [&](gimple *statement) { found |= needs_constant(statement); });
    return found;
}

bool may_need_constants(function *fun)
{
    bool found = false;
    for_each_statement(fun, [&](gimple *statement) {
        tree callee = is_gimple_call(statement) ? gimple_call_fndecl(statement) : NULL_TREE;
        auto *code = dyn_cast<gasm *>(statement);
        found |= code && *gimple_asm_string(code) && gimple_asm_ninputs(code);
        found |= callee && DECL_EXTERNAL(callee) && !fndecl_built_in_p(callee) &&
                 (!gimple_call_num_args(statement) ||
                  (!gimple_call_lhs(statement) && !gimple_call_noreturn_p(statement)));
    });
    return found;
}

bool may_be_unrolled_fully(const class loop *loop)
{
    return loop->unroll > 1 ||
           (loop->any_upper_bound &&
            wi::leu_p(loop->nb_iterations_upper_bound, param_max_completely_peel_times));
}

} // namespace era
