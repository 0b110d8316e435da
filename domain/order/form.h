/* Linear forms over classes: how semantic completion sees sums, differences and multiples.
 *
 * With t = s + 3 and u = (long)t, both known not to wrap, the form of u is s + 3. A class that is
 * not taken apart, like s, is an atom. A form is either exact, equal to the value over the
 * integers, or taken modulo 2^width, which sees through operations that may wrap.
 */
#ifndef ERA_FORM_H
#define ERA_FORM_H

#include "domain/state.h"

void era_form_add_atom(era_form *form, era_class atom, int64_t coefficient);

/* a + factor * b. Its sum is marked too big if it does not fit. */
era_form era_form_plus(era_form a, era_int factor, const era_form *b);
int32_t era_coefficient_of(const era_form *form, era_class atom);

/* form += coefficient * c, taking the class apart as far as `width` allows. */
void era_form_add_class(era_form *form, const era_state *state, era_class c, int64_t coefficient,
                        unsigned width);

/* form += coefficient * the unwrapped value of the term. False if the term is not linear. */
bool era_form_add_term(era_form *form, const era_state *state, era_term term, int64_t coefficient,
                       unsigned width);

era_form era_difference(const era_state *state, era_class a, era_class b, unsigned width);

/* Picks the residues nearest to zero, which makes a modular form canonical. */
void era_form_reduce(era_form *form, unsigned width);

/* Sets the factors with term = factors[0] * a + factors[1] * b before wrapping, if any exist. */
bool era_linear_factors(const era_state *state, era_term term, int64_t *factors);

bool era_same_sum(const era_sum_of_atoms *a, const era_sum_of_atoms *b);

/* Divides by the gcd, signed so that the first coefficient is positive, and returns it. */
int32_t era_normalize_sum(era_sum_of_atoms *sum);

/* The values of an exact form, from the intervals of its atoms alone. */
era_interval era_form_atom_interval(const era_state *state, const era_form *form);

#endif
