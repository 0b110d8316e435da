/* Access terms for GCC's memory references, and GCC's alias oracle as the paper's may-alias set.
 *
 * A fact about memory outlives the statement that made it: it may be used on a later trip round a
 * loop, or by another reference to the same address. So a reference may use it after a write only
 * if the oracle, asked about that very reference, says that the write leaves it alone. The oracle
 * is also asked about the reference that made the fact. And each is asked about twice: as it
 * stands, and with its pointer unknown, since the pointer may have moved on.
 */
#ifndef ERA_ALIAS_H
#define ERA_ALIAS_H

#include "plugin/gimple/interner.h"

namespace era
{

/* For one reference whose address stays the same: the oracle, and the writes that it does not know.
 */
bool may_change(gimple *writer, tree reference);

class memory_model
{
  public:
    explicit memory_model(era_flow &flow) : flow(flow) {}

    /* Sets the symbol and origin of a load or store of `reference`. */
    void describe(era_statement &access, tree reference);

    /* The same for a pure call, given the number of its function. */
    void describe_call(era_statement &access, uint32_t function, gcall *call);

    era_aliasing may_clobber(gimple *writer, const era_access &access);

    /* A reference like the origin's, through a pointer that may point anywhere; or null. It belongs
     * to no function. */
    tree anonymous(uint32_t origin) const;

    /* The reference, or the result of the call, that an origin came from. */
    tree origin_tree(uint32_t origin) const
    {
        return origins[origin].reference;
    }

  private:
    /* The references that share a symbol: the oracle's answers by type are the same for all. */
    struct family {
        tree hidden_object; /* a variable that no pointer reaches, or null */
        std::vector<uint32_t> origins;
    };

    struct origin {
        tree reference;
        ao_ref real, moved;
        bool has_queries;
    };

    uint32_t symbol_for(uint32_t shape, uint32_t size, tree hidden_object);
    uint32_t origin_for(uint32_t place, uint32_t symbol, tree reference);
    bool may_clobber(gimple *writer, uint32_t symbol, uint32_t place, bool by_type);
    era_aliasing ask_oracle(gimple *writer, const era_access &access);

    era_flow &flow;
    interner parts, symbols, places, questions;
    std::vector<family> families;
    std::vector<origin> origins;
    std::vector<uint8_t> answers;
};

} // namespace era

#endif
