/* Puts a guard before a region, and asks the analysis what that proves. */
#ifndef ERA_GUARD_PROOF_H
#define ERA_GUARD_PROOF_H

#include "plugin/edit/rewrite.h"
#include "plugin/guards/guard_code.h"

namespace era
{

class guard_proof
{
  public:
    /* Given a test and its number, says whether to assume it. It may change the test. A proof that
     * has one is only for advice. */
    typedef std::function<bool(size_t, gassign *)> test_filter;

    guard_proof(guard_conditions &source, const options &settings, const test_filter &assumes = {});
    ~guard_proof();
    guard_proof(const guard_proof &) = delete;
    guard_proof &operator=(const guard_proof &) = delete;

    /* Whether the guard may run: each check that protects one of its loads follows from the tests
     * before that load. Adds to `failures` if not. */
    bool prove_loads_safe();

    /* Whether the rewrites may be applied to a loop that runs only if the tests pass. */
    bool is_valid = false;

    /* Whether the tests pass only for runs in which a loop never goes round. */
    bool stops_a_loop = false;

    guard_code code;
    std::vector<gassign *> tests;  /* those of the code's that may fail */
    std::vector<rewrite> rewrites; /* of the loop's statements */
    std::vector<check_part> proved;
    std::vector<gimple *> failures; /* the statements of parts that are better left out */

  private:
    bool sort_tests(const model &m);
    void choose(const model &m);
    std::vector<check_part> unproved_before(const guard_code::early_load &load);

    guard_conditions &source;
    const options &settings;
    std::vector<edge> ways_in;
    era_findings findings = {};
};

} // namespace era

#endif
