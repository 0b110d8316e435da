// Division by zero, null pointers, and values out of range.
// { dg-era-warn division,null,range }
// { dg-era-variant "-O0" }
// { dg-era-variant "-O2" }
#include <limits.h>
#include <stddef.h>

int equal_operands(int a, int b)
{
    if (a == b)
        return 100 / (a - b); // { dg-warning "'a - b' is zero, because . = . " }
    return 100 / (a - b);
}

unsigned squeezed(unsigned n, unsigned limit)
{
    if (n < limit && limit <= 1)
        return 7 % n; // { dg-warning "the divisor 'n' is zero" }
    return n < limit && limit <= 2 ? 7 % n : 0;
}

int on_one_path_only(int a, int c)
{
    return a / (c ? 0 : a);
}

struct node {
    struct node *next;
    int value;
    int small[4];
    int tail[1];
};

int past_the_list(struct node *p)
{
    while (p)
        p = p->next;
    return p->value; // { dg-warning "'p' is dereferenced, but is null after the test on line" }
}

int end_of_the_list(struct node *p)
{
    while (p->next)
        p = p->next;
    return p->value;
}

void wrong_test(int *p, int i, void (*f)(void))
{
    if (!p)
        p[i] = 0; // { dg-warning "'p' is dereferenced" }
    if (!f)
        f(); // { dg-warning "'f' is dereferenced" }
}

int *only_an_address(struct node *p)
{
    return p ? NULL : &p->value;
}

void crash_on_purpose(void)
{
    *(int *)0 = 0;
}

int table[10];

int after_the_loop(void)
{
    int i;
    for (i = 0; i < 10; i++)
        table[i] = i;
    return table[i]; // { dg-warning "index 'i' is outside the bounds 0..9 of 'table'" }
}

int indices(struct node *p, int i, int j)
{
    if (i < j && j <= 0)
        return table[i]; // { dg-warning "index 'i' is outside" }
    if (i < j && j <= 1)
        return table[i];
    if (i == 4)
        return p->small[i]; // { dg-warning "outside the bounds 0..3 of 'p->small'" }
    return i == 5 ? p->tail[i] : 0;
}

int *one_past_the_end(int i)
{
    return i == 10 ? &table[i] : NULL;
}

int overflow(int a, int b)
{
    if (a > INT_MAX - 5 && b > 4)
        return a + b; // { dg-warning "'a . b' always overflows, because" }
    if (a > INT_MAX - 5 && b > 3)
        return a + b;
    if (a == INT_MIN)
        return -a; // { dg-warning "'-a' always overflows" }
    return 0;
}

unsigned wraps(unsigned a)
{
    return a == UINT_MAX ? a + 1 : 0;
}

unsigned shifts(unsigned a, int n)
{
    if (n > 31)
        return a << n; // { dg-warning "the shift count 'n' is outside 0..31, because 32 <= n" }
    return n > 30 ? a << n : 0;
}

int narrowing(int n)
{
    if (n <= 1000)
        return 0;
    signed char small = n; // { dg-warning "'n' never fits the 8 bits of 'small'" }
    short wide_enough = n;
    unsigned char low_bits = n;
    return small + wide_enough + low_bits;
}
