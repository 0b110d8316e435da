#include "plugin/report/snapshots.h"

#include "plugin/findings/names.h"
#include "plugin/words/describe.h"

namespace era
{
namespace
{

/* The definitions of the values at one point dominate it, so the dominator tree orders them. */
uint64_t recency_of(const model &m, era_variable variable)
{
    if (era_variable original = m.flow.variables.at[variable].start_of)
        variable = original;
    tree value = variable < m.values.size() ? m.values[variable] : NULL_TREE;
    if (!value || TREE_CODE(value) != SSA_NAME || !gimple_bb(SSA_NAME_DEF_STMT(value)))
        return 0;
    gimple *definition = SSA_NAME_DEF_STMT(value);
    uint64_t block = bb_dom_dfs_in(CDI_DOMINATORS, gimple_bb(definition));
    return block << 32 | (gimple_code(definition) == GIMPLE_PHI ? 0 : gimple_uid(definition) + 1);
}

} // namespace

void snapshots::watch(era_settings &settings)
{
    settings.observe = observe;
    settings.host = this;
}

void snapshots::observe(void *host, uint32_t block, const era_state *const *states, unsigned count)
{
    std::vector<owned_state> &kept = static_cast<snapshots *>(host)->by_block[block];
    kept.clear();
    for (unsigned i = 0; i < count; i++)
        if (!era_is_unreachable(states[i]))
            kept.emplace_back(era_copy(states[i]), era_release);
}

std::vector<std::string> snapshots::states_of(uint32_t block)
{
    std::vector<std::string> texts;
    auto found = by_block.find(block);
    if (found == by_block.end() || !location_of(m.blocks[block]))
        return texts;
    for (era_variable variable = recency.size(); variable < m.flow.variables.count; variable++)
        recency.push_back(recency_of(m, variable));
    era_names names = names_of(m);
    for (const owned_state &state : found->second) {
        era_text text = {};
        era_export_state(&text, state.get(), &names, recency.data());
        if (!std::count(texts.begin(), texts.end(), era_string(&text)))
            texts.emplace_back(era_string(&text));
        era_text_release(&text);
    }
    return texts;
}

} // namespace era
