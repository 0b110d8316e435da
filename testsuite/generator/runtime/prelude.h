typedef signed char i8;
typedef unsigned char u8;
typedef short i16;
typedef unsigned short u16;
typedef int i32;
typedef unsigned u32;
typedef long long i64;
typedef unsigned long long u64;
typedef __SIZE_TYPE__ size;
#ifdef __SIZEOF_INT128__
typedef __int128 i128, wide;
typedef unsigned __int128 u128, uwide;
#else
typedef i64 wide;
typedef u64 uwide;
#endif

/* The harness is the reference, so neither the optimizer nor the plugin may touch it. */
#define HARNESS __attribute__((noipa, optimize("O0"), no_sanitize("undefined")))
#define TESTED __attribute__((noipa))
#define LOCAL static __attribute__((noinline))

enum { LENGTH = 16, MAX_CHECKS = 64, PARAMETERS = 4 };
enum ending { RETURNED, FAILED, TRAPPED, DISCARDED };

/* No padding: records are compared byte by byte. */
struct record {
    i32 length;
    u32 index;
    i16 data[4];
    signed small : 5;
    unsigned rest : 27;
    union {
        u32 whole;
        i16 halves[2];
    } both;
};

extern i32 global, ints[LENGTH];
extern i64 longs[LENGTH];
extern u8 bytes[LENGTH + 1]; /* The last stays zero, for strlen. */
extern struct record records[2];
extern u16 misses[MAX_CHECKS];
extern volatile u32 wide_divisions; /* Calls of libgcc, on a 32-bit target. */

extern struct arguments {
    wide numbers[PARAMETERS];
    i32 *p, *q, *cell;
    u8 *raw;
    struct record *r, *s;
} arguments;

struct subject {
    const char *name;
    u64 (*call)(int twin);
    int bits[PARAMETERS];
    int constant_count;
    const i64 *constants;
};

/* What the harness needs to know of the program. */
extern const struct subject subjects[];
extern const int subject_count, traps;
extern const u64 seed;

#define CALLER(f)                                                                              \
    HARNESS u64 call_##f(int twin)                                                             \
    {                                                                                          \
        const wide *n = arguments.numbers;                                                     \
        return (twin ? f##_twin : f)(n[0], n[1], n[2], n[3], arguments.p, arguments.q,         \
                                     arguments.cell, arguments.raw, arguments.r, arguments.s); \
    }

void note(wide value), report(int check), poke(u32 a);
_Noreturn void fail(int check);
__attribute__((const)) i32 mix(u32 a, u32 b);
__attribute__((pure)) i32 peek(u32 a);
i32 *valid_if(int is_valid, i32 *pointer), opaque(i32 value);

/* The rest serves only the twins. */

void tick(void), caught(void), discard(void);
i32 *if_valid(i32 *pointer);
int at_signed(int offset, int length, wide index), at_unsigned(int offset, int length, uwide index);

#define BAD_SHIFT (b >= 8 * sizeof a)
#define BAD_DIVISION(U) (b == 0 || (b == -1 && (U)a == ~(~(U)0 >> 1)))
#define OPERATIONS(S, U)                                                 \
    SCREENED(add, S, S, __builtin_add_overflow(a, b, &a), a)             \
    SCREENED(sub, S, S, __builtin_sub_overflow(a, b, &a), a)             \
    SCREENED(mul, S, S, __builtin_mul_overflow(a, b, &a), a)             \
    SCREENED(div, S, S, BAD_DIVISION(U), a / b)                          \
    SCREENED(mod, S, S, BAD_DIVISION(U), a % b)                          \
    SCREENED(shl, S, uwide, BAD_SHIFT || (U)a > ~(U)0 >> 1 >> b, a << b) \
    SCREENED(shr, S, uwide, BAD_SHIFT, a >> b)                           \
    SCREENED(div, U, U, b == 0, a / b)                                   \
    SCREENED(mod, U, U, b == 0, a % b)                                   \
    SCREENED(shl, U, uwide, BAD_SHIFT, a << b)                           \
    SCREENED(shr, U, uwide, BAD_SHIFT, a >> b)

#ifdef __SIZEOF_INT128__
#define ALL_OPERATIONS OPERATIONS(i32, u32) OPERATIONS(i64, u64) OPERATIONS(i128, u128)
#else
#define ALL_OPERATIONS OPERATIONS(i32, u32) OPERATIONS(i64, u64)
#endif

#define SCREENED(name, type, right, undefined, result) type name##_##type(type a, right b);
ALL_OPERATIONS
#undef SCREENED
