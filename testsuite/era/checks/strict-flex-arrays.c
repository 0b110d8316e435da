/* The flag gives a short trailing array a bound, and so a check. */
// { dg-do run }
// { dg-era-needs-gcc 13 }
// { dg-options "-fstrict-flex-arrays=3 -fsanitize=bounds -fno-sanitize-recover=all" }
// { dg-era-fails 1 "index 4 out of bounds" }
#include "../test.h"

struct packet {
    int length, data[4];
};

TESTED int element(struct packet *packet, unsigned from, unsigned offset)
{
    if (from > 4 || offset >= 4 - from)
        return 0;
    return packet->data[from + offset]; // { dg-era check }
}

TESTED int last(struct packet *packet)
{
    return packet->data[packet->length - 1]; // { dg-era kept }
}

int main(int argc, char **argv)
{
    struct packet packet = {chosen_twin(argc, argv) + 4, {1, 3, 5, 7}};
    EXPECT(element(&packet, 1, 2) == 7 && last(&packet) == 7);
}
