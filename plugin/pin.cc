/* .UBSAN_CHECK_ADD and its likes are const calls: GCC deletes one whose result is unused, and
 * sinks one to where it is used. A rewrite that takes away a use of the result could thus lose a
 * check that may fail, perhaps the very check that justified it. An empty asm holds it in place.
 * The same goes for the operations that trap under -ftrapv. */
#include "plugin/checks.h"
#include "plugin/rewrite.h"

namespace era
{
namespace
{

class slice
{
  public:
    void add_operands(gimple *statement)
    {
        use_operand_p use = nullptr;
        ssa_op_iter uses;
        FOR_EACH_PHI_OR_STMT_USE(use, statement, uses, SSA_OP_USE)
            add(USE_FROM_PTR(use));
    }

    void add(tree value)
    {
        if (TREE_CODE(value) == SSA_NAME && !virtual_operand_p(value) && !seen.add(value))
            names.push_back(value);
    }

    /* Closes the slice over the statements that GCC may delete. */
    const std::vector<tree> &close()
    {
        for (size_t next = 0; next < names.size(); next++) {
            gimple *definition = SSA_NAME_DEF_STMT(names[next]);
            if (!gimple_nop_p(definition) && !gimple_has_side_effects(definition))
                add_operands(definition);
        }
        return names;
    }

  private:
    hash_set<tree> seen;
    std::vector<tree> names;
};

void add_block(slice &losing_uses, basic_block block)
{
    for (gimple_stmt_iterator at = gsi_start_nondebug_bb(block); !gsi_end_p(at);
         gsi_next_nondebug(&at))
        losing_uses.add_operands(gsi_stmt(at));
}

/* The PHIs at the end of an edge that goes away lose an operand. */
void add_successor_phis(slice &losing_uses, basic_block block)
{
    for (unsigned i = 0; i < EDGE_COUNT(block->succs); i++)
        for (gphi_iterator at = gsi_start_phis(EDGE_SUCC(block, i)->dest); !gsi_end_p(at);
             gsi_next(&at))
            losing_uses.add(PHI_ARG_DEF_FROM_EDGE(at.phi(), EDGE_SUCC(block, i)));
}

bool traps_on_overflow(function *fun, tree name)
{
    gimple *definition = SSA_NAME_DEF_STMT(name);
    return INTEGRAL_TYPE_P(TREE_TYPE(name)) && TYPE_OVERFLOW_TRAPS(TREE_TYPE(name)) &&
           is_gimple_assign(definition) && !gimple_vuse(definition) &&
           gimple_could_trap_p(definition) && !stmt_could_throw_p(fun, definition);
}

/* Names the operand of a pin. No source can spell it. */
const char pin_mark[] = "era pin";

gimple *pin_of(gimple *check)
{
    use_operand_p use = nullptr;
    imm_use_iterator uses;
    FOR_EACH_IMM_USE_FAST(use, uses, gimple_get_lhs(check))
        if (is_pin(USE_STMT(use)) && gimple_bb(USE_STMT(use)) == gimple_bb(check))
            return USE_STMT(use);
    return nullptr;
}

void pin(gimple *check)
{
    if (pin_of(check))
        return;
    vec<tree, va_gc> *inputs = nullptr;
    tree constraint = build_tree_list(get_identifier(pin_mark), build_string(2, "g"));
    vec_safe_push(inputs, build_tree_list(constraint, gimple_get_lhs(check)));
    gasm *use = gimple_build_asm_vec("", inputs, nullptr, nullptr, nullptr);
    gimple_asm_set_volatile(use, true);
    gimple_set_location(use, gimple_location(check));
    gimple_stmt_iterator at = gsi_for_stmt(check);
    gsi_insert_after(&at, use, GSI_SAME_STMT);
}

} // namespace

bool is_pin(const gimple *statement)
{
    const auto *use = dyn_cast<const gasm *>(statement);
    return use && gimple_asm_ninputs(use) == 1 &&
           TREE_PURPOSE(TREE_PURPOSE(gimple_asm_input_op(use, 0))) == get_identifier(pin_mark);
}

void pin_check(gcall *check)
{
    if (classify_check(check) == CHECK_ARITHMETIC && !has_zero_uses(gimple_call_lhs(check)))
        pin(check);
}

void unpin_check(gcall *check)
{
    if (gimple *use = pin_of(check)) {
        gimple_stmt_iterator at = gsi_for_stmt(use);
        gsi_remove(&at, true);
    }
}

void pin_checks(const model &m, const era_findings &findings, const std::vector<gimple *> &changed)
{
    hash_set<gimple *> kept;
    for (const site &place : m.sites)
        if (place.statement && classify_check(place.statement) == CHECK_ARITHMETIC)
            kept.add(place.statement);
    if (kept.is_empty() && !flag_trapv)
        return;

    slice losing_uses;
    for (gimple *statement : changed) {
        /* Even a check that becomes a plain operation may then fold: 0 * sum. */
        kept.remove(statement);
        losing_uses.add_operands(statement);
        if (is_ctrl_stmt(statement))
            add_successor_phis(losing_uses, gimple_bb(statement));
    }
    for (uint32_t i = 0; i < findings.count; i++)
        if (findings.at[i].kind == ERA_FOUND_UNREACHABLE) {
            add_block(losing_uses, m.blocks[findings.at[i].source]);
            add_successor_phis(losing_uses, m.blocks[findings.at[i].source]);
        }
    /* Any rewrite may rest on a fatal check having run, so that must not sink past it. */
    for (const site &place : m.sites)
        if (place.statement && kept.contains(place.statement) &&
            check_is_fatal(as_a<gcall *>(place.statement))) {
            kept.remove(place.statement);
            pin(place.statement);
        }
    for (tree name : losing_uses.close())
        if (kept.contains(SSA_NAME_DEF_STMT(name)) || traps_on_overflow(m.fun, name))
            pin(SSA_NAME_DEF_STMT(name));
}

} // namespace era
