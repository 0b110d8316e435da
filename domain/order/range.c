#include "domain/order/range.h"

enum { MAX_WRAP_PIECES = 4 };

static const era_interval empty = {1, 0};

static uint64_t low_mask(unsigned count)
{
    return count >= 64 ? UINT64_MAX : ((uint64_t)1 << count) - 1;
}

/* Sets the bits above the type's precision, which repeat the sign or are zero. */
static void extend_bits(era_range *range, era_type type)
{
    unsigned precision = era_precision(type);
    if (precision >= 64)
        return;
    uint64_t upper = ~low_mask(precision);
    uint64_t sign = (uint64_t)1 << (precision - 1);
    range->zeros &= ~upper;
    range->ones &= ~upper;
    if (!era_is_signed(type) || (range->zeros & sign))
        range->zeros |= upper;
    else if (range->ones & sign)
        range->ones |= upper;
}

/* The ends of an interval share their leading bits with all between them. */
static void bits_from_interval(era_range *range)
{
    era_uint differing = (era_uint)(range->interval.low ^ range->interval.high);
    if (differing >> 64 || !era_is_finite(range->interval))
        return;
    uint64_t shared = differing ? ~low_mask(64 - __builtin_clzll((uint64_t)differing)) : UINT64_MAX;
    range->ones |= (uint64_t)range->interval.low & shared;
    range->zeros |= ~(uint64_t)range->interval.low & shared;
}

static void interval_from_bits(era_range *range, era_type type)
{
    era_interval *interval = &range->interval;
    if (era_precision(type) <= 64) {
        uint64_t open_sign = ~(range->zeros | range->ones) & ~(uint64_t)INT64_MAX;
        era_interval allowed = {range->ones, ~range->zeros};
        if (era_is_signed(type))
            allowed = (era_interval){(int64_t)(range->ones | open_sign),
                                     (int64_t)(~range->zeros & ~open_sign)};
        *interval = era_overlap(*interval, allowed);
    }
    uint64_t known = low_mask(era_known_low_bits(range));
    if (known && era_is_finite(*interval)) {
        interval->low += (range->ones - (uint64_t)interval->low) & known;
        interval->high -= ((uint64_t)interval->high - range->ones) & known;
    }
}

era_range era_type_range(era_type type)
{
    era_range range = era_range_of(era_type_interval(type));
    if (era_is_integer(type) && !era_is_signed(type))
        range.zeros = ~low_mask(era_precision(type));
    return range;
}

void era_range_meet(era_range *range, const era_range *more, era_type type)
{
    if (era_range_implies(range, more))
        return;
    range->interval = era_overlap(range->interval, more->interval);
    range->zeros |= more->zeros;
    range->ones |= more->ones;
    if (!era_is_empty(range->interval) && !(range->zeros & range->ones)) {
        bits_from_interval(range);
        interval_from_bits(range, type);
    }
    if (!era_is_empty(range->interval))
        bits_from_interval(range);
    if (range->zeros & range->ones)
        range->interval = empty;
}

static era_interval product_interval(era_interval a, era_interval b)
{
    era_int corners[] = {
        era_saturating_multiply(a.low, b.low), era_saturating_multiply(a.low, b.high),
        era_saturating_multiply(a.high, b.low), era_saturating_multiply(a.high, b.high)};
    return era_between(era_min(era_min(corners[0], corners[1]), era_min(corners[2], corners[3])),
                       era_max(era_max(corners[0], corners[1]), era_max(corners[2], corners[3])));
}

/* Given divisor > 0. */
static era_int divide_end(era_int end, era_int divisor, bool floor)
{
    if (era_abs(end) == ERA_INFINITY || divisor <= 1)
        return end;
    return floor ? era_floor_divide(end, divisor) : end / divisor;
}

/* a / b is monotone in each argument, given b > 0. */
static era_interval quotient_interval(era_interval a, era_interval b, bool floor)
{
    return era_between(divide_end(a.low, a.low < 0 ? b.low : b.high, floor),
                       divide_end(a.high, a.high < 0 ? b.high : b.low, floor));
}

