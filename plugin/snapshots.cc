#include "plugin/snapshots.h"

#include "plugin/describe.h"

namespace era
{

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

std::vector<std::string> snapshots::states_of(uint32_t block) const
{
    std::vector<std::string> texts;
    auto found = by_block.find(block);
    if (found == by_block.end() || !location_of(m.blocks[block]))
        return texts;
    era_names names = names_of(m);
    for (const owned_state &state : found->second) {
        era_text text = {};
        era_export_state(&text, state.get(), &names);
        if (!std::count(texts.begin(), texts.end(), era_string(&text)))
            texts.emplace_back(era_string(&text));
        era_text_release(&text);
    }
    return texts;
}

} // namespace era
