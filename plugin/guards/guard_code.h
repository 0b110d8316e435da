/* A guard's conditions as statements at the end of the loop's preheader, as yet without branches.
 */
#ifndef ERA_GUARD_CODE_H
#define ERA_GUARD_CODE_H

#include "plugin/guards/guess/guard_conditions.h"

namespace era
{

class guard_code
{
  public:
    explicit guard_code(guard_conditions &source);

    /* Takes the statements out again. */
    void remove();

    /* The guard uses values where the program did not, so a range that GCC has recorded for one may
     * be false there, and must not fold a test. */
    void forget_input_ranges();

    /* A first test that always passes, though GCC learns so only at the end. Then it knows no more
     * in the original loop than it did, and does not warn of the values that would fail the guard.
     */
    gassign *add_veiled_test();

    /* Makes their signed arithmetic wrap, as the analysis took it to. */
    void define_overflow();

    /* The guard's own copy of a value, if it has one. */
    tree counterpart(tree value);

    /* One of the loop's loads, and how much of the guard comes before its copy. */
    struct early_load {
        gassign *original;
        size_t statements, tests;
    };

    std::vector<gassign *> statements;
    std::vector<early_load> loads;
    std::vector<gassign *> tests;  /* the comparisons that must all be true */
    std::vector<gimple *> origins; /* by test: see `condition` */
    std::vector<tree> atoms;
    gimple *inexpressible = nullptr; /* the origin of a condition that a guard cannot compute */
    bool is_complete = true;

  private:
    struct atom_code {
        tree value, widened;
        era_interval range;
    };

    tree append(gassign *statement);
    tree emit(tree_code code, tree type, tree a, tree b = NULL_TREE);
    tree convert(tree type, tree value);
    void test(tree_code code, tree a, tree b);
    tree copy_of(tree value);
    tree copy_definition(gimple *definition);
    void limit(atom_code &value, era_int magnitude);
    void test_early(era_quantity quantity);
    bool make_room(const era_form &form, era_int magnitude);
    tree combine(tree type, const era_form &form);
    atom_code sum(const era_form &form, era_int magnitude = INT64_MAX);
    atom_code factor(const era_form &form);
    atom_code compute(const era_quantity_info &info);
    atom_code &atom(era_quantity quantity);
    bool test_directly(const era_form &form);
    bool test_lesser_alone(const era_form &form);
    void test_condition(const era_form &form);

    guard_conditions &source;
    basic_block preheader;
    tree wide; /* the type of sums */
    hash_map<tree, tree> copies;
    std::vector<atom_code> codes; /* by quantity */
    gimple *origin = nullptr;
};

} // namespace era

#endif
