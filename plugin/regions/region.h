/* Blocks that control enters by one edge only: a loop, or any other part of a function. */
#ifndef ERA_REGION_H
#define ERA_REGION_H

#include "plugin/compat/gcc.h"

namespace era
{

class region
{
  public:
    explicit region(class loop *loop);

    /* In reverse postorder. The first block has one predecessor, which has no other successor. A
     * loop is in it whole, or encloses it. */
    explicit region(std::vector<basic_block> blocks);

    bool contains(basic_block block) const;
    edge entry() const;

    /* The state of memory on entry, or null if nothing here uses it. */
    tree memory_on_entry() const;

    /* Whether one statement may run before the other, between an entry and the next. */
    bool may_precede(gimple *first, gimple *second) const;

    class loop *loop = nullptr; /* if it is just that */
    basic_block head;
    std::vector<basic_block> body;

  private:
    std::set<int> numbers;
};

/* Whether the block is in a loop that runs only if a guard has failed. GCC's counts may not say so.
 */
inline bool is_in_fallback(basic_block block)
{
    return block->loop_father->dont_vectorize;
}

/* Copies the blocks with their loops, but leads no edge there yet. Each copy has the exits of its
 * original. SSA form and dominators need an update afterwards. */
std::vector<basic_block> copy_blocks(std::vector<basic_block> blocks, class loop *outer);

} // namespace era

#endif
