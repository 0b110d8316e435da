/* Usage: driver FILE ROUNDS. Scans the file that often, and prints a checksum. */
#include <stdio.h>
#include <stdlib.h>

#include "scan.h"

static unsigned char text[1 << 20];

int main(int argc, char **argv)
{
    FILE *file = argc == 3 ? fopen(argv[1], "rb") : NULL;
    if (!file) {
        puts("Usage: driver FILE ROUNDS");
        return EXIT_FAILURE;
    }
    size_t length = fread(text, 1, sizeof text - 1, file);
    (void)fclose(file);

    unsigned long sum = 0;
    for (long rounds = strtol(argv[2], NULL, 10); rounds > 0; rounds--)
        sum = sum * 31 + scan(text, length);
    printf("%lu\n", sum);
    return EXIT_SUCCESS;
}
