/* Lowering of a function that GCC has not optimized yet, for the warnings and the claims. Nothing
 * is rewritten from such a graph, so it asks only about its branches and its own questions. */
#ifndef ERA_LOWER_EARLY_H
#define ERA_LOWER_EARLY_H

#include "plugin/lower/lower.h"
#include "plugin/settings/settings.h"

namespace era
{

enum topic {
    NO_TOPIC,

    INDEFINITE_USE, /* of the subject */
    ZERO_DIVISOR,   /* the subject */
    NULL_POINTER,   /* the subject */
    SIGNED_OVERFLOW,
    BAD_SHIFT,     /* the subject is the count */
    BAD_NARROWING, /* of the subject */
    BAD_INDEX,     /* the subject is the array reference */
    FAILED_CHECK,

    SAME_VALUE,      /* the subject already holds what is assigned to it */
    SIMPLER_VALUE,   /* the statement's result is a constant, or in a variable */
    DOUBLING,        /* the statement adds the subject to its equal */
    EQUAL_ARGUMENTS, /* the `pair` of them; see parameters.h */
};

struct question {
    topic about;
    gimple *statement;
    tree subject;
    unsigned pair;
};

class early_lowering : public lowering
{
  public:
    explicit early_lowering(model &m) : lowering(m)
    {
        follows_the_source = true;
    }
    void run();

    /* What a finding with this source answers; NO_TOPIC if it is about a branch. */
    question question_of(uint32_t source) const;

  protected:
    void lower_statement(gimple *statement) override;
    uint32_t ask(question q);
    void emit_hazard(relation r, question q, uint8_t flags = 0);
    void emit_copy(era_variable target, era_operand value);

    /* Calls back with each pointer that the statement is sure to dereference. */
    static void for_each_dereference(gimple *statement, const std::function<void(tree)> &visit);
    static bool null_is_fatal();

  private:
    std::vector<question> questions; /* by source */
};

/* With reasons. `explains_open` also yields ERA_FOUND_OPEN. */
era_findings analyze_early(model &m, const options &settings, bool explains_open = false);

void add_unreachable_blocks(const model &m, const era_findings &findings,
                            hash_set<basic_block> &blocks);

} // namespace era

#endif
