#include "plugin/guards/guard_proof.h"

#include "plugin/gimple/checks.h"
#include "plugin/lower/lower.h"

namespace era
{
namespace
{

/* How many blocks before the loop are searched for what is known already. */
const unsigned MAX_DISTANCE = 48;
const unsigned MAX_WAYS_IN = 10;

/* The earlier branches that compare what the guard compares. They can spare it some tests. */
std::vector<edge> find_ways_in(const guard_conditions &source, const guard_code &code)
{
    hash_set<tree> used;
    for (const auto *definitions : {&source.linear.context, &code.statements})
        for (gassign *definition : *definitions) {
            tree operand = NULL_TREE;
            ssa_op_iter operands;
            FOR_EACH_SSA_TREE_OPERAND(operand, definition, operands, SSA_OP_USE | SSA_OP_DEF)
                used.add(operand);
        }
    std::vector<edge> ways;
    basic_block block = source.fixed.area.entry()->src;
    for (unsigned distance = 0; block && distance < MAX_DISTANCE && ways.size() < MAX_WAYS_IN;
         distance++, block = get_immediate_dominator(CDI_DOMINATORS, block)) {
        auto *test = single_pred_p(block) ? test_of(single_pred(block)) : nullptr;
        if (test && used.contains(gimple_cond_lhs(test)) &&
            is_countable(TREE_TYPE(gimple_cond_lhs(test))) &&
            (used.contains(gimple_cond_rhs(test)) || CONSTANT_CLASS_P(gimple_cond_rhs(test))))
            ways.insert(ways.begin(), single_pred_edge(block));
    }
    return ways;
}

/* False if some quantity has no name. */
bool add_terms(const loop_forms &linear, guard_code &code, const era_form &form, loop_lemma &lemma)
{
    lemma.constant = form.constant;
    for (unsigned i = 0; i < form.sum.count; i++) {
        era_quantity atom = form.sum.atoms[i];
        loop_lemma::term term = {atom < linear.values.size() ? linear.values[atom] : NULL_TREE,
                                 nullptr, form.sum.coefficients[i]};
        for (const auto &count : linear.trip_counts)
            term.trips_of = count.second == atom ? count.first->header : term.trips_of;
        term.value = term.value ? code.counterpart(term.value) : NULL_TREE;
        if (!term.value && !term.trips_of)
            return false;
        lemma.terms.push_back(term);
    }
    return !form.sum.too_big;
}

/* The guesses on which the guard's conditions rest. */
std::vector<loop_lemma> find_lemmas(const loop_forms &linear, guard_code &code)
{
    std::vector<loop_lemma> lemmas;
    for (const loop_forms::lemma &claim : linear.lemmas) {
        loop_lemma lemma = {claim.loop->header, claim.counter, 0, {}};
        if (linear.is_used(claim) && add_terms(linear, code, linear.form_of(claim), lemma))
            lemmas.push_back(lemma);
    }
    for (uint32_t i = 0; i < linear.guard.invariants.count; i++) {
        const era_invariant &claim = linear.guard.invariants.at[i];
        loop_lemma lemma = {
            gimple_bb(SSA_NAME_DEF_STMT(linear.values[claim.join])), NULL_TREE, 0, {}};
        if (add_terms(linear, code, claim.form, lemma))
            lemmas.push_back(lemma);
    }
    return lemmas;
}

std::vector<gassign *> first_of(std::vector<gassign *> all, size_t count)
{
    all.resize(count);
    return all;
}

era_findings analyse(model &m, const options &settings)
{
    era_settings wanted = {
        settings.threshold, settings.budget, nullptr, false, false, nullptr, nullptr};
    return era_analyze(&m.context, &m.flow, &wanted);
}

/* What an analysis found within the loop. */
class outcomes
{
  public:
    outcomes(const model &m, era_findings &findings, const region &area, const options &settings);

    /* Whether the part cannot fail. */
    bool settles(const check_part &part);

    std::vector<rewrite> rewrites;

