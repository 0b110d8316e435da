/* x stays within int, so b[4000..4002] must be 1. */
/* { dg-do run } */
/* { dg-options "-O3" } */
int a[5000], b[5000];
__attribute__((noipa)) int f(const char *s, int n, int x)
{
    int state = 0, words = 0;
    for (; *s; s++)
        switch (state) {
        case 0:
            if (*s == 'a')
                state = 1;
            break;
        case 1:
            state = *s == 'b' ? 2 : 0;
            break;
        case 2:
            words++;
            state = *s == 'c' ? 3 : 0;
            break;
        case 3:
            words += 2;
            state = 0;
            break;
        }
    for (int i = 0; i < n; i++) {
        a[i] = x;
        b[i] = i > 3000;
        x += 1000000;
    }
    return words;
}
int main(void)
{
    f("abc", 4003, -2100000000);
    return !(b[4000] && b[4001] && b[4002]);
}
