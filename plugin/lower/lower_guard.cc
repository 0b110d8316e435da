/* Lowering of one loop behind its guard. The graph starts with nothing known:
 *
 *     context, test 1 --> test 2 --> ... --> the loop
 *                 \---------\-------------------\-------> one block for all the rest
 */
#include "plugin/gimple/statements.h"
#include "plugin/lower/lower.h"

namespace era
{

namespace
{

/* For `(size_t)sum <= length`, where the guard made the conversion: the signed sum. */
tree signed_source(const gassign *test, const std::vector<gassign *> &code)
{
    tree left = gimple_assign_rhs1(test);
    gimple *cast = TREE_CODE(left) == SSA_NAME ? SSA_NAME_DEF_STMT(left) : nullptr;
    auto at = std::find(code.begin(), code.end(), test);
    if (!gimple_plf(const_cast<gassign *>(test), TESTS_SIGNED_SUM) || at == code.begin() ||
        at[-1] != cast || !gimple_assign_cast_p(cast))
        return NULL_TREE;
    tree type = TREE_TYPE(gimple_assign_rhs1(cast));
    return INTEGRAL_TYPE_P(type) && !TYPE_UNSIGNED(type) && TYPE_UNSIGNED(TREE_TYPE(left)) &&
                   TYPE_PRECISION(type) == TYPE_PRECISION(TREE_TYPE(left))
               ? gimple_assign_rhs1(cast)
               : NULL_TREE;
}

} // namespace

void lowering::lower_context(const guarded_loop &region)
{
    for (gassign *definition : region.context)
        if (!lower_assignment(definition))
            lower_opaque(definition);
    for (edge taken : region.ways_in) {
        auto *test = test_of(taken->src);
        tree_code code = gimple_cond_code(test);
        emit_relation(ERA_ASSUME, lower_comparison(taken->flags & EDGE_TRUE_VALUE
                                                       ? code
                                                       : invert_tree_comparison(code, false),
                                                   gimple_cond_lhs(test), gimple_cond_rhs(test)));
    }
}

/* The guard's arithmetic is taken to wrap, as it will. */
void lowering::lower_guard(const guarded_loop &region)
{
    uint32_t first = 0;
    auto end_block = [&](era_block block) {
        block.statements = {first, m.flow.statements.count - first};
        return block;
    };
    for (gassign *statement : region.code) {
        uint32_t number = m.flow.blocks.count;
        if (number == region.tests.size() || statement != region.tests[number]) {
            if (!lower_assignment(statement))
                lower_opaque(statement);
            continue;
        }
        relation r = lower_comparison(gimple_assign_rhs_code(statement),
                                      gimple_assign_rhs1(statement), gimple_assign_rhs2(statement));
        /* (size_t)sum <= length implies sum <= length, which is easier to reason from. */
        if (tree sum = signed_source(statement, region.code)) {
            era_type exact = era_integer_type(ERA_MAX_PRECISION, true);
            r.left = compute(ERA_CONVERT, exact, operand_of(sum));
            r.right = compute(ERA_CONVERT, exact, r.right);
        }
        era_add_block(&m.flow, end_block({{},
                                          {},
                                          {m.flow.edges.count, 2},
                                          {},
                                          {r.left, r.right},
                                          ERA_EXIT_TEST,
                                          static_cast<uint8_t>(r.op),
                                          true,
                                          m.add_site(statement),
                                          0,
                                          {}}));
        era_add_edge(&m.flow, {number, way_out, {}, {}, 0, ERA_EDGE_FALSE});
        era_add_edge(&m.flow, {number, number + 1, {}, {}, 0, ERA_EDGE_TRUE});
        first = m.flow.statements.count;
    }
    era_block last = end_block({});
    last.edges = {m.flow.edges.count, 1};
    lower_edge(single_succ_edge(region.preheader), nullptr,
               {m.flow.blocks.count, 0, {}, {}, 0, ERA_EDGE_ALWAYS});
    era_add_block(&m.flow, last);
}

era_block &lowering::lowered_block(basic_block block)
{
    return m.flow.blocks.at[block_numbers[block->index]];
}

void lowering::lower_lemma(const loop_lemma &lemma)
{
    era_lemma lowered = {};
    lowered.constant = lemma.constant;
    for (const loop_lemma::term &term : lemma.terms) {
        if (term.value && TREE_CODE(term.value) != SSA_NAME)
            return;
        lowered.operands[lowered.count] =
            term.value ? variable_of(term.value) : lowered_block(term.trips_of).trips;
        lowered.coefficients[lowered.count++] = term.coefficient;
    }
    if (lemma.counter) {
        /* The operand that the entry edge assigns, which may be an address computed there. */
        const era_block &head = lowered_block(lemma.header);
        basic_block before = loop_preheader_edge(lemma.header->loop_father)->src;
        uint32_t from = block_numbers[before->index] ? block_numbers[before->index]
                                                     : block_numbers[lemma.header->index] - 1;
        const era_edge &entry = m.flow.edges.at[m.flow.blocks.at[from].edges.first];
        lowered.counter = variable_of(lemma.counter);
        ERA_FOR_SPAN(i, head.phis)
            if (m.flow.phis.at[i].target == lowered.counter)
                lowered.start = m.flow.moves.at[entry.first_move + i - head.phis.first];
    }
    era_add_lemma(&m.flow, lowered);
    lowered_block(lemma.header).lemmas.count++;
}

void lowering::run(const guarded_loop &region)
{
    m.blocks.assign(region.tests.size() + 1, region.preheader);
    for (basic_block block : region.body) {
        block_numbers[block->index] = m.blocks.size();
        m.blocks.push_back(block);
    }
    way_out = m.blocks.size();
    end = region.end;
    m.blocks.push_back(EXIT_BLOCK_PTR_FOR_FN(m.fun));

    current = region.preheader;
    lower_context(region);
    lower_guard(region);
    for (basic_block block : region.body)
        lower_block(block);
    era_add_block(&m.flow, {});
    for (basic_block block : region.body) {
        if (end || block != block->loop_father->header)
            continue;
        lowered_block(block).trips = new_variable(era_integer_type(ERA_MAX_PRECISION, true));
        lowered_block(block).lemmas.first = m.flow.lemmas.count;
        for (const loop_lemma &lemma : region.lemmas)
            if (lemma.header == block)
                lower_lemma(lemma);
    }
    describe_variables();
    for (tree value : region.lasting)
        if (TREE_CODE(value) == SSA_NAME && names[SSA_NAME_VERSION(value)].variable)
            m.flow.variables.at[variable_of(value)].lasting = true;
}

void lower_guarded_loop(model &m, const guarded_loop &region)
{
    lowering(m).run(region);
}

} // namespace era
