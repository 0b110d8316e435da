/* Calls two copies of unit.c. Given an argument, it has a bounds check fail instead. */
long small(unsigned i, unsigned n), big(unsigned i, unsigned n);

struct {
    int cells[4], more[4];
} first, second;

__attribute__((noipa)) void use(int value) {}

static __attribute__((noinline)) int get(int i)
{
    return i < 0 || i > 3 ? -1 : second.cells[i];
}

__attribute__((noipa)) int set_and_get(int i)
{
    first.cells[i] = 1;
    return get(i);
}

int main(int argc, char **argv)
{
    return argc > 1 ? set_and_get(5) != -1 : small(1, 2) != 1 || big(1599, 2000) != 2;
}
