// The program of the paper's section 4.2, with each finding that its comments list.
// { dg-era-warn all }
// { dg-era-variant "-O0" }
// { dg-era-variant "-O2" }
int read_integer(void);
void write_integer(int value);

static int P(int a, int b) // { dg-warning "parameters 'a' and 'b' are always equal" }
{
    return a + b; // { dg-warning "'a . b' can be simplified to '2 . a', because" }
}

int main(void)
{
    int x, y, z;
    x = read_integer();
    while (x <= 0) {
        x = read_integer();
        x = x + 1;
        z = x + z; // { dg-warning "'z' has an indefinite value when this first runs" }
        y = x + 1;
        if (x == 0) {
            z = y; // { dg-warning "'y' can be simplified to '1', because" }
        } else {
            z = x + 1; // { dg-warning "'x . 1' can be simplified to 'y', because" }
            x = y;
        }
        write_integer(P(y, z)); // { dg-warning "'P.y, z.' can be simplified to '2 . y', because" }
    }
    x = z / (y - z); // { dg-warning "the divisor 'y - z' is zero, because" }
    write_integer(x); // { dg-warning "no run reaches this code, because the division" }
}
