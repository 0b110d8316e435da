#include <setjmp.h>
#include <signal.h>
#include <stdio.h>

i32 global, ints[LENGTH];
i64 longs[LENGTH];
u8 bytes[LENGTH + 1];
struct record records[2];
u16 misses[MAX_CHECKS];
volatile u32 wide_divisions;

struct arguments arguments;

static jmp_buf escape;
static u64 trace;
static int fuel;

HARNESS void note(wide value)
{
    trace = (trace ^ (u64)value ^ (u64)(value >> 32 >> 31 >> 1) << 1) * 0x100000001b3ull + 1;
}

HARNESS void report(int check)
{
    misses[check]++;
    note(check);
}

HARNESS _Noreturn void fail(int check)
{
    report(check);
    longjmp(escape, FAILED);
}

HARNESS __attribute__((const)) i32 mix(u32 a, u32 b)
{
    return (a * 5 ^ b) % 19 - 2;
}

HARNESS __attribute__((pure)) i32 peek(u32 a)
{
    return ints[a % 4] ^ global;
}

HARNESS void poke(u32 a)
{
    global ^= 1;
    ints[a % 4] ^= 2;
    records[a % 2].length ^= 1;
}

/* The compiler must not see that the result may be invalid, or it would split the paths. */
HARNESS i32 *valid_if(int is_valid, i32 *pointer)
{
    return is_valid ? pointer : (i32 *)(trace & 4);
}

HARNESS i32 opaque(i32 value)
{
    return value;
}

#ifdef __i386__
u64 __udivmoddi4(u64 a, u64 b, u64 *remainder);
i64 __divmoddi4(i64 a, i64 b, i64 *remainder);

#define COUNTED(type, name, division, result)                  \
    HARNESS __attribute__((used)) type name(type a, type b)    \
    {                                                          \
        type remainder, quotient = division(a, b, &remainder); \
        wide_divisions++;                                      \
        return result;                                         \
    }
COUNTED(u64, __udivdi3, __udivmoddi4, quotient)
COUNTED(u64, __umoddi3, __udivmoddi4, remainder)
COUNTED(i64, __divdi3, __divmoddi4, quotient)
COUNTED(i64, __moddi3, __divmoddi4, remainder)
#endif

/* The rest serves only the twins. */

HARNESS void discard(void)
{
    longjmp(escape, DISCARDED);
}

HARNESS i32 *if_valid(i32 *pointer)
{
    if ((__UINTPTR_TYPE__)pointer <= 4)
        discard();
    return pointer;
}

HARNESS void tick(void)
{
    if (--fuel < 0)
        discard();
}

/* Where the sanitizer must catch the tested function. */
HARNESS void caught(void)
{
    if (traps)
        longjmp(escape, TRAPPED);
}

HARNESS int at_signed(int offset, int length, wide index)
{
    if (index < -offset || index >= length - offset)
        discard();
    return offset + index;
}

HARNESS int at_unsigned(int offset, int length, uwide index)
{
    return at_signed(offset, length, index < (uwide)length + 1 ? (int)index : length);
}

#define SCREENED(name, type, right, undefined, result) \
    HARNESS type name##_##type(type a, right b)        \
    {                                                  \
        if (undefined)                                 \
            discard();                                 \
        return result;                                 \
    }
ALL_OPERATIONS
