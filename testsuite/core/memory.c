#include "testsuite/core/memory.h"

#include "testsuite/core/harness.h"

static const uint32_t sizes[ACCESS_COUNT] = {
    [ACCESS_BYTE] = 1, [ACCESS_HALF] = 2, [ACCESS_CELL] = 1};

static int space_of(uint32_t symbol)
{
    return symbol == ACCESS_CELL;
}

/* An origin is the number of the object that is accessed, or 0 if it may be any. */
static era_aliasing may_alias(void *host, const era_statement *writer, const era_access *access)
{
    (void)host;
    bool other_object = writer->origin && access->origin && access->origin != ERA_ANY_ORIGIN &&
                        writer->origin != access->origin;
    return other_object || space_of(writer->symbol) != space_of(access->term.symbol)
               ? ERA_NO_ALIAS
               : ERA_MAY_ALIAS;
}

void declare_memory(era_flow *flow)
{
    for (unsigned symbol = 0; symbol < ACCESS_COUNT; symbol++)
        era_add_access_symbol(flow, sizes[symbol]);
    flow->may_alias = may_alias;
}

void clobber(memory *m, uint32_t symbol)
{
    m->spaces[space_of(symbol)].noise = random_bits();
    m->spaces[space_of(symbol)].count = 0;
}

static era_uint contents_at(const struct space *space, value address, unsigned offset)
{
    era_uint place = make_value(address.type, address.bits + offset).bits;
    for (unsigned i = space->count; i-- > 0;)
        if (space->writes[i].address == place)
            return space->writes[i].contents;
    return scramble(space->noise + (uint64_t)place) % 4;
}

value load(const void *m, era_term access, value address, value argument)
{
    const struct space *spaces = ((const memory *)m)->spaces;
    era_uint bits = contents_at(&spaces[space_of(access.symbol)], address, 0);
    if (access.symbol == ACCESS_HALF)
        bits |= contents_at(&spaces[0], address, 1) << 8;
    if (access.symbol == ACCESS_PURE_CALL)
        bits += contents_at(&spaces[1], address, 0) + argument.bits;
    return make_value(access.type, bits);
}

bool store(memory *m, uint32_t symbol, value address, value stored)
{
    struct space *space = &m->spaces[space_of(symbol)];
    if (space->count + sizes[symbol] > MAX_WRITES)
        return false;
    for (unsigned i = 0; i < sizes[symbol]; i++, space->count++) {
        space->writes[space->count].address = make_value(address.type, address.bits + i).bits;
        space->writes[space->count].contents =
            symbol == ACCESS_CELL ? stored.bits : (uint8_t)(stored.bits >> 8 * i);
    }
    return true;
}

bool scribble(memory *m, uint32_t symbol, value address, value length)
{
    for (era_uint i = 0; i < length.bits; i++)
        if (!store(m, space_of(symbol) ? ACCESS_CELL : ACCESS_BYTE,
                   make_value(address.type, address.bits + i),
                   make_value(address.type, random_below(4))))
            return false;
    return true;
}