  private:
    hash_set<gimple *> settled;
    hash_map<gimple *, bool> comparisons;
};

outcomes::outcomes(const model &m, era_findings &findings, const region &area,
                   const options &settings)
{
    era_findings inside = findings;
    era_finding *end =
        std::stable_partition(inside.at, inside.at + inside.count, [&](const era_finding &f) {
            return f.kind <= ERA_FOUND_STORE &&
                   area.contains(gimple_bb(m.sites[f.source].statement));
        });
    inside.count = end - findings.at;

    rewrites = choose_rewrites(m, inside, settings);
    for (const rewrite &r : rewrites)
        if (r.kind == REWRITE_CHECK)
            settled.add(r.place.statement);
        else if (r.kind == REWRITE_COMPARISON && r.place.index == site::WHOLE)
            comparisons.put(r.place.statement, !integer_zerop(r.value));
    for (uint32_t i = inside.count; i < findings.count; i++)
        if (findings.at[i].kind == ERA_FOUND_UNREACHABLE)
            for (gimple *statement : statements_of({m.blocks[findings.at[i].source]}))
                settled.add(statement);
}

bool outcomes::settles(const check_part &part)
{
    gimple *statement = part.claim.statement;
    bool *is_true = comparisons.get(statement);
    return settled.contains(part.check) || settled.contains(statement) ||
           (is_true && *is_true == (gimple_assign_rhs_code(statement) == part.claim.code));
}

} // namespace

/* Drops the tests that always pass. False if one never does. */
bool guard_proof::sort_tests(const model &m)
{
    hash_map<gimple *, bool> decided;
    for (uint32_t i = 0; i < findings.count; i++)
        if (findings.at[i].kind == ERA_FOUND_BRANCH)
            decided.put(m.sites[findings.at[i].source].statement, findings.at[i].outcome);
    for (size_t i = 0; i < code.tests.size(); i++) {
        bool *outcome = decided.get(code.tests[i]);
        if (!outcome) {
            tests.push_back(code.tests[i]);
        } else if (!*outcome) {
            failures.push_back(code.origins[i]);
            return false;
        }
    }
    return true;
}

void guard_proof::choose(const model &m)
{
    outcomes found(m, findings, source.fixed.area, settings);
    for (const rewrite &r : found.rewrites)
        if (r.kind <= REWRITE_CHECK || ((r.kind == REWRITE_REUSE || r.kind == REWRITE_ASSIGNMENT) &&
                                        gimple_assign_load_p(r.place.statement) &&
                                        r.value == code.counterpart(source.fixed.original_of(
                                                       gimple_assign_lhs(r.place.statement)))))
            rewrites.push_back(r);
    for (const check_part &part : source.parts) {
        if (found.settles(part))
            proved.push_back(part);
        else if (part.is_covered)
            failures.push_back(part.claim.statement);
    }
    is_valid = true;
    for (uint32_t i = 0; i < findings.count; i++) {
        basic_block block = findings.at[i].kind == ERA_FOUND_UNREACHABLE
                                ? m.blocks[findings.at[i].source]
                                : nullptr;
        stops_a_loop |=
            block && source.fixed.area.contains(block) && block == block->loop_father->latch;
    }
}

/* Analyses the guard as far as its copy of the load, then the first trip as far as the load. */
std::vector<check_part> guard_proof::unproved_before(const guard_code::early_load &load)
{
    basic_block end = gimple_bb(load.original);
    std::vector<basic_block> passed = source.fixed.blocks_up_to(end);
    std::vector<basic_block> body;
    for (basic_block block : source.fixed.area.body)
        if (contains(passed, block))
            body.push_back(block);
    model m(cfun, settings.level);
    m.context.is_guarded = true;
    lower_guarded_loop(m, {body,
                           source.fixed.area.entry()->src,
                           source.linear.context,
                           ways_in,
                           first_of(code.statements, load.statements),
                           first_of(code.tests, load.tests),
                           code.atoms,
                           {},
                           end});
    era_findings first_trip = analyse(m, settings);
    outcomes found(m, first_trip, source.fixed.area, settings);
    std::vector<check_part> unproved;
    for (const check_part &part : source.parts)
        if (contains(source.fixed.protectors(gimple_assign_lhs(load.original)), part.check) &&
            !found.settles(part))
            unproved.push_back(part);
    era_release_findings(&first_trip);
    return unproved;
}

bool guard_proof::prove_loads_safe()
{
    /* A check, and the innermost loop of which only the first trip was seen. */
    std::vector<std::pair<gimple *, class loop *>> known;
    for (const guard_code::early_load &load : code.loads) {
        size_t count = known.size();
        for (gimple *check : source.fixed.protectors(gimple_assign_lhs(load.original))) {
            auto claim =
                std::make_pair(check, find_common_loop(gimple_bb(check)->loop_father,
                                                       gimple_bb(load.original)->loop_father));
            if (!contains(known, claim))
                known.push_back(claim);
        }
        if (known.size() == count)
            continue;
        std::vector<check_part> unproved = unproved_before(load);
        for (const check_part &part : unproved)
            failures.push_back(part.claim.statement);
        if (!unproved.empty())
            return false;
    }
    return true;
}

guard_proof::guard_proof(guard_conditions &source, const options &settings,
                         const test_filter &assumes)
    : code(source), source(source), settings(settings)
{
    if (!code.is_complete) {
        failures.push_back(code.inexpressible);
        return;
    }
    if (assumes) {
        std::vector<gassign *> all = std::exchange(code.tests, {});
        for (size_t i = 0; i < all.size(); i++)
            if (assumes(i, all[i]))
                code.tests.push_back(all[i]);
    }
    ways_in = find_ways_in(source, code);
    model m(cfun, settings.level);
    m.context.is_guarded = true;
    m.context.separates_by_proof = m.flow.separates_stores = !source.needed.loads.empty();
    lower_guarded_loop(m, {source.fixed.area.body, source.fixed.area.entry()->src,
                           source.linear.context, ways_in, code.statements, code.tests, code.atoms,
                           find_lemmas(source.linear, code), nullptr});
    findings = analyse(m, settings);
    if (sort_tests(m))
        choose(m);
}

guard_proof::~guard_proof()
{
    era_release_findings(&findings);
}

} // namespace era
