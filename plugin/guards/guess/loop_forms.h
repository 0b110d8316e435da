/* How a loop's values move, as linear forms and bounds for passes/guess/guard.h. All of it is a
 * guess. */
#ifndef ERA_LOOP_FORMS_H
#define ERA_LOOP_FORMS_H

#include "plugin/gimple/checks.h"
#include "plugin/guards/safety/fixed_values.h"

namespace era
{

inline era_form operator+(const era_form &a, const era_form &b)
{
    return era_form_plus(a, 1, &b);
}

inline era_form operator-(const era_form &a, const era_form &b)
{
    return era_form_plus(a, -1, &b);
}

inline era_form operator+(const era_form &a, era_int constant)
{
    return a + era_form_of_constant(constant);
}

inline era_form operator*(era_int factor, const era_form &a)
{
    return era_form_plus({}, factor, &a);
}

/* Whether values of the type can be atoms, and the values that it has. */
bool is_countable(tree type);
era_interval range_of_type(tree type);
era_interval likely_range(tree name);

class loop_forms
{
  public:
    /* With `all_wrap`, a signed value is exact only if a condition makes it so. */
    loop_forms(fixed_values &fixed, bool all_wrap);
    ~loop_forms();
    loop_forms(const loop_forms &) = delete;
    loop_forms &operator=(const loop_forms &) = delete;

    /* The value of a countable operand; the first only modulo its type's size. */
    era_form modular(tree operand);
    era_form exact(tree operand);

    /* The result of a checked operation, before it wraps. */
    era_form unwrapped(gcall *check);

    /* Lets the analysis see how a flag was computed, where GCC has moved that before the loop. */
    void look_through_flag(tree flag, unsigned steps = 0);

    /* A fixed value, or a comparison of such, as an atom. */
    era_form atom(tree value);

    /* counters.cc: forms that are at least zero in a block, by the branches that lead to it.
     * What an earlier check says is true, but rarely the bound that the programmer relies on. */
    std::vector<era_form> known_in(basic_block block, bool with_checks = false);

    /* Tells the guard the ways into each PHI that is still unknown. False if there is none. */
    bool describe_joins();

    /* The form that is at least zero if an order holds; too big if it is no order of integers. */
    era_form slack_of(const comparison &order);

    /* What is expected at a loop's header: `form` is at least zero, or is the step of `counter`. */
    struct lemma {
        class loop *loop;
        era_form form;
        tree counter;
        uint32_t bound;      /* it matters if this bound was used, */
        era_quantity source; /* or this quantity, unless that is 0 */
    };

    bool is_used(const lemma &claim) const;
    era_form form_of(const lemma &claim) const;

    era_guard guard;
    std::vector<lemma> lemmas;
    std::vector<std::pair<class loop *, era_quantity>> trip_counts;
    std::vector<tree> values;       /* by quantity: the value that it stands for, if any */
    std::vector<gassign *> context; /* definitions before the loop that were looked through */

  private:
    struct reading {
        era_form form;
        bool wraps;
    };

    /* For a varying quantity: it is `base` plus some value in `offset`, if that is not empty. */
    struct drift {
        era_form base;
        era_interval offset;
        int direction; /* from trip to trip; 0 if unknown */
    };

    /* A PHI of a loop's header. */
    struct counter {
        era_quantity quantity;
        era_form first, next;
        std::vector<era_form> premises; /* of `next` */
    };

    /* A loop goes on only while `form` is at least zero or, for an inequality, is not zero. */
    struct exit_test {
        era_form form;
        std::vector<era_form> premises;
        bool is_inequality;
        bool is_partial; /* not every trip passes it, though others may pass one like it */
    };

    /* loop_forms.cc */
    era_quantity add(era_quantity_kind kind, era_interval range, const era_form &a = {},
                     const era_form &b = {}, const std::vector<era_form> &premises = {});
    void bound(const era_form &form, const std::vector<era_form> &premises = {},
               bool is_weak = false);
    bool varies(const era_form &form) const;
    void remember(tree name, const reading &value);
    reading opaque(tree name);
    reading read(tree operand);
    bool read_arithmetic(tree_code code, tree type, tree left, tree right, reading &result);
    bool read_conversion(tree name, tree operand, reading &result);
    bool read_linear(gimple *definition, reading &result);
    bool read_bounded(gassign *definition, reading &result);
    reading read_definition(tree name);
    bool read_special_case(gphi *phi);
    void read_phi(gphi *phi);

    /* counters.cc */
    era_form resolve(era_form form, std::vector<era_form> &premises) const;
    void suggest(const era_form &form, const std::vector<era_form> &premises = {},
                 bool is_weak = false);
    int direction_of(const era_form &form) const;
    std::vector<counter> counters_of(class loop *loop);
    bool at_next_trip(era_form &form, const std::vector<counter> &counters) const;
    static era_form at_first_trip(era_form form, const std::vector<counter> &counters);
    void bound_by_steps(counter c, era_quantity trips);
    void study_counter(std::vector<counter> &counters, size_t index, era_quantity trips);
    void study_exit(exit_test way, const std::vector<counter> &counters);
    era_form slack_of_inequality(const comparison &c, bool is_exit,
                                 const std::vector<era_form> &known);
    void study_loop(class loop *loop, era_quantity trips);
    std::vector<era_form> known_on(edge last, basic_block block, bool with_checks);
    void describe_join(basic_block block);

    fixed_values &fixed;
    bool all_wrap;
    hash_map<tree, unsigned> numbers;       /* into `readings` */
    hash_map<basic_block, edge> usual_ways; /* into joins whose other way is a special case of it */
    std::vector<reading> readings;
    std::vector<drift> drifts; /* by quantity */
    bool are_joins_described = false;
    class loop *studied = nullptr;
    unsigned depth = 0; /* of definitions before the loop */
};

} // namespace era

#endif