static era_interval division_interval(unsigned op, era_interval a, era_interval b)
{
    if (era_contains(b, 0))
        return era_unbounded();
    if (op == ERA_REMAINDER) { /* has the sign of a, and is smaller than both */
        era_int divisor = era_max(-b.low, b.high);
        era_int limit = divisor == ERA_INFINITY ? divisor : divisor - 1;
        return era_overlap(era_hull(a, era_exactly(0)), era_between(-limit, limit));
    }
    if (op == ERA_MODULO) /* has the sign of b, and is smaller than it */
        return era_hull(era_exactly(0), era_shifted(b, b.low > 0 ? -1 : 1));
    if (b.low < 0) {
        a = era_negated(a);
        b = era_negated(b);
    }
    era_interval quotient =
        quotient_interval(a, b, op == ERA_FLOOR_DIVIDE || op == ERA_EXACT_DIVIDE);
    if (op != ERA_EXACT_DIVIDE)
        return quotient;
    era_interval ceiling = era_negated(quotient_interval(era_negated(a), b, true));
    return era_between(a.low > 0 ? ceiling.low : quotient.low,
                       a.high > 0 ? ceiling.high : quotient.high);
}

static bool count_is_valid(const era_operation *operation)
{
    era_interval valid = {0, era_precision(operation->term.type) - 1};
    return era_within(operation->args[1].interval, valid);
}

/* The values of 2^count. */
static era_interval shift_factors(const era_operation *operation)
{
    era_interval count = operation->args[1].interval;
    if (!count_is_valid(operation))
        return era_at_least(1);
    return era_between((era_int)1 << era_min(count.low, ERA_FINITE_BITS),
                       (era_int)1 << era_min(count.high, ERA_FINITE_BITS));
}

/* The values of the fewest signed bits that hold the interval. No bitwise operation needs more. */
static era_interval signed_width_of(era_interval values)
{
    if (!era_is_finite(values))
        return era_unbounded();
    era_int limit = 1;
    while (values.low < -limit || values.high >= limit)
        limit *= 2;
    return era_between(-limit, limit - 1);
}

static era_interval bitwise_interval(unsigned op, era_interval a, era_interval b)
{
    if (op == ERA_AND) { /* 0 <= a & b <= a, given a >= 0 */
        era_interval result = era_unbounded();
        if (a.low >= 0)
            result = era_between(0, a.high);
        return b.low >= 0 ? era_overlap(result, era_between(0, b.high)) : result;
    }
    if (a.low < 0 || b.low < 0)
        return signed_width_of(era_hull(a, b));
    /* a ^ b <= a | b <= a + b and a <= a | b, given a >= 0 and b >= 0. */
    return era_between(op == ERA_OR ? era_max(a.low, b.low) : 0, era_sum(a, b).high);
}

static era_interval truth_interval(era_truth truth)
{
    return truth == ERA_UNKNOWN ? era_between(0, 1) : era_exactly(truth == ERA_TRUE);
}

static era_interval ring_interval(unsigned op, era_interval a, era_interval b)
{
    if (op == ERA_MULTIPLY)
        return product_interval(a, b);
    return era_sum(a, op == ERA_ADD ? b : era_negated(b));
}

static era_truth overflows(const era_operation *operation)
{
    era_type tested = (era_type)operation->term.symbol;
    era_interval value = ring_interval(era_tested_operator(operation->term.op),
                                       operation->args[0].interval, operation->args[1].interval);
    if (era_fits(value, tested))
        return ERA_FALSE;
    return era_is_empty(era_overlap(value, era_type_interval(tested))) ? ERA_TRUE : ERA_UNKNOWN;
}

era_interval era_unwrapped_interval(const era_operation *operation)
{
    unsigned op = operation->term.op;
    era_interval a = operation->args[0].interval;
    era_interval b = operation->args[1].interval;
    switch (op) {
    case ERA_CONVERT:
        return a;
    case ERA_ABS:
        return era_between(era_max(0, era_max(a.low, -a.high)), era_max(-a.low, a.high));
    case ERA_ADD:
    case ERA_SUBTRACT:
    case ERA_MULTIPLY:
        return ring_interval(op, a, b);
    case ERA_SHIFT_LEFT:
        return product_interval(a, shift_factors(operation));
    case ERA_SHIFT_RIGHT:
        return quotient_interval(a, shift_factors(operation), true);
    case ERA_AND:
    case ERA_OR:
    case ERA_XOR:
        return bitwise_interval(op, a, b);
    case ERA_MINIMUM:
        return era_between(era_min(a.low, b.low), era_min(a.high, b.high));
    case ERA_MAXIMUM:
        return era_between(era_max(a.low, b.low), era_max(a.high, b.high));
    default:
        break;
    }

    if (era_operator_is(op, ERA_DIVIDES))
        return division_interval(op, a, b);
    if (era_operator_is(op, ERA_COMPARES))
        return truth_interval(era_range_compare(op, &operation->args[0], &operation->args[1]));
    if (era_operator_is(op, ERA_TESTS_OVERFLOW))
        return truth_interval(overflows(operation));
    return era_unbounded();
}

