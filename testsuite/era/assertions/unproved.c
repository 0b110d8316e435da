// A claim that is not proved fails the compilation, at every level and wherever it stands.
// { dg-era-variant "-O0" }
// { dg-era-variant "-Og" }
// { dg-era-variant "-O2 -g" }
// { dg-era-variant "-O2 -flto" }
#include "../../../include/era.h"

#include <setjmp.h>

void too_weak(int a, int b, int c)
{
    if (a <= b && b <= c)
        ERA_PROVE(a < c); // { dg-error "cannot prove 'a < c'|'a < c' is needed, but all that is" }
}

void wrong(int a, int b)
{
    if (a < b)
        ERA_PROVE(b < a); // { dg-error "cannot prove 'b < a'|'b < a' is false, because a < b" }
}

void a_claim_is_no_fact(int a)
{
    ERA_PROVE(a); // { dg-error "cannot prove 'a'" }
    ERA_PROVE(a); // { dg-error "cannot prove 'a'" }
    ERA_PROVE(0); // { dg-error "cannot prove '0'" }
}

static inline __attribute__((always_inline)) void true_of_its_caller_only(int a)
{
    ERA_PROVE(a > 0); // { dg-error "cannot prove 'a > 0'" }
}

void caller(void)
{
    true_of_its_caller_only(1);
}

__attribute__((no_era)) void opted_out(int a)
{
    ERA_PROVE(a > 0); // { dg-error "cannot prove 'a > 0'" }
}

void jumped_into(jmp_buf place, unsigned a)
{
    if (setjmp(place) && a < 3)
        ERA_PROVE(a < 4); // { dg-error "cannot prove 'a < 4'|target of non-local jumps" }
}
