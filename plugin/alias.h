/* Access terms for GCC's memory references, and GCC's alias oracle as the paper's may-alias set.
 *
 * A fact about memory outlives the statement that made it: it may be used on a later trip round a
 * loop, or by another reference to the same address. Two things keep that sound. References share
 * a symbol only if the oracle's type-based answers are the same for all of them. And the oracle
 * never sees a fact's own pointer, so it cannot take that for the pointer's value now.
 */
#ifndef ERA_ALIAS_H
#define ERA_ALIAS_H

#include "plugin/interner.h"

namespace era
{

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

    bool is_shared = false; /* facts will go to other functions, whose flags may differ */

  private:
    struct family {
        tree hidden_object; /* a variable that no pointer reaches, or null */
        alias_set_type alias_set;
        bool is_stored;
    };

    struct origin {
        tree reference;
        ao_ref query;
        bool has_query;
    };

    uint32_t symbol_for(uint32_t shape, uint32_t size, family description);
    uint32_t origin_for(uint32_t place, tree reference);
    era_aliasing ask_oracle(gimple *writer, const era_access &access);

    era_flow &flow;
    interner parts, symbols, places, questions;
    std::vector<family> families;
    std::vector<origin> origins;
    std::vector<uint8_t> answers;
};

} // namespace era

#endif
