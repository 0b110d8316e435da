/* A copied loop brings no new -Wmaybe-uninitialized. This input is faulty on purpose. */
/* { dg-additional-options "-Wall" } */

#include "../test.h"

void pause_for(int *flag);

TESTED int set_before(int first, float *a, const float *b, int n, int room, int *stop)
{
    float x;
    float y;
    if (first)
        x = b[0];
    else
        y = b[1];
    for (int i = 0; i < n; i++) {
        CHECK(i < room); /* { dg-era guarded } */
        a[i] = b[i];
    }
    if (first)
        pause_for(stop);
    else
        pause_for(stop + 1);
    if (*stop)
        return 0;
    return first ? x == b[0] : y == b[1];
}

TESTED float set_after(float *a, const float *b, int n, int room, int *stop)
{
    for (int i = 0; i < n; i++) {
        CHECK(i < room); /* { dg-era guarded } */
        a[i] = b[i];
    }
    float x;
    if (*stop)
        x = b[0];
    pause_for(stop);
    return *stop ? x + 1 : 0; /* { dg-warning "may be used uninitialized" } */
}

TESTED float never_tested(int first, float *a, const float *b, int n, int room)
{
    float x;
    if (first)
        x = b[0];
    for (int i = 0; i < n; i++) {
        CHECK(i < room); /* { dg-era guarded } */
        a[i] = b[i];
    }
    return x + 1; /* { dg-warning "may be used uninitialized" } */
}

TESTED void wrongly_tested(int mode, float *a, const float *b, int n, int room)
{
    float x;
    if (mode > 1)
        x = b[0];
    for (int i = 0; i < n; i++) {
        CHECK(i < room); /* { dg-era guarded } */
        a[i] = b[i];
    }
    if (mode > 0)
        a[0] = x; /* { dg-warning "may be used uninitialized" } */
}