/* A result is its unwrapped value minus k * 2^precision. Where only a few k are possible, tries
 * each and narrows both intervals. True if k must be 0. */
static bool match_wrapping(era_type type, era_interval *unwrapped, era_interval *result)
{
    if (era_fits(*unwrapped, type)) {
        *unwrapped = *result = era_overlap(*unwrapped, *result);
        return true;
    }
    unsigned precision = era_precision(type);
    if (precision > 64 || !era_is_finite(*unwrapped))
        return false;
    era_int first = -((result->high - unwrapped->low) >> precision);
    era_int last = (unwrapped->high - result->low) >> precision;
    if (last - first >= MAX_WRAP_PIECES)
        return false;
    era_interval before = empty;
    era_interval after = empty;
    for (era_int k = first; k <= last; k++) {
        era_int offset = k * ((era_int)1 << precision);
        era_interval piece = {result->low + offset, result->high + offset};
        piece = era_overlap(piece, *unwrapped);
        before = era_hull(before, piece);
        after = era_hull(after, (era_interval){piece.low - offset, piece.high - offset});
    }
    *unwrapped = before;
    *result = after;
    return first == 0 && last == 0;
}

static era_range low_bits_of(uint64_t value, unsigned count)
{
    return (era_range){era_unbounded(), ~value & low_mask(count), value & low_mask(count)};
}

static unsigned trailing_zeros(const era_range *range)
{
    return ~range->zeros ? (unsigned)__builtin_ctzll(~range->zeros) : 64;
}

static era_range shifted_bits(const era_operation *operation)
{
    era_range bits = operation->args[0];
    era_interval counts = operation->args[1].interval;
    bool left = operation->term.op == ERA_SHIFT_LEFT;
    if (!count_is_valid(operation) || !era_is_single(counts) || counts.low >= 64)
        return low_bits_of(0, left ? trailing_zeros(&bits) : 0);
    unsigned count = (unsigned)counts.low;
    bits.zeros = left ? bits.zeros << count | low_mask(count) : bits.zeros >> count;
    bits.ones = left ? bits.ones << count : bits.ones >> count;
    return bits;
}

/* The known bits of the unwrapped value; the interval of the answer means nothing. */
static era_range unwrapped_bits(const era_operation *operation)
{
    const era_range *a = &operation->args[0];
    const era_range *b = &operation->args[1];
    unsigned both_known = (unsigned)era_min(era_known_low_bits(a), era_known_low_bits(b));
    switch (operation->term.op) {
    case ERA_CONVERT:
        return *a;
    case ERA_ADD:
        return low_bits_of(a->ones + b->ones, both_known);
    case ERA_SUBTRACT:
        return low_bits_of(a->ones - b->ones, both_known);
    case ERA_MULTIPLY:
        if (trailing_zeros(a) + trailing_zeros(b) > both_known)
            return low_bits_of(0, trailing_zeros(a) + trailing_zeros(b));
        return low_bits_of(a->ones * b->ones, both_known);
    case ERA_SHIFT_LEFT:
    case ERA_SHIFT_RIGHT:
        return shifted_bits(operation);
    case ERA_AND:
        return (era_range){a->interval, a->zeros | b->zeros, a->ones & b->ones};
    case ERA_OR:
        return (era_range){a->interval, a->zeros & b->zeros, a->ones | b->ones};
    case ERA_XOR:
        return (era_range){a->interval, (a->zeros & b->zeros) | (a->ones & b->ones),
                           (a->zeros & b->ones) | (a->ones & b->zeros)};
    case ERA_MINIMUM:
    case ERA_MAXIMUM:
        return era_range_hull(a, b);
    default:
        return low_bits_of(0, 0);
    }
}

void era_range_forward(era_operation *operation, era_range *result)
{
    era_type type = operation->term.type;
    era_interval unwrapped = era_unwrapped_interval(operation);
    era_range more = unwrapped_bits(operation);
    more.interval = unwrapped;
    if (!operation->exact) {
        more.interval = result->interval;
        operation->exact = match_wrapping(type, &unwrapped, &more.interval) &&
                           operation->term.op != ERA_EXACT_DIVIDE;
    }
    extend_bits(&more, type);
    era_range_meet(result, &more, type);
}

static era_range bits_only(uint64_t zeros, uint64_t ones)
{
    return (era_range){era_unbounded(), zeros, ones};
}

