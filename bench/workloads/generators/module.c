/* Array code that is compiled to WebAssembly, which wasm2c turns back into C. */

enum { SIDE = 24, COUNT = SIDE * SIDE };

static unsigned values[COUNT];
static unsigned product[SIDE][SIDE];

static void fill(unsigned seed)
{
    for (int i = 0; i < COUNT; i++) {
        seed = seed * 1664525 + 1013904223;
        values[i] = seed >> 16;
    }
}

static void shell_sort(void)
{
    for (int gap = COUNT / 2; gap > 0; gap /= 2) {
        for (int i = gap; i < COUNT; i++) {
            unsigned value = values[i];
            int j = i;
            for (; j >= gap && values[j - gap] > value; j -= gap)
                values[j] = values[j - gap];
            values[j] = value;
        }
    }
}

static void square(void)
{
    for (int i = 0; i < SIDE; i++) {
        for (int j = 0; j < SIDE; j++) {
            unsigned sum = 0;
            for (int k = 0; k < SIDE; k++)
                sum += values[i * SIDE + k] * values[k * SIDE + j];
            product[i][j] = sum;
        }
    }
}

static unsigned adler32(const unsigned char *bytes, unsigned length)
{
    unsigned low = 1;
    unsigned high = 0;
    for (unsigned i = 0; i < length; i++) {
        low = (low + bytes[i]) % 65521;
        high = (high + low) % 65521;
    }
    return high << 16 | low;
}

unsigned run(unsigned seed)
{
    fill(seed);
    shell_sort();
    square();
    return adler32((const unsigned char *)product, sizeof product);
}
