/* Inlining copies a failing `assert` with all its arguments. From the second copy in a unit on, the
 * call is of one stub that passes them. Both calls have the assertion's place, for a backtrace. */
#include "plugin/cheapen/cheapen.h"
#include "plugin/inlining/checking_code.h"
#include "plugin/words/describe.h"

#include <tree-into-ssa.h>

namespace era
{
namespace
{

const unsigned MIN_ARGUMENTS = 3;

struct failure {
    unsigned count;
    tree stub; /* the call graph keeps it alive */
};

/* Adds what tells the argument from all others. False if a stub might not be able to name it. */
bool add_to_key(tree argument, std::string &key)
{
    if (TREE_CODE(argument) == INTEGER_CST && tree_fits_shwi_p(argument)) {
        key += "i" + std::to_string(TYPE_PRECISION(TREE_TYPE(argument))) + ":" +
               std::to_string(tree_to_shwi(argument));
        return true;
    }
    poly_int64 offset = 0;
    tree object = TREE_CODE(argument) == ADDR_EXPR
                      ? get_addr_base_and_unit_offset(TREE_OPERAND(argument, 0), &offset)
                      : NULL_TREE;
    if (!object || maybe_ne(offset, 0))
        return false;
    if (TREE_CODE(object) == STRING_CST) {
        key += "s" + std::to_string(TREE_STRING_LENGTH(object)) + ":";
        key.append(TREE_STRING_POINTER(object), TREE_STRING_LENGTH(object));
        return true;
    }
    key += "v" + std::to_string(VAR_P(object) ? DECL_UID(object) : 0);
    return VAR_P(object) && TREE_STATIC(object) && TREE_READONLY(object) &&
           !DECL_THREAD_LOCAL_P(object) && !DECL_SECTION_NAME(object) && !DECL_COMDAT(object);
}

/* Empty unless the call can be shared. */
std::string key_of(gcall *call)
{
    tree callee = gimple_call_fndecl(call);
    if (!callee || !gimple_call_noreturn_p(call) || gimple_call_num_args(call) < MIN_ARGUMENTS ||
        gimple_call_lhs(call) || gimple_call_chain(call) || !DECL_EXTERNAL(callee) ||
        lookup_attribute("error", DECL_ATTRIBUTES(callee)) ||
        lookup_attribute("warning", DECL_ATTRIBUTES(callee)) || !reports_fault(call))
        return "";
    std::string key = std::to_string(DECL_UID(callee)) + (gimple_call_nothrow_p(call) ? "n" : "t");
    for (unsigned i = 0; i < gimple_call_num_args(call); i++)
        if (!add_to_key(gimple_call_arg(call, i), key))
            return "";
    return key;
}

tree declare_stub(gcall *call)
{
    static unsigned count = 0;
    tree name = clone_function_name("era_failure", "stub", count++);
    tree stub = build_decl(LOCATION_LOCUS(gimple_location(call)), FUNCTION_DECL, name,
                           build_function_type_list(void_type_node, NULL_TREE));
    SET_DECL_ASSEMBLER_NAME(stub, name);
    TREE_STATIC(stub) = TREE_USED(stub) = TREE_THIS_VOLATILE(stub) = true;
    DECL_ARTIFICIAL(stub) = DECL_UNINLINABLE(stub) = DECL_NO_INSTRUMENT_FUNCTION_ENTRY_EXIT(stub) =
        true;
    TREE_PUBLIC(stub) = DECL_EXTERNAL(stub) = false;
    TREE_NOTHROW(stub) = gimple_call_nothrow_p(call);
    DECL_ATTRIBUTES(stub) = tree_cons(get_identifier("cold"), NULL_TREE,
                                      tree_cons(get_identifier("no_era"), NULL_TREE, NULL_TREE));
    DECL_FUNCTION_SPECIFIC_OPTIMIZATION(stub) = DECL_FUNCTION_SPECIFIC_OPTIMIZATION(cfun->decl);
    DECL_RESULT(stub) = build_decl(UNKNOWN_LOCATION, RESULT_DECL, NULL_TREE, void_type_node);
    DECL_CONTEXT(DECL_RESULT(stub)) = stub;
    return stub;
}

tree make_stub(gcall *call)
{
    tree stub = declare_stub(call);
    auto_vec<tree> arguments;
    for (unsigned i = 0; i < gimple_call_num_args(call); i++)
        arguments.safe_push(unshare_expr_without_location(gimple_call_arg(call, i)));
    push_cfun(nullptr);
    basic_block body = init_lowered_empty_function(stub, true, profile_count::zero());
    remove_edge(single_succ_edge(body));
    gcall *inner = gimple_build_call_vec(gimple_call_fndecl(call), arguments);
    gimple_call_set_fntype(inner, gimple_call_fntype(call));
    gimple_call_set_ctrl_altering(inner, true);
    gimple_set_location(inner, DECL_SOURCE_LOCATION(stub));
    silence_all(inner);
    gimple_stmt_iterator at = gsi_start_bb(body);
    gsi_insert_after(&at, inner, GSI_NEW_STMT);
    update_ssa(TODO_update_ssa_only_virtuals);
    cfun->function_start_locus = cfun->function_end_locus = DECL_SOURCE_LOCATION(stub);
    cgraph_node::add_new_function(stub, true);
    cgraph_node::get(stub)->frequency = NODE_FREQUENCY_UNLIKELY_EXECUTED;
    cgraph_edge::rebuild_edges();
    pop_cfun();
    return stub;
}

} // namespace

void share_failures(cheapening &job)
{
    static std::map<std::string, failure> failures;
    /* Such a function may be part of code that runs apart from the rest. */
    if (job.settings.verify || DECL_SECTION_NAME(job.fun->decl) || flag_sanitize ||
        flag_live_patching || flag_openmp || flag_openacc)
        return;
    std::vector<std::pair<gcall *, failure *>> calls;
    basic_block block = nullptr;
    FOR_EACH_BB_FN(block, job.fun) {
        auto *call = safe_dyn_cast<gcall *>(gsi_stmt(gsi_last_nondebug_bb(block)));
        std::string key = call ? key_of(call) : "";
        if (!key.empty()) {
            failures[key].count++;
            calls.emplace_back(call, &failures[key]);
        }
    }
    for (const auto &entry : calls) {
        gcall *call = entry.first;
        auto text = [&] {
            return "shared the call of `" + describe(gimple_call_fndecl(call)) +
                   "` with its copies";
        };
        if (entry.second->count < 2 || !job.begin(REWRITE_STUB, call, text))
            continue;
        if (!entry.second->stub)
            entry.second->stub = make_stub(call);
        gcall *shorter = gimple_build_call(entry.second->stub, 0);
        gimple_call_set_ctrl_altering(shorter, true);
        gimple_move_vops(shorter, call);
        gimple_stmt_iterator at = gsi_for_stmt(call);
        gsi_replace(&at, shorter, true);
    }
}

} // namespace era
