/* Usage: driver PROGRAM ROUNDS. Runs a residual program on that many inputs; prints a checksum. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "runtime.h"

enum { TEXTS = 500, LONGEST_TEXT = 20 };

static char texts[TEXTS][LONGEST_TEXT + 1];
static const char *cursor;
static unsigned long checksum;

static void record(unsigned long value)
{
    checksum = checksum * 31 + value;
}

int read_char(void)
{
    return *cursor++;
}

void draw_line(unsigned from_x, unsigned from_y, unsigned to_x, unsigned to_y)
{
    record(from_x + 3 * from_y + 5 * to_x + 7 * to_y);
}

_Noreturn void range_error(void)
{
    puts("range error");
    exit(EXIT_FAILURE);
}

/* Texts of each length, mostly of a and b, and ended by '#'. */
static void make_texts(void)
{
    unsigned seed = 1;
    for (int text = 0; text < TEXTS; text++) {
        int length = text % (LONGEST_TEXT + 1);
        for (int i = 0; i < length; i++) {
            seed = seed * 1664525 + 1013904223;
            texts[text][i] = (char)(seed >> 26 == 0 ? 'c' : 'a' + (seed >> 20 & 1));
        }
        texts[text][length] = '#';
    }
}

static void run_kmp(int round)
{
    cursor = texts[round % TEXTS];
    record(match());
}

static void run_lambert(int round)
{
    lambert(512, 100 + round % 400, round % 628 / 100.0);
}

static void run_automaton(int round)
{
    cursor = texts[round % TEXTS];
    record(accepts());
}

static void run_int_fib(int round)
{
    record(interpret(round % 45));
}

static void run_ackermann(int round)
{
    record(ackermann(round % 5));
}

static const struct {
    const char *name;
    void (*run)(int round);
} programs[] = {
    {"kmp", run_kmp},         {"lambert", run_lambert},     {"automaton", run_automaton},
    {"int_fib", run_int_fib}, {"ackermann", run_ackermann},
};

int main(int argc, char **argv)
{
    make_texts();
    for (size_t i = 0; argc == 3 && i < sizeof programs / sizeof *programs; i++) {
        if (strcmp(argv[1], programs[i].name) == 0) {
            long rounds = strtol(argv[2], NULL, 10);
            for (int round = 0; round < rounds; round++)
                programs[i].run(round);
            printf("%lu\n", checksum);
            return EXIT_SUCCESS;
        }
    }
    puts("Usage: driver PROGRAM ROUNDS");
    return EXIT_FAILURE;
}
