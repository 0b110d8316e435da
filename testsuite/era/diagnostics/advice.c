// Redundant assignments, unused definitions, and expressions with a simpler equal.
// { dg-era-warn all }
// { dg-era-variant "-O0" }
// { dg-era-variant "-O2" }
#define NDEBUG
#include <assert.h>

int input(void);
void act(int);

int same_again(int a, int b)
{
    int x = a * b;
    act(x);
    x = b * a; // { dg-warning "changes nothing: 'x' already equals '. . .'" }
    return x;
}

int changed_between(int a, int b)
{
    int x = a * b;
    act(x);
    if (input())
        x = input();
    act(x);
    x = b * a;
    return x;
}

int known_equal(int x, int y)
{
    if (x == y)
        x = y; // { dg-warning "'x' already equals 'y'" }
    return x;
}

void stored_again(int *p, int *q, int v)
{
    *p = v;
    *p = v; // { dg-warning "'.p' already equals 'v'" }
    *q = 1;
    *p = v;
}

int cleared_again(int n)
{
    int i = 0, sum = 0;
    for (i = 0; i < n; i++)
        sum += input();
    return sum;
}

int constants(int x, int c)
{
    int mode = 1;
    if (x == 5)
        x = 5; // { dg-warning "'x' already equals '5'" }
    if (c)
        mode = 1;
    else
        mode = 2;
    return x + mode;
}

int overwritten(int a)
{
    int x;
    x = a * 3; // { dg-warning "the value given to 'x' is never used" }
    x = input();
    return x;
}

int overwritten_on_one_path(int a)
{
    int x;
    x = a * 3;
    if (a > 5)
        x = input();
    return x;
}

int status_ignored(void)
{
    int status = input(); // { dg-warning "'status' is never used" }
    status = input();
    return status;
}

int status_asserted(void)
{
    int status = input();
    assert(status == 0);
    status = input();
    return status;
}

void idioms(char *p, int a)
{
    int first = a;
    first = input();
    *p++ = (char)first;
    *p++ = 0;
    p = 0;
}

int held_by_another(int a, int b)
{
    int sum = a + b;
    act(sum);
    int again = b + a; // { dg-warning "can be simplified to 'sum'" }
    return again;
}

int no_longer_held(int a, int b)
{
    int sum = a + b;
    act(sum);
    sum = input();
    int again = b + a;
    return again + sum;
}

int out_of_scope(int a, int b)
{
    {
        int sum = a + b;
        act(sum);
    }
    int again = b + a;
    return again;
}

unsigned constant(unsigned a, unsigned b)
{
    if (a < 8)
        return a / 8; // { dg-warning "'a (/ 8|>> 3)' can be simplified to '0', because a <= 7" }
    return b < 9 ? b / 8 : 0;
}

int plainly_constant(int n)
{
    int width = 4;
    return n == 3 ? n + 1 : width * 2;
}

void steps(void)
{
    for (int i = 0; i < 1; i++)
        act(i);
}

static int unequal_in_one_call(int a, int b)
{
    return a + b;
}

static int visibly_equal(int a, int b)
{
    return a + b;
}

int has_unseen_callers(int a, int b)
{
    return a + b;
}

void callers(int x, int y)
{
    if (x == y)
        act(has_unseen_callers(x, y));
    act(unequal_in_one_call(x, x) + unequal_in_one_call(x, y) + visibly_equal(x, x));
}
