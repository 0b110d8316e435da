/* The structs share a common initial sequence and their union is visible (C11 6.5.2.3p6), and GCC
   sees that both accesses use one pointer, so poll_keys must return 2. */
/* { dg-do run } */
/* { dg-options "-O2" } */
struct any {
    int type;
};
struct key {
    int type;
    int code;
};
union event {
    struct any any;
    struct key key;
};
static int type_of(const struct any *a)
{
    return a->type;
}
static void press(struct key *k, int code)
{
    k->type = 2;
    k->code = code;
}
__attribute__((noipa)) int poll_keys(union event *e, const char *down, int n)
{
    if (type_of(&e->any) != 0)
        return -1;
    for (int i = 0; i < n; i++)
        if (down[i])
            press(&e->key, i);
    return type_of(&e->any);
}
int main(void)
{
    union event e = {{0}};
    return poll_keys(&e, "x", 1) != 2;
}
