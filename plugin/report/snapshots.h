/* Keeps the last states that the analysis shows for each block: the block's invariant. */
#ifndef ERA_SNAPSHOTS_H
#define ERA_SNAPSHOTS_H

#include "plugin/lower/model.h"

namespace era
{

class snapshots
{
  public:
    explicit snapshots(model &m) : m(m) {}

    /* Has an analysis with these settings show its states here. */
    void watch(era_settings &settings);

    /* The JSON of each state that may hold on entry to the block; none if it has no location. */
    std::vector<std::string> states_of(uint32_t block);

  private:
    using owned_state = std::unique_ptr<era_state, decltype(&era_release)>;

    static void observe(void *host, uint32_t block, const era_state *const *states, unsigned count);

    model &m;
    std::vector<uint64_t> recency; /* by variable */
    std::map<uint32_t, std::vector<owned_state>> by_block;
};

} // namespace era

#endif
