/* lz4: fast and HC compression, and decompression, of generated text. argv[1] = rounds. */
#include "lz4.h"
#include "lz4hc.h"
#include "rng.h"
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
enum { N = 300000 };
static char in[N + 32], z[2 * N], out[N], word[2000][12];
int main(int argc, char **argv)
{
    for (int i = 0; i < 2000; i++)
        for (int j = 0, n = 2 + rnd() % 8; j < n; j++)
            word[i][j] = 'a' + rnd() % 26;
    for (int n = 0; n < N;) {
        unsigned k = 1 + rnd() % 2000;
        n += sprintf(in + n, "%s ", word[rnd() % k]);
    }
    unsigned long sum = 0;
    for (int r = atoi(argv[1]); r > 0; r--)
        for (int k = 0; k < 5; k++) {
            int n = k ? LZ4_compress_default(in, z, N, sizeof z)
                      : LZ4_compress_HC(in, z, N, sizeof z, 9);
            sum = sum * 31 + n + LZ4_decompress_safe(z, out, n, N) + memcmp(in, out, N);
        }
    printf("%lu\n", sum);
}
