/* Asserts the summaries that cross calls: a result's after each call that recalls it, a call site's
 * before its call, and on entry to the callee that one of its sites' holds. */
#include "plugin/lower/premises/summaries.h"
#include "plugin/verify/verify.h"
#include "plugin/words/describe.h"

namespace era
{
namespace
{

/* Works in the widest signed type. It leaves out what it cannot compute from the ports. */
class summary_builder : public condition_builder
{
  public:
    tree holds(const era_summary &summary, const std::vector<tree> &ports, bool may_load);

  private:
    tree constant(era_int value) const;
    tree ring(tree_code code, tree a, tree b);
    tree wrapped(tree value, era_type type);
    tree load(tree address, era_type type);
    tree compute(const era_term &term, bool may_load);
    void learn(const era_summary &summary, era_class c, tree value);
    void require(tree condition);
    void require_within(tree value, era_interval range);
    void require_fact(const era_summary_fact &fact);

    tree wide = widest_type(SIGNED);
    std::vector<tree> values; /* by class */
    tree all = NULL_TREE;
};

tree type_like(era_type type)
{
    return build_nonstandard_integer_type(era_precision(type), !era_is_signed(type));
}

/* Leaves room for the coefficients of a fact. */
bool is_narrow(era_type type)
{
    return era_is_integer(type) && 2 * era_precision(type) <= TYPE_PRECISION(widest_type(SIGNED));
}

tree summary_builder::constant(era_int value) const
{
    return integer_tree(wide, static_cast<era_uint>(value));
}

tree summary_builder::ring(tree_code code, tree a, tree b)
{
    tree type = widest_type(UNSIGNED);
    a = convert(type, a);
    return convert(wide, emit(type, code, a, convert(type, b)));
}

tree summary_builder::wrapped(tree value, era_type type)
{
    return convert(wide, convert(type_like(type), value));
}

tree summary_builder::load(tree address, era_type type)
{
    tree cell = build_aligned_type(type_like(type), BITS_PER_UNIT);
    tree pointer = convert(ptr_type_node, convert(sizetype, address));
    return convert(
        wide, emit(type_like(type), MEM_REF, build2(MEM_REF, cell, pointer, null_pointer_node)));
}

tree summary_builder::compute(const era_term &term, bool may_load)
{
    static const std::map<unsigned, tree_code> codes = {
        {ERA_ADD, PLUS_EXPR},     {ERA_SUBTRACT, MINUS_EXPR}, {ERA_MULTIPLY, MULT_EXPR},
        {ERA_AND, BIT_AND_EXPR},  {ERA_OR, BIT_IOR_EXPR},     {ERA_XOR, BIT_XOR_EXPR},
        {ERA_MINIMUM, MIN_EXPR},  {ERA_MAXIMUM, MAX_EXPR},    {ERA_EQUAL, EQ_EXPR},
        {ERA_NOT_EQUAL, NE_EXPR}, {ERA_LESS, LT_EXPR},        {ERA_LESS_EQUAL, LE_EXPR}};
    tree a = values[term.args[0]];
    tree b = values[term.args[1]];
    if (!a || !is_narrow(term.type))
        return NULL_TREE;
    if (term.op == ERA_READ)
        return may_load && type_has_mode_precision_p(type_like(term.type)) ? load(a, term.type)
                                                                           : NULL_TREE;
    if (term.op == ERA_CONVERT)
        return wrapped(a, term.type);
    if (b && TREE_CODE(b) == INTEGER_CST && tree_int_cst_sgn(b) > 0) {
        if (term.op == ERA_DIVIDE || term.op == ERA_REMAINDER)
            return wrapped(
                emit(wide, term.op == ERA_DIVIDE ? TRUNC_DIV_EXPR : TRUNC_MOD_EXPR, a, b),
                term.type);
        if (term.op == ERA_SHIFT_RIGHT && wi::ltu_p(wi::to_wide(b), era_precision(term.type)))
            return wrapped(emit(wide, RSHIFT_EXPR, a, b), term.type);
    }
    auto entry = codes.find(term.op);
    if (!b || entry == codes.end())
        return NULL_TREE;
    tree_code code = entry->second;
    return wrapped(TREE_CODE_CLASS(code) == tcc_comparison ? test(code, a, b)
                   : code == MIN_EXPR || code == MAX_EXPR  ? emit(wide, code, a, b)
                                                           : ring(code, a, b),
                   term.type);
}

void summary_builder::require(tree condition)
{
    all = both(condition, all);
}

void summary_builder::require_within(tree value, era_interval range)
{
    era_interval widest = era_type_interval(era_integer_type(TYPE_PRECISION(wide), true));
    if (range.low > widest.low)
        require(test(GE_EXPR, value, constant(range.low)));
    if (range.high < widest.high)
        require(test(LE_EXPR, value, constant(range.high)));
}

void summary_builder::learn(const era_summary &summary, era_class c, tree value)
{
    if (values[c]) {
        require(test(EQ_EXPR, value, values[c]));
        return;
    }
    values[c] = value;
    require_within(value, summary.values[c].range);
}

void summary_builder::require_fact(const era_summary_fact &fact)
{
    tree sum = constant(0);
    for (unsigned i = 0; i < fact.sum.count; i++) {
        if (!values[fact.sum.atoms[i]])
            return;
        sum = ring(PLUS_EXPR, sum,
                   ring(MULT_EXPR, values[fact.sum.atoms[i]], constant(fact.sum.coefficients[i])));
    }
    if (fact.differs)
        require(test(NE_EXPR, sum, constant(fact.interval.low)));
    else
        require_within(sum, fact.interval);
}

tree summary_builder::holds(const era_summary &summary, const std::vector<tree> &ports,
                            bool may_load)
{
    values.assign(summary.value_count + 1, NULL_TREE);
    all = boolean_true_node;
    for (unsigned c = 1; c <= summary.value_count; c++)
        if (summary.values[c].is_constant && is_narrow(summary.values[c].type))
            values[c] = constant(static_cast<era_int>(summary.values[c].bits));
    for (unsigned i = 0; i < summary.port_count; i++)
        if (summary.ports[i] && ports[i] && is_narrow(summary.values[summary.ports[i]].type))
            learn(summary, summary.ports[i], convert(wide, hidden(ports[i])));
    std::vector<bool> is_done(summary.term_count);
    for (bool has_grown = true; has_grown;) {
        has_grown = false;
        for (unsigned i = 0; i < summary.term_count; i++)
            if (tree value = is_done[i] ? NULL_TREE : compute(summary.terms[i].term, may_load)) {
                learn(summary, summary.terms[i].owner, value);
                is_done[i] = has_grown = true;
            }
    }
    for (unsigned i = 0; i < summary.fact_count; i++)
        require_fact(summary.facts[i]);
    return all;
}

void assert_result(gcall *call, assertions &list)
{
    const result_summary &known = *known_result(call);
    summary_builder builder;
    list.add_premise(builder.holds(known.summary, ports_at(call, known), false),
                     location_of({call, site::WHOLE}), "the summary of the result holds");
    gimple_stmt_iterator at = gsi_for_stmt(call);
    if (!stmt_ends_bb_p(call))
        gsi_insert_seq_after(&at, builder.sequence, GSI_SAME_STMT);
    else
        gsi_insert_seq_on_edge_immediate(find_fallthru_edge(gimple_bb(call)->succs),
                                         builder.sequence);
}

/* A pure call is a read too, but its argument is no address. */
era_summary without_calls(const model &m, era_summary summary)
{
    era_summary_term *end = std::remove_if(
        summary.terms, summary.terms + summary.term_count, [&](const era_summary_term &entry) {
            return entry.term.op == ERA_READ && !m.flow.access_sizes.at[entry.term.symbol];
        });
    summary.term_count = static_cast<uint8_t>(end - summary.terms);
    return summary;
}

/* Where paths were kept apart, what one of them may load another may not. Nor may a function load
 * what only its callers did: GCC has noted what it reads. */
void assert_call_site(const model &m, gcall *call, const std::vector<const era_summary *> &paths,
                      assertions &list)
{
    std::vector<tree> ports;
    for (unsigned position : m.callees->at(DECL_UID(gimple_call_fndecl(call))).parameters)
        ports.push_back(gimple_call_arg(call, position));
    summary_builder builder;
    tree some = boolean_false_node;
    for (const era_summary *summary : paths)
        some = builder.either(
            builder.holds(without_calls(m, *summary), ports, paths.size() == 1 && !m.callers),
            some);
    list.add_premise(some, location_of({call, site::WHOLE}), "the summary of the call holds");
    gimple_stmt_iterator at = gsi_for_stmt(call);
    gsi_insert_seq_before(&at, builder.sequence, GSI_SAME_STMT);
}

void assert_entry(const model &m, assertions &list)
{
    std::vector<tree> ports;
    for (unsigned position : m.callers->parameters)
        ports.push_back(parameter_value(m.fun, position));
    summary_builder builder;
    tree some = boolean_false_node;
    for (const site_summary &site : m.callers->sites)
        some = builder.either(builder.holds(site.summary, ports, false), some);
    list.add_premise(some, DECL_SOURCE_LOCATION(m.fun->decl), "all callers are known");
    gsi_insert_seq_on_edge_immediate(single_succ_edge(ENTRY_BLOCK_PTR_FOR_FN(m.fun)),
                                     builder.sequence);
}

} // namespace

void assert_summaries(const model &m, const era_findings &findings, assertions &list)
{
    for (gcall *call : m.recalled_calls)
        if (!stmt_ends_bb_p(call) || find_fallthru_edge(gimple_bb(call)->succs))
            assert_result(call, list);
    std::map<uint32_t, std::vector<const era_summary *>> by_site;
    for (uint32_t i = 0; m.callees && i < findings.count; i++)
        if (findings.at[i].kind == ERA_FOUND_SUMMARY)
            by_site[findings.at[i].source].push_back(findings.at[i].summary);
    for (const auto &entry : by_site)
        assert_call_site(m, as_a<gcall *>(m.sites[entry.first].statement), entry.second, list);
    /* What holds at a recursive call is a finding of the analysis, and has no summary. */
    if (m.callers && !m.is_recursive)
        assert_entry(m, list);
}

} // namespace era
