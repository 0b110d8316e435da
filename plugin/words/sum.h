/* A sum of named terms, in which what GCC has added and taken away again cancels. */
#ifndef ERA_WORDS_SUM_H
#define ERA_WORDS_SUM_H

#include "plugin/compat/gcc.h"

namespace era
{

class sum
{
  public:
    sum() = default;
    explicit sum(era_int constant) : constant(constant) {}
    explicit sum(const std::string &name, tree version = NULL_TREE) : terms(1, {name, 1, version})
    {
    }

    sum &add(const sum &other, era_int factor = 1);

    /* False, and no change, unless each part divides. */
    bool divide(era_int divisor);

    /* Takes out the terms below zero, and returns them negated. */
    sum split();

    bool is_constant() const
    {
        return terms.empty();
    }

    std::string text() const;

    struct term {
        std::string name;
        era_int factor;
        tree version; /* of a variable that has several values */
    };
    std::vector<term> terms;
    era_int constant = 0;

  private:
    void join_bounds();
};

/* A term for a bound of a Fortran array. Two of one dimension make its size. That of a dummy
 * argument may be the caller's, and then has no name on its own. */
std::string fortran_bound(bool is_upper, const std::string &array, int dimension, bool is_dummy);

} // namespace era

#endif
