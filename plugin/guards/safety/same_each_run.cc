#include "plugin/guards/safety/same_each_run.h"

#include "plugin/gimple/checks.h"
#include "plugin/gimple/statements.h"
#include "plugin/gimple/unreachable.h"
#include "plugin/guards/safety/harmless.h"
#include "plugin/lower/premises/alias.h"
#include "plugin/regions/region.h"

#include <tree-ssa.h>

namespace era
{
namespace
{

const size_t MAX_SLICE = 48;

/* The two may be of different trips. But the oracle takes one name for one value, and trusts a
 * restrict pointer of an inlined function, which holds only within one call of that. */
bool may_write(gimple *writer, gassign *load)
{
    tree place = unshare_expr(gimple_assign_rhs1(load));
    tree base = place;
    while (handled_component_p(base))
        base = TREE_OPERAND(base, 0);
    if (TREE_CODE(base) == MEM_REF && MR_DEPENDENCE_CLIQUE(base) > 1)
        MR_DEPENDENCE_CLIQUE(base) = MR_DEPENDENCE_BASE(base) = 0;
    tree pointer = TREE_CODE(base) == MEM_REF ? TREE_OPERAND(base, 0) : NULL_TREE;
    if (!pointer || TREE_CODE(pointer) != SSA_NAME || SSA_NAME_IS_DEFAULT_DEF(pointer))
        return TREE_CODE(base) == TARGET_MEM_REF || may_change(writer, place);
    tree stranger = make_ssa_name(TREE_TYPE(pointer), gimple_build_nop());
    duplicate_ssa_name_ptr_info(stranger, SSA_NAME_PTR_INFO(pointer));
    TREE_OPERAND(base, 0) = stranger;
    bool may_clobber = may_change(writer, place);
    release_ssa_name(stranger);
    return may_clobber;
}

class runs
{
  public:
    runs(class loop *inner, class loop *outer);
    bool agree_on(gimple *test) const;

  private:
    bool is_outside(gimple *definition) const;
    bool is_repeatable(gimple *definition) const;

    class loop *inner, *outer;
    std::vector<gimple *> writers;
};

runs::runs(class loop *inner, class loop *outer) : inner(inner), outer(outer)
{
    for (gimple *statement : statements_of(region(outer).body))
        if (gimple_vdef(statement))
            writers.push_back(statement);
}

bool runs::is_outside(gimple *definition) const
{
    return !gimple_bb(definition) || !flow_bb_inside_loop_p(outer, gimple_bb(definition));
}

/* Whether equal operands give it an equal result. Any other PHI depends on the way taken. */
bool runs::is_repeatable(gimple *definition) const
{
    if (is_a<gphi *>(definition))
        return gimple_bb(definition) == inner->header;
    if (classify_check(definition) == CHECK_OVERFLOW)
        return true;
    auto *assignment = dyn_cast<gassign *>(definition);
    if (!assignment || gimple_has_side_effects(assignment) ||
        !is_supported_type(TREE_TYPE(gimple_assign_lhs(assignment))))
        return false;
    if (gimple_vuse(assignment))
        return std::none_of(writers.begin(), writers.end(),
                            [&](gimple *writer) { return may_write(writer, assignment); });
    return is_harmless_operation(assignment) ||
           gimple_assign_rhs_code(assignment) == REALPART_EXPR ||
           gimple_assign_rhs_code(assignment) == IMAGPART_EXPR;
}

bool runs::agree_on(gimple *test) const
{
    bool agree = true;
    auto follows = [&](gimple *definition) {
        agree = agree && (is_outside(definition) || is_repeatable(definition));
        return agree && !is_outside(definition);
    };
    std::vector<tree> slice = slice_of(names_used_by(test), MAX_SLICE, follows);
    return agree && slice.size() < MAX_SLICE &&
           std::none_of(slice.begin(), slice.end(), [](tree name) {
               return FLOAT_TYPE_P(TREE_TYPE(name)) || ssa_undefined_value_p(name, false);
           });
}

} // namespace

/* Each trip passes every test that counts here, in one order. So all runs see the same values at
 * them, for as many trips. A run that leaves in any other way proves nothing. */
repeated_checks find_repeated_checks(class loop *inner, class loop *outer)
{
    repeated_checks found;
    runs all(inner, outer);
    for (edge exit : get_loop_exit_edges(inner)) {
        gcond *test = test_of(exit->src);
        if (!test || breaks_assumption(exit) ||
            !dominated_by_p(CDI_DOMINATORS, inner->latch, exit->src) ||
            exit->src->loop_father != inner || (exit->src->flags & BB_IRREDUCIBLE_LOOP) ||
            !all.agree_on(test))
            continue;
        if (failure_edge(test) == exit)
            found.checks.emplace_back(test);
        else
            found.ends.push_back(exit);
    }
    return found;
}

} // namespace era
