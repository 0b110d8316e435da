#include "plugin/trial.h"

#include "plugin/checks.h"
#include "plugin/lower.h"

namespace era
{
namespace
{

/* How many blocks before the loop are searched for what is known already. */
const unsigned MAX_DISTANCE = 48;
const unsigned MAX_WAYS_IN = 10;

/* The earlier branches that compare what the guard compares. They can spare it some tests. */
std::vector<edge> find_ways_in(const plan &source, const guard_code &code)
{
    hash_set<tree> used;
    for (const auto *definitions : {&source.moves.context, &code.statements})
        for (gassign *definition : *definitions) {
            tree operand = NULL_TREE;
            ssa_op_iter operands;
            FOR_EACH_SSA_TREE_OPERAND(operand, definition, operands, SSA_OP_USE | SSA_OP_DEF)
                used.add(operand);
        }
    std::vector<edge> ways;
    basic_block block = loop_preheader_edge(source.fixed.loop)->src;
    for (unsigned distance = 0; block && distance < MAX_DISTANCE && ways.size() < MAX_WAYS_IN;
         distance++, block = get_immediate_dominator(CDI_DOMINATORS, block)) {
        auto *test =
            single_pred_p(block) ? safe_dyn_cast<gcond *>(last_stmt(single_pred(block))) : nullptr;
        if (test && used.contains(gimple_cond_lhs(test)) &&
            is_countable(TREE_TYPE(gimple_cond_lhs(test))) &&
            (used.contains(gimple_cond_rhs(test)) || CONSTANT_CLASS_P(gimple_cond_rhs(test))))
            ways.insert(ways.begin(), single_pred_edge(block));
    }
    return ways;
}

/* False if some quantity has no name. */
bool add_terms(const motion &moves, guard_code &code, const era_form &form, loop_lemma &lemma)
{
    lemma.constant = form.constant;
    for (unsigned i = 0; i < form.sum.count; i++) {
        era_quantity atom = form.sum.atoms[i];
        loop_lemma::term term = {atom < moves.values.size() ? moves.values[atom] : NULL_TREE,
                                 nullptr, form.sum.coefficients[i]};
        for (const auto &count : moves.trip_counts)
            term.trips_of = count.second == atom ? count.first->header : term.trips_of;
        term.value = term.value ? code.counterpart(term.value) : NULL_TREE;
        if (!term.value && !term.trips_of)
            return false;
        lemma.terms.push_back(term);
    }
    return !form.sum.too_big;
}

/* The guesses on which the guard's conditions rest. */
std::vector<loop_lemma> find_lemmas(const motion &moves, guard_code &code)
{
    std::vector<loop_lemma> lemmas;
    for (const motion::lemma &claim : moves.lemmas) {
        loop_lemma lemma = {claim.loop->header, claim.counter, 0, {}};
        if (moves.is_used(claim) && add_terms(moves, code, moves.form_of(claim), lemma))
            lemmas.push_back(lemma);
    }
    return lemmas;
}

} // namespace

/* Drops the tests that always pass. False if one never does. */
bool trial::sort_tests(const model &m)
{
    hash_map<gimple *, bool> outcomes;
    for (uint32_t i = 0; i < findings.count; i++)
        if (findings.at[i].kind == ERA_FOUND_BRANCH)
            outcomes.put(m.sites[findings.at[i].source].statement, findings.at[i].outcome);
    for (size_t i = 0; i < code.tests.size(); i++) {
        bool *outcome = outcomes.get(code.tests[i]);
        if (!outcome) {
            tests.push_back(code.tests[i]);
        } else if (!*outcome) {
            failures.push_back(code.origins[i]);
            return false;
        }
    }
    return true;
}

void trial::choose(const model &m, const plan &source, const options &settings)
{
    era_findings *all = &findings;
    era_finding *end =
        std::stable_partition(all->at, all->at + all->count, [&](const era_finding &f) {
            return f.kind <= ERA_FOUND_STORE &&
                   flow_bb_inside_loop_p(source.fixed.loop, gimple_bb(m.sites[f.source].statement));
        });
    era_findings inside = findings;
    inside.count = end - findings.at;

    std::vector<gimple *> folded;
    hash_set<gimple *> settled;
    for (const rewrite &r : choose_rewrites(m, inside, settings, folded)) {
        bool reloads = r.kind == REWRITE_REUSE && gimple_assign_load_p(r.place.statement) &&
                       r.value == code.counterpart(gimple_assign_lhs(r.place.statement));
        if (r.kind == REWRITE_CHECK || r.kind == REWRITE_COMPARISON)
            settled.add(r.place.statement);
        if (r.kind <= REWRITE_CHECK || reloads)
            rewrites.push_back(r);
    }
    for (uint32_t i = inside.count; i < findings.count; i++)
        if (findings.at[i].kind == ERA_FOUND_UNREACHABLE)
            for (gimple *statement : statements_of({m.blocks[findings.at[i].source]}))
                settled.add(statement);
    for (const check_part &part : source.parts) {
        if (settled.contains(part.check) || settled.contains(part.claim.statement))
            proved.push_back(part);
        else if (part.is_covered)
            failures.push_back(part.claim.statement);
    }
    is_valid = std::none_of(source.parts.begin(), source.parts.end(), [&](const check_part &part) {
        const std::vector<gimple *> &needed = source.needed.checks;
        return std::count(needed.begin(), needed.end(), part.check) &&
               std::count(failures.begin(), failures.end(), part.claim.statement);
    });
}

trial::trial(plan &source, const options &settings) : code(source)
{
    if (!code.is_complete) {
        failures.push_back(code.inexpressible);
        return;
    }
    model m(cfun, settings.level);
    m.context.is_guarded = true;
    m.context.separates_by_proof = m.flow.separates_stores = !source.needed.loads.empty();
    lower_guarded_loop(m, {source.fixed.body, loop_preheader_edge(source.fixed.loop)->src,
                           source.moves.context, find_ways_in(source, code), code.statements,
                           code.tests, code.atoms, find_lemmas(source.moves, code)});
    era_settings wanted = {
        settings.threshold, settings.budget, nullptr, false, false, nullptr, nullptr};
    findings = era_analyze(&m.context, &m.flow, &wanted);
    if (sort_tests(m))
        choose(m, source, settings);
}

trial::~trial()
{
    era_release_findings(&findings);
}

} // namespace era
