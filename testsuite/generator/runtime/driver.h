enum { TUPLES = 4000, FUEL = 300 };

/* All that a call can change. */
struct snapshot {
    u64 ending, result, trace;
    i64 longs[LENGTH];
    i32 global, ints[LENGTH];
    struct record records[2];
    u16 misses[MAX_CHECKS];
    u8 bytes[LENGTH];
};

static struct snapshot before, expected, actual;
static u64 random_state;

HARNESS u32 below(u32 limit)
{
    random_state = random_state * 6364136223846793005ull + 1442695040888963407ull;
    return (random_state >> 32) * limit >> 32;
}

/* A small number or, `wild` times in 8, one from where reasoning about integers goes wrong. */
HARNESS wide pick(const struct subject *subject, int bits, u32 wild)
{
    static const int widths[] = {8, 16, 32, 64};
    uwide near = (wide)below(7) - 3;
    if (below(8) >= wild)
        return below(8) ? (wide)below(LENGTH + 2) : (wide)near;
    switch (below(8)) {
    case 0:
        return subject->constants[below(subject->constant_count)] + near;
    case 1:
        return near;
    case 2:
        return (uwide)below(-1) << below(bits);
    case 3:
        bits = widths[below(4)];
    }
    uwide edge = (uwide)1 << (bits - 1);
    return (below(4) ? edge : below(2) ? edge << 1 : edge >> 1) * (below(2) ? 1 : -1) + near;
}

HARNESS void choose_input(const struct subject *subject)
{
    u32 wild = below(2) ? below(2) : below(9);
    for (int i = 0; i < PARAMETERS; i++) {
        arguments.numbers[i] = pick(subject, subject->bits[i], wild);
        if (i > 0 && below(3) == 0) {
            uwide neighbour = arguments.numbers[below(i)];
            arguments.numbers[i] = neighbour + (below(2) ? (wide)below(9) - 3 : 0);
        }
    }
    i32 *cells[] = {&global, &ints[0], &ints[1], &records[0].length, &records[1].length};
    arguments.cell = cells[below(5)];
    arguments.p = ints + below(3);
    arguments.q = ints + below(below(2) ? 3 : LENGTH);
    arguments.raw = (u8 *)ints + below(8);
    arguments.r = records + below(2);
    arguments.s = records + below(2);

    before.global = pick(subject, 32, wild);
    for (int i = 0; i < 4; i++) {
        u32 slot = below(2) ? i : below(LENGTH);
        before.ints[slot] = pick(subject, 32, wild);
        before.longs[slot] = pick(subject, 64, wild);
        before.bytes[slot] = pick(subject, 8, wild);
    }
    struct record *record = &before.records[below(2)];
    record->length = pick(subject, 32, wild);
    record->index = pick(subject, 32, wild);
    record->data[below(4)] = pick(subject, 16, wild);
    record->small = pick(subject, 5, wild);
    record->rest = pick(subject, 27, wild);
    record->both.whole = pick(subject, 32, wild);
}

#define EACH_OBJECT(DO) DO(global) DO(ints) DO(longs) DO(bytes) DO(records) DO(misses) DO(trace)
#define RESTORE(object) __builtin_memcpy(&object, &before.object, sizeof before.object);
#define SAVE(object) __builtin_memcpy(&after->object, &object, sizeof after->object);

HARNESS void execute(const struct subject *subject, int twin, struct snapshot *after)
{
    EACH_OBJECT(RESTORE)
    fuel = FUEL;
    after->result = 0;
    switch (setjmp(escape)) {
    case RETURNED:
        after->result = subject->call(twin);
        after->ending = RETURNED;
        break;
    case FAILED:
        after->ending = FAILED;
        break;
    case TRAPPED:
        /* GCC may move a store across a trap, so only the calls made before it count. */
        *after = before;
        after->ending = TRAPPED;
        after->trace = trace;
        return;
    default:
        after->ending = DISCARDED;
    }
    EACH_OBJECT(SAVE)
}

HARNESS void on_trap(int signal_number)
{
    longjmp(escape, TRAPPED);
}

HARNESS void describe_difference(const struct subject *subject, int tuple)
{
    printf("%s differs from its twin on tuple %d, whose low 64 bits are", subject->name, tuple);
    for (int i = 0; i < PARAMETERS; i++)
        printf(" %lld", (i64)arguments.numbers[i]);
    printf("\n  ending %llu, result %llx, trace %llx; expected %llu, %llx, %llx\n", actual.ending,
           actual.result, actual.trace, expected.ending, expected.result, expected.trace);
    for (int i = 0; i < MAX_CHECKS; i++)
        if (actual.misses[i] != expected.misses[i])
            printf("  check %d failed %d times; expected %d\n", i, actual.misses[i],
                   expected.misses[i]);
}

HARNESS int agrees_with_twin(const struct subject *subject)
{
    u32 endings[DISCARDED + 1] = {0}, failures[MAX_CHECKS] = {0};
    u64 checksum = 0;
    for (int tuple = 0; tuple < TUPLES; tuple++) {
        choose_input(subject);
        execute(subject, 1, &expected);
        endings[expected.ending]++;
        if (expected.ending == DISCARDED)
            continue;
        execute(subject, 0, &actual);
        if (__builtin_memcmp(&actual, &expected, sizeof actual) != 0) {
            describe_difference(subject, tuple);
            return 0;
        }
        checksum = (checksum * 31 + actual.result) * 31 + actual.trace;
        for (int i = 0; i < MAX_CHECKS; i++)
            failures[i] += actual.misses[i];
    }
    printf("%s: %u returned, %u failed, %u trapped, %u discarded; checksum %016llx; failed checks:",
           subject->name, endings[RETURNED], endings[FAILED], endings[TRAPPED], endings[DISCARDED],
           checksum);
    for (int i = 0; i < MAX_CHECKS; i++)
        if (failures[i])
            printf(" %d*%u", i, failures[i]);
    printf("\n");
    return 1;
}

__attribute__((optimize("O0"))) int main(void)
{
    random_state = seed;
    if (traps) {
        struct sigaction action = {.sa_handler = on_trap, .sa_flags = SA_NODEFER};
        sigaction(SIGILL, &action, NULL);
        sigaction(SIGTRAP, &action, NULL);
    }
    int status = 0;
    for (int i = 0; i < subject_count; i++) {
        status |= !agrees_with_twin(&subjects[i]);
        fflush(stdout);
    }
    return status;
}
