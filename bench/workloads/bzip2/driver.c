/* Usage: driver compress|decompress FILE ROUNDS. Converts that often, and prints a checksum. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "bzlib.h"

static char input[1 << 20];
static char output[1 << 20];

int main(int argc, char **argv)
{
    FILE *file = argc == 4 ? fopen(argv[2], "rb") : NULL;
    if (!file) {
        puts("Usage: driver compress|decompress FILE ROUNDS");
        return EXIT_FAILURE;
    }
    unsigned length = fread(input, 1, sizeof input, file);
    (void)fclose(file);

    unsigned produced = 0;
    for (long rounds = strtol(argv[3], NULL, 10); rounds > 0; rounds--) {
        produced = sizeof output;
        int status = strcmp(argv[1], "compress") == 0
                         ? BZ2_bzBuffToBuffCompress(output, &produced, input, length, 9, 0, 0)
                         : BZ2_bzBuffToBuffDecompress(output, &produced, input, length, 0, 0);
        if (status != BZ_OK)
            return EXIT_FAILURE;
    }

    /* Over the whole buffer, so that this costs the same after no rounds. */
    unsigned long sum = produced;
    for (size_t i = 0; i < sizeof output; i++)
        sum = sum * 31 + (unsigned char)output[i];
    printf("%lu\n", sum);
    return EXIT_SUCCESS;
}
