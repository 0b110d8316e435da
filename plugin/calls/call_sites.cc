#include "plugin/calls/call_sites.h"

#include "plugin/gimple/checks.h"
#include "plugin/lower/premises/summaries.h"

namespace era
{
namespace
{

const unsigned MAX_SITES = 16;
const unsigned MAX_PARAMETERS = 32;

/* Any other attribute may make GCC call the function, or a copy of it, from where no site shows: as
 * an OpenMP variant, for vector lanes, in a transaction. */
bool has_only_plain_attributes(tree function)
{
    static const char *const plain[] = {"always_inline",
                                        "artificial",
                                        "cold",
                                        "const",
                                        "deprecated",
                                        "fn spec",
                                        "flatten",
                                        "gnu_inline",
                                        "hot",
                                        "leaf",
                                        "malloc",
                                        "no_icf",
                                        "no_sanitize",
                                        "noclone",
                                        "noinline",
                                        "nothrow",
                                        "optimize",
                                        "pure",
                                        "section",
                                        "unused",
                                        "abi_tag",
                                        "visibility",
                                        "nodiscard",
                                        "maybe_unused",
                                        "no_instrument_function",
                                        "no_stack_protector",
                                        "warn_unused_result"};
    for (tree entry = DECL_ATTRIBUTES(function); entry; entry = TREE_CHAIN(entry))
        if (std::none_of(std::begin(plain), std::end(plain), [&](const char *name) {
                return id_equal(get_attribute_name(entry), name);
            }))
            return false;
    return true;
}

bool has_only_known_callers(cgraph_node *node)
{
    tree function = node->decl;
    return node->has_gimple_body_p() && !node->externally_visible && !TREE_PUBLIC(function) &&
           !node->address_taken && node->ref_list.referring.is_empty() &&
           node->only_called_directly_p() && !DECL_WEAK(function) && !DECL_VIRTUAL_P(function) &&
           !DECL_FUNCTION_VERSIONED(function) && !is_known_to_gcc(function) &&
           !stdarg_p(TREE_TYPE(function)) && has_only_plain_attributes(function) && !flag_tm &&
           !has_unrecorded_asm_references();
}

/* One that is called once will be inlined, and then needs no summary. */
bool has_few_callers(cgraph_node *node)
{
    unsigned sites = 0;
    for (cgraph_edge *call = node->callers; call; call = call->next_caller) {
        if (!call->call_stmt || !call->caller->has_gimple_body_p())
            return false;
        sites++;
    }
    bool stays = sites > 1 || DECL_UNINLINABLE(node->decl) ||
                 !opt_for_fn(node->decl, flag_inline_functions_called_once);
    return sites && sites <= MAX_SITES && stays;
}

/* The parameters from which each value is computed or loaded, as bits. */
class dependence
{
  public:
    explicit dependence(function *fun);

    uint32_t of(tree value) const
    {
        return TREE_CODE(value) == SSA_NAME ? masks[SSA_NAME_VERSION(value)] : 0;
    }

    uint32_t of_operands(gimple *statement) const
    {
        uint32_t mask = 0;
        use_operand_p use = nullptr;
        ssa_op_iter uses;
        FOR_EACH_PHI_OR_STMT_USE(use, statement, uses, SSA_OP_USE)
            mask |= of(USE_FROM_PTR(use));
        return mask;
    }

  private:
    void pass_on(basic_block block);

    std::vector<uint32_t> masks;
};

void dependence::pass_on(basic_block block)
{
    for (gphi_iterator at = gsi_start_phis(block); !gsi_end_p(at); gsi_next(&at))
        masks[SSA_NAME_VERSION(gimple_phi_result(at.phi()))] |= of_operands(at.phi());
    for (gimple_stmt_iterator at = gsi_start_nondebug_bb(block); !gsi_end_p(at);
         gsi_next_nondebug(&at)) {
        tree result = gimple_get_lhs(gsi_stmt(at));
        if (result && TREE_CODE(result) == SSA_NAME &&
            (is_gimple_assign(gsi_stmt(at)) ||
             (is_gimple_call(gsi_stmt(at)) && !gimple_vuse(gsi_stmt(at)))))
            masks[SSA_NAME_VERSION(result)] |= of_operands(gsi_stmt(at));
    }
}

dependence::dependence(function *fun) : masks(vec_safe_length(SSANAMES(fun)))
{
    for (unsigned position = 0; position < MAX_PARAMETERS; position++)
        if (tree value = parameter_value(fun, position))
            masks[SSA_NAME_VERSION(value)] = can_be_port(value) ? 1U << position : 0;
    basic_block block = nullptr;
    FOR_EACH_BB_FN(block, fun)
        pass_on(block);
}

/* GCC itself passes on what is known of one integer. It takes two, or a check, to be worth more. */
uint32_t parameters_that_matter(function *fun, const callee_table &callees)
{
    dependence sources(fun);
    uint32_t tested = 0;
    uint32_t decisive = 0;
    basic_block block = nullptr;
    FOR_EACH_BB_FN(block, fun)
        for (gimple_stmt_iterator at = gsi_start_nondebug_bb(block); !gsi_end_p(at);
             gsi_next_nondebug(&at)) {
            gimple *statement = gsi_stmt(at);
            bool compares = is_a<gcond *>(statement) ||
                            (is_gimple_assign(statement) &&
                             TREE_CODE_CLASS(gimple_assign_rhs_code(statement)) == tcc_comparison);
            uint32_t mask =
                compares || is_gimple_call(statement) ? sources.of_operands(statement) : 0;
            tree callee = is_gimple_call(statement) ? gimple_call_fndecl(statement) : NULL_TREE;
            auto entry = callee ? callees.find(DECL_UID(callee)) : callees.end();
            tested |= compares ? mask : 0;
            if (mask && (is_guardable_check(statement) || (compares && (mask & (mask - 1)))))
                decisive |= mask;
            for (size_t i = 0; entry != callees.end() && i < entry->second.parameters.size(); i++)
                if (entry->second.parameters[i] < gimple_call_num_args(statement))
                    decisive |= sources.of(gimple_call_arg(statement, entry->second.parameters[i]));
        }
    return decisive ? decisive | tested : 0;
}

} // namespace

callee_table find_callees(const std::vector<cgraph_node *> &order)
{
    callee_table callees;
    for (auto at = order.rbegin(); at != order.rend(); ++at) {
        cgraph_node *node = *at;
        function *fun = DECL_STRUCT_FUNCTION(node->decl);
        if (!has_only_known_callers(node) || !has_few_callers(node) || !gimple_in_ssa_p(fun))
            continue;
        callee_facts facts = {{}, {}, true};
        push_cfun(fun);
        uint32_t mask = parameters_that_matter(fun, callees);
        pop_cfun();
        for (unsigned position = 0; position < MAX_PARAMETERS; position++)
            if ((mask >> position & 1) && facts.parameters.size() < ERA_MAX_PORTS)
                facts.parameters.push_back(position);
        if (mask)
            callees[DECL_UID(node->decl)] = facts;
    }
    return callees;
}

} // namespace era
