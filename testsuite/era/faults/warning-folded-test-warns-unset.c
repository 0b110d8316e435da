/* Must compile without -Wmaybe-uninitialized, as with plain GCC: c is set and used under the same test. */
/* { dg-do link } */
/* { dg-options "-O2 -Wall -Werror" } */
__attribute__((noipa)) void use(int x)
{
    (void)x;
}
__attribute__((noipa)) void peek(const char *s, int pos, int len, int need)
{
    int c;
    if (pos < len)
        c = s[pos];
    use(1);
    use(2);
    use(3);
    use(4);
    use(5);
    use(6);
    use(7);
    use(8);
    if (need > 0 && len - pos >= need) {
        use(0);
        if (pos < len)
            use(c);
    }
}
int main(void)
{
    peek("a", 0, 1, 1);
    return 0;
}
