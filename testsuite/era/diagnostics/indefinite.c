// Indefinite values.
// { dg-era-warn indefinite }
// { dg-era-variant "-O0" }
// { dg-era-variant "-O2" }
int input(void);

int never_assigned(void)
{
    int x;
    return x + 1; // { dg-warning "'x' has an indefinite value, because no path" }
}

int assigned(void)
{
    int x;
    x = input();
    return x + 1;
}

int first_trip(int n)
{
    int sum;
    for (int i = 0; i < n; i++)
        sum += i; // { dg-warning "'sum' has an indefinite value when this first runs" }
    return n;
}

int later_trips_only(int n)
{
    int last, changes = 0;
    for (int i = 0; i < n; i++) {
        int next = input();
        if (i > 0 && next != last)
            changes++;
        last = next;
    }
    return changes;
}

int assigned_in_dead_code(int a, int b)
{
    int x;
    if (a >= b)
        return 0;
    if (b < a)
        x = 1;
    return x; // { dg-warning "'x' has an indefinite value" }
}

int opposite_tests(int c)
{
    int x;
    if (c)
        x = input();
    if (!c)
        return x; // { dg-warning "'x' has an indefinite value" }
    return 0;
}

int same_tests(int c)
{
    int x;
    if (c)
        x = input();
    input();
    return c ? x : 0;
}

int in_a_test(void)
{
    int x, y;
    if (x) // { dg-warning "'x' has an indefinite value" }
        return 1;
    switch (y) { // { dg-warning "'y' has an indefinite value" }
    case 1:
        return input();
    }
    return 0;
}

void fill(int *);

int through_its_address(void)
{
    int x;
    fill(&x);
    return x;
}

int said_to_be_meant(int c)
{
    int x = x;
    if (c)
        x = 1;
    return c ? x : 0;
}