/* Wrapping keeps the bits below the precision, so these rules hold whatever the types. */
static era_range bits_backward(const era_operation *operation, const era_range *result,
                               const era_range *other)
{
    uint64_t kept = low_mask(era_precision(operation->term.type));
    uint64_t zeros = result->zeros & kept;
    uint64_t ones = result->ones & kept;
    switch (operation->term.op) {
    case ERA_CONVERT:
        return bits_only(zeros, ones);
    case ERA_AND:
        return bits_only(zeros & other->ones, ones);
    case ERA_OR:
        return bits_only(zeros, ones & other->zeros);
    case ERA_XOR:
        return bits_only((zeros & other->zeros) | (ones & other->ones),
                         (zeros & other->ones) | (ones & other->zeros));
    default:
        return bits_only(0, 0);
    }
}

/* The a whose quotient by `divisor` > 0 lies in q. */
static era_interval dividends(era_interval q, era_interval divisor, bool floor)
{
    if (!era_is_single(divisor) || divisor.low <= 0)
        return era_unbounded();
    era_int slack = divisor.low - 1;
    era_interval rest = {!floor && q.low <= 0 ? -slack : 0, floor || q.high >= 0 ? slack : 0};
    return era_sum(product_interval(q, divisor), rest);
}

static era_interval factors(era_interval product, era_interval other)
{
    return era_is_single(other) && other.low ? era_unscaled(product, other.low) : era_unbounded();
}

/* What the unwrapped value `r` says of the argument at `position`. */
static era_interval interval_backward(const era_operation *operation, era_interval r, int position)
{
    era_interval other = operation->args[!position].interval;
    switch (operation->term.op) {
    case ERA_CONVERT:
        return r;
    case ERA_ABS:
        return era_between(-r.high, r.high);
    case ERA_ADD:
        return era_sum(r, era_negated(other));
    case ERA_SUBTRACT:
        return era_sum(position ? era_negated(r) : r, other);
    case ERA_MULTIPLY:
        return factors(r, other);
    case ERA_MINIMUM:
        return other.low > r.high ? r : era_at_least(r.low);
    case ERA_MAXIMUM:
        return other.high < r.low ? r : era_at_most(r.high);
    default:
        break;
    }
    if (position)
        return era_unbounded();
    switch (operation->term.op) {
    case ERA_SHIFT_LEFT:
        return factors(r, shift_factors(operation));
    case ERA_SHIFT_RIGHT:
        return dividends(r, shift_factors(operation), true);
    case ERA_DIVIDE:
    case ERA_FLOOR_DIVIDE:
        return dividends(r, other, operation->term.op == ERA_FLOOR_DIVIDE);
    case ERA_EXACT_DIVIDE:
        return operation->exact && other.low > 0 ? product_interval(r, other) : era_unbounded();
    default:
        return era_unbounded();
    }
}

void era_range_backward(const era_operation *operation, const era_range *result, era_range *args)
{
    era_interval unwrapped = result->interval;
    if (!operation->exact) {
        era_interval wrapped = result->interval;
        unwrapped = era_unwrapped_interval(operation);
        match_wrapping(operation->term.type, &unwrapped, &wrapped);
    }
    for (int position = 0; position < 2; position++) {
        args[position] = bits_backward(operation, result, &operation->args[!position]);
        args[position].interval =
            era_is_empty(unwrapped) ? empty : interval_backward(operation, unwrapped, position);
    }
}

era_truth era_difference_decides(era_operator op, era_interval difference)
{
    if (op == ERA_LESS || op == ERA_LESS_EQUAL) {
        era_int limit = op == ERA_LESS ? -1 : 0;
        return difference.high <= limit ? ERA_TRUE
               : difference.low > limit ? ERA_FALSE
                                        : ERA_UNKNOWN;
    }
    era_truth equal = !era_contains(difference, 0) ? ERA_FALSE
                      : era_is_single(difference)  ? ERA_TRUE
                                                   : ERA_UNKNOWN;
    return op == ERA_EQUAL ? equal : era_not(equal);
}

era_truth era_range_compare(era_operator op, const era_range *a, const era_range *b)
{
    bool bits_differ = (a->zeros & b->ones) || (a->ones & b->zeros);
    if (bits_differ && (op == ERA_EQUAL || op == ERA_NOT_EQUAL))
        return op == ERA_EQUAL ? ERA_FALSE : ERA_TRUE;
    return era_difference_decides(op, era_sum(a->interval, era_negated(b->interval)));
}
