/* zlib: compress and decompress a log. argv[1] = rounds. */
#include "../rng.h"
#include "zlib.h"
#include <stdio.h>
#include <stdlib.h>

enum { SIZE = 200000 };
static unsigned char text[SIZE + 100], packed[2 * SIZE], unpacked[SIZE];

int main(int argc, char **argv)
{
    static const char *const folders[] = {"images", "articles", "search", "users/profile"};
    for (int length = 0; length < SIZE;) {
        unsigned host = rnd() % 250, folder = rnd() % 4, page = rnd() % 5000;
        length += sprintf((char *)text + length, "host%u GET /%s/%u HTTP/1.1 200\n", host,
                          folders[folder], page);
    }
    unsigned long sum = 0;
    for (int round = atoi(argv[1]); round > 0; round--) {
        uLongf packed_size = sizeof packed, size = sizeof unpacked;
        if (compress(packed, &packed_size, text, SIZE) != Z_OK ||
            uncompress(unpacked, &size, packed, packed_size) != Z_OK)
            return 1;
        sum = sum * 31 + packed_size + crc32(0, unpacked, size);
    }
    printf("%lu\n", sum);
}
