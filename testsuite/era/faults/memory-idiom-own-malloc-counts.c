/* Idiom: a program that replaces malloc and counts calls must see the count rise over strdup. */
/* { dg-do run } */
/* { dg-options "-O2" } */
#define _GNU_SOURCE
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
static int count[4];
static char pool[1 << 16];
static size_t used;
__attribute__((noipa)) void *malloc(size_t n)
{
    count[3]++;
    used += (n + 15) & ~15;
    return pool + used - ((n + 15) & ~15);
}
void free(void *p) {}
char *keep;
__attribute__((noipa)) int ask(int i, int j, char *s)
{
    if (i >= j || i + 1 < j)
        return 0;
    int b = count[i + 1];
    keep = strdup(s);
    return count[j] - b;
}
int main()
{
    return ask(2, 3, "x") != 1;
}
