/* The matcher of the paper's appendix: the naive search for "ababb", specialized by M2Mix. The
 * directives mark what the paper lists: six dead length tests, two dead character tests and a
 * redundant assignment. Of Modula-2's range checks, only one in the first loop may stay.
 * GCC's own passes find some of this first, so they are off here, unlike in matcher-O2.c. */
// { dg-do run }
// { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-tree-loop-im" }
// { dg-additional-options "-fno-tree-fre -fno-tree-pre -fno-code-hoisting -fno-tree-forwprop" }
// { dg-additional-options "-fno-tree-tail-merge -fno-tree-sink" }
// { dg-era-count {out_of_range \(\d} 1 }
// { dg-era-fails 1 "out of range" }
#include "../test.h"

#include <string.h>

/* The type [0..20] of `ls`, of `s` and of the indices of `str`. */
enum { LAST = 20 };

HELPER __attribute__((noreturn)) void out_of_range(int line)
{
    stop("out of range", line);
}

#define IN_RANGE(i) ((i) >= 0 && (i) <= LAST ? (void)0 : out_of_range(__LINE__))
#define AT(i) (IN_RANGE(i), str[i])
#define INC(v) (IN_RANGE((v) + 1), (v)++)

static const char *input;

/* A variable of the module, as in the paper. A local one would leave no store to remove. */
unsigned counter;

HELPER char read_char(void)
{
    return *input++;
}

HELPER int finish(int result)
{
    return result;
}

TESTED int match(void)
{
    char str[LAST + 1];
    int ls = 0;
    for (;;) {
        IN_RANGE(ls);
        str[ls] = read_char();
        if (AT(ls) == '#')
            break;
        INC(ls); // { dg-era kept }
    }
    int s = 0;
    counter = 0;
    for (;;) {
        switch (counter) {
        case 0:
            if (s + 0 >= ls)
                return finish(-1);
            if (AT(s + 0) == 'a') {
                counter = 1;
            } else {
                INC(s);
                counter = 0; // { dg-era store }
            }
            break;
        case 1:
            if (s + 1 >= ls)
                return finish(-1);
            if (AT(s + 1) == 'b') {
                counter = 2;
            } else {
                INC(s);
                counter = 0;
            }
            break;
        case 2:
            if (s + 2 >= ls)
                return finish(-1);
            if (AT(s + 2) == 'a') {
                counter = 3;
            } else {
                INC(s);
                counter = 4;
            }
            break;
        case 3:
            if (s + 3 >= ls)
                return finish(-1);
            if (AT(s + 3) == 'b') {
                if (s + 4 >= ls)
                    return finish(-1);
                if (AT(s + 4) == 'b') {
                    return finish(s);
                } else {
                    INC(s);
                    if (s + 0 >= ls) // { dg-era branch }
                        return finish(-1);
                    if (AT(s + 0) == 'a') {
                        if (s + 1 >= ls) // { dg-era branch }
                            return finish(-1);
                        if (AT(s + 1) == 'b') {
                            if (s + 2 >= ls) // { dg-era branch }
                                return finish(-1);
                            if (AT(s + 2) == 'a') { // { dg-era branch }
                                counter = 3;
                            } else {
                                INC(s);
                                if (s + 0 >= ls) // { dg-era branch }
                                    return finish(-1);
                                if (AT(s + 0) == 'a') { // { dg-era branch }
                                    counter = 14;
                                } else {
                                    INC(s);
                                    counter = 4;
                                }
                            }
                        } else {
                            INC(s);
                            counter = 12;
                        }
                    } else {
                        INC(s);
                        counter = 12;
                    }
                }
            } else {
                INC(s);
                if (s + 0 >= ls) // { dg-era branch }
                    return finish(-1);
                if (AT(s + 0) == 'a') {
                    if (s + 1 >= ls) // { dg-era branch }
                        return finish(-1);
                    if (AT(s + 1) == 'b') {
                        counter = 2;
                    } else {
                        INC(s);
                        counter = 10;
                    }
                } else {
                    INC(s);
                    counter = 10;
                }
            }
            break;
        case 4:
            if (s + 0 >= ls)
                return finish(-1);
            if (AT(s + 0) == 'a') {
                counter = 1;
            } else {
                INC(s);
                counter = 0;
            }
            break;
        case 10:
            if (s + 0 >= ls)
                return finish(-1);
            if (AT(s + 0) == 'a') {
                counter = 1;
            } else {
                INC(s);
                counter = 0;
            }
            break;
        case 12:
            if (s + 0 >= ls)
                return finish(-1);
            if (AT(s + 0) == 'a') {
                counter = 14;
            } else {
                INC(s);
                counter = 4;
            }
            break;
        case 14:
            if (s + 1 >= ls)
                return finish(-1);
            if (AT(s + 1) == 'b') {
                counter = 2;
            } else {
                INC(s);
                counter = 4;
            }
            break;
        }
    }
}

/* Every text of a, b and c of the given length. */
static void try_all(char *text, int from, int length)
{
    if (from == length) {
        memcpy(text + length, "#", 2);
        const char *found = strstr(text, "ababb");
        input = text;
        EXPECT(match() == (found ? found - text : -1));
        return;
    }
    for (text[from] = 'a'; text[from] <= 'c'; text[from]++)
        try_all(text, from + 1, length);
}

int main(int argc, char **argv)
{
    char text[LAST + 2];
    for (int length = 0; length <= 10; length++)
        try_all(text, 0, length);
    input = chosen_twin(argc, argv) ? "cccccccccccccccababbc#" : "cccccccccccccccababb#";
    EXPECT(match() == 15);
}
