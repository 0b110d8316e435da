/* Entries stay below 2^24 and column values below 2^72, so nothing here overflows era_int. */
#include "domain/order/simplex.h"

#include <stdlib.h>
#include <string.h>

void era_simplex_init(era_simplex *simplex, unsigned steps)
{
    simplex->variable_count = simplex->row_count = simplex->column_count = 0;
    simplex->steps_left = steps;
    simplex->gave_up = false;
}

static era_simplex_variable *column_at(era_simplex *simplex, int column)
{
    return &simplex->variables[simplex->column_variable[column]];
}

static era_simplex_variable *row_at(era_simplex *simplex, int row)
{
    return &simplex->variables[simplex->row_variable[row]];
}

static era_int clamp(era_int value, era_interval bounds)
{
    return era_min(era_max(value, bounds.low), bounds.high);
}

int era_simplex_add_column(era_simplex *simplex, era_interval bounds)
{
    if (simplex->column_count == ERA_SIMPLEX_COLUMNS)
        return ERA_SIMPLEX_FULL;
    int variable = simplex->variable_count++;
    int column = simplex->column_count++;
    simplex->column_variable[column] = (uint8_t)variable;
    simplex->variables[variable] = (era_simplex_variable){
        .bounds = bounds, .value = clamp(0, bounds), .modulus = 1, .position = (uint8_t)column};
    return variable;
}

int era_simplex_add_row(era_simplex *simplex, const uint8_t *columns, const int32_t *factors,
                        unsigned count)
{
    if (simplex->row_count == ERA_SIMPLEX_ROWS)
        return ERA_SIMPLEX_FULL;
    int variable = simplex->variable_count++;
    int row = simplex->row_count++;
    era_int value = 0;
    memset(simplex->entries[row], 0, sizeof simplex->entries[row]);
    for (unsigned i = 0; i < count; i++) {
        const era_simplex_variable *column = &simplex->variables[columns[i]];
        simplex->entries[row][column->position] = factors[i];
        value += factors[i] * column->value;
    }
    simplex->denominators[row] = 1;
    simplex->row_variable[row] = (uint8_t)variable;
    simplex->variables[variable] = (era_simplex_variable){.bounds = era_unbounded(),
                                                          .value = value,
                                                          .modulus = 1,
                                                          .position = (uint8_t)row,
                                                          .is_row = true};
    return variable;
}

static void move_column(era_simplex *simplex, int column, era_int value)
{
    era_int change = value - column_at(simplex, column)->value;
    column_at(simplex, column)->value = value;
    for (int row = 0; row < simplex->row_count && change; row++)
        if (simplex->entries[row][column])
            row_at(simplex, row)->value += change * simplex->entries[row][column];
}

/* Stores a row in lowest terms, with a positive denominator, and recomputes its value. */
static void store_row(era_simplex *simplex, int row, const int64_t *entries, int64_t denominator)
{
    int64_t divisor = llabs(denominator);
    for (int j = 0; j < simplex->column_count && divisor != 1; j++)
        divisor = era_gcd(entries[j], divisor);
    if (denominator < 0)
        divisor = -divisor;
    era_int value = 0;
    int64_t largest = denominator / divisor;
    simplex->denominators[row] = (int32_t)largest;
    for (int j = 0; j < simplex->column_count; j++) {
        int64_t entry = divisor == 1 || !entries[j] ? entries[j] : entries[j] / divisor;
        simplex->entries[row][j] = (int32_t)entry;
        if (entry) {
            largest = llabs(entry) > largest ? llabs(entry) : largest;
            value += simplex->entries[row][j] * column_at(simplex, j)->value;
        }
    }
    row_at(simplex, row)->value = value;
    simplex->gave_up |= largest > ERA_SIMPLEX_MAX_ENTRY;
}

/* Swaps a row's variable with a column's, and gives the new column this value. */
static void pivot(era_simplex *simplex, int row, int column, era_int value)
{
    uint8_t leaving = simplex->row_variable[row];
    uint8_t entering = simplex->column_variable[column];
    simplex->row_variable[row] = entering;
    simplex->column_variable[column] = leaving;
    simplex->variables[entering].is_row = true;
    simplex->variables[entering].position = (uint8_t)row;
    simplex->variables[leaving].is_row = false;
    simplex->variables[leaving].position = (uint8_t)column;
    simplex->variables[leaving].value = value;

    int64_t entries[ERA_SIMPLEX_COLUMNS];
    const int32_t *solved = simplex->entries[row];
    for (int j = 0; j < simplex->column_count; j++)
        entries[j] = -solved[j];
    entries[column] = simplex->denominators[row];
    store_row(simplex, row, entries, solved[column]);

    int64_t denominator = simplex->denominators[row];
    for (int other = 0; other < simplex->row_count && !simplex->gave_up; other++) {
        int64_t factor = simplex->entries[other][column];
        if (other == row || !factor)
            continue;
        simplex->entries[other][column] = 0;
        for (int j = 0; j < simplex->column_count; j++)
            entries[j] = simplex->entries[other][j] * denominator + factor * solved[j];
        store_row(simplex, other, entries, simplex->denominators[other] * denominator);
    }
}

static bool take_step(era_simplex *simplex)
{
    simplex->gave_up |= simplex->steps_left == 0;
    simplex->steps_left -= !simplex->gave_up;
    return !simplex->gave_up;
}

era_interval era_simplex_align(const era_simplex *simplex, int variable, era_interval interval)
{
    era_int modulus = simplex->variables[variable].modulus;
    era_int residue = simplex->variables[variable].residue;
    if (modulus == 1)
        return interval;
    if (interval.low > -ERA_INFINITY)
        interval.low = era_ceiling_divide(interval.low - residue, modulus) * modulus + residue;
    if (interval.high < ERA_INFINITY)
        interval.high = era_floor_divide(interval.high - residue, modulus) * modulus + residue;
    return era_between(interval.low, interval.high);
}

bool era_simplex_restrict(era_simplex *simplex, int variable, era_interval interval)
{
    era_simplex_variable *x = &simplex->variables[variable];
    interval = era_simplex_align(simplex, variable, era_overlap(x->bounds, interval));
    if (era_is_empty(interval)) {
        x->in_conflict = true;
        return false;
    }
    x->bounds = interval;
    if (!x->is_row && !simplex->gave_up)
        move_column(simplex, x->position, clamp(x->value, interval));
    return true;
}

/* A row that sums multiples of g and fixed values is itself fixed modulo g. */
static void find_modulus(era_simplex *simplex, int row)
{
    int64_t modulus = 0;
    era_int residue = 0;
    for (int j = 0; j < simplex->column_count && modulus != 1; j++) {
        int32_t entry = simplex->entries[row][j];
        const era_simplex_variable *column = column_at(simplex, j);
        if (!entry)
            continue;
        if (era_is_single(column->bounds)) {
            residue += entry * column->bounds.low;
        } else if (column->modulus <= ERA_SIMPLEX_MAX_ENTRY) {
            modulus = era_gcd(entry * (int64_t)column->modulus, modulus);
            residue += entry * column->residue;
        } else {
            modulus = era_gcd(entry, modulus);
        }
    }
    era_simplex_variable *x = row_at(simplex, row);
    if (modulus > 1 && x->modulus == 1 && simplex->denominators[row] == 1) {
        x->modulus = modulus;
        x->residue = residue % modulus;
        era_interval aligned = era_simplex_align(simplex, simplex->row_variable[row], x->bounds);
        if (!era_is_empty(aligned))
            x->bounds = aligned;
    }
}

void era_simplex_start(era_simplex *simplex)
{
    for (int row = 0; row < simplex->row_count && !simplex->gave_up; row++) {
        era_interval bounds = row_at(simplex, row)->bounds;
        for (int j = simplex->column_count - 1; j >= 0 && era_is_single(bounds); j--)
            if (abs(simplex->entries[row][j]) == 1 &&
                !era_is_single(column_at(simplex, j)->bounds)) {
                pivot(simplex, row, j, bounds.low);
                break;
            }
    }
    for (int row = 0; row < simplex->row_count && !simplex->gave_up; row++)
        find_modulus(simplex, row);
}

/* The column with the lowest variable that can move the row in this direction, or -1. Always
 * taking the lowest is Bland's rule, which cannot cycle. */
static int improving_column(era_simplex *simplex, int row, int direction)
{
    int best = -1;
    for (int j = 0; j < simplex->column_count; j++) {
        int32_t entry = simplex->entries[row][j];
        if (!entry || (best >= 0 && simplex->column_variable[j] > simplex->column_variable[best]))
            continue;
        const era_simplex_variable *x = column_at(simplex, j);
        if ((entry > 0) == (direction > 0) ? x->value < x->bounds.high : x->value > x->bounds.low)
            best = j;
    }
    return best;
}

/* +1 if the row's value must rise to meet its bounds, -1 if it must fall, else 0. */
static int violation(era_simplex *simplex, int row)
{
    const era_simplex_variable *x = row_at(simplex, row);
    int32_t denominator = simplex->denominators[row];
    if (x->bounds.low > -ERA_INFINITY && x->value < x->bounds.low * denominator)
        return 1;
    return x->bounds.high < ERA_INFINITY && x->value > x->bounds.high * denominator ? -1 : 0;
}

static void mark_conflict(era_simplex *simplex, int row)
{
    row_at(simplex, row)->in_conflict = true;
    for (int j = 0; j < simplex->column_count; j++)
        if (simplex->entries[row][j])
            column_at(simplex, j)->in_conflict = true;
}

bool era_simplex_feasible(era_simplex *simplex)
{
    while (take_step(simplex)) {
        int row = -1;
        for (int i = 0; i < simplex->row_count; i++)
            if ((row < 0 || simplex->row_variable[i] < simplex->row_variable[row]) &&
                violation(simplex, i))
                row = i;
        if (row < 0)
            break;
        int direction = violation(simplex, row);
        int column = improving_column(simplex, row, direction);
        if (column < 0) {
            mark_conflict(simplex, row);
            return false;
        }
        era_interval bounds = row_at(simplex, row)->bounds;
        pivot(simplex, row, column, direction > 0 ? bounds.low : bounds.high);
    }
    return true;
}

static era_int bound_toward(const era_simplex_variable *x, int direction)
{
    return direction > 0 ? x->bounds.high : x->bounds.low;
}

/* Moves a column in this direction until it, or some row, meets a bound. False if none does. */
static bool advance(era_simplex *simplex, int column, int direction)
{
    era_int limit = bound_toward(column_at(simplex, column), direction);
    bool limited = era_abs(limit) < ERA_INFINITY;
    era_int distance = era_abs(limit - column_at(simplex, column)->value); /* over `rate` */
    int32_t rate = 1;
    int blocking = -1;
    for (int row = 0; row < simplex->row_count; row++) {
        int32_t entry = simplex->entries[row][column] * direction;
        era_int bound = entry ? bound_toward(row_at(simplex, row), entry) : ERA_INFINITY;
        if (era_abs(bound) == ERA_INFINITY)
            continue;
        era_int room = era_abs(bound * simplex->denominators[row] - row_at(simplex, row)->value);
        if (!limited || room * rate < distance * abs(entry)) {
            limited = true;
            limit = bound;
            distance = room;
            rate = abs(entry);
            blocking = row;
        }
    }
    if (blocking >= 0)
        pivot(simplex, blocking, column, limit);
    else if (limited)
        move_column(simplex, column, limit);
    return limited;
}

era_interval era_simplex_value(const era_simplex *simplex, int variable)
{
    const era_simplex_variable *x = &simplex->variables[variable];
    int32_t denominator = x->is_row ? simplex->denominators[x->position] : 1;
    if (denominator == 1)
        return (era_interval){x->value, x->value};
    return (era_interval){era_floor_divide(x->value, denominator),
                          era_ceiling_divide(x->value, denominator)};
}

era_int era_simplex_maximum(era_simplex *simplex, int variable, int sign)
{
    const era_simplex_variable *x = &simplex->variables[variable];
    while (take_step(simplex)) {
        int column = x->is_row ? improving_column(simplex, x->position, sign) : x->position;
        if (column < 0 || (!x->is_row && x->value == bound_toward(x, sign))) {
            era_interval value = era_simplex_value(simplex, variable);
            era_interval reach = sign > 0 ? era_at_most(value.low) : era_at_least(value.high);
            reach = era_simplex_align(simplex, variable, reach);
            return sign > 0 ? reach.high : -reach.low;
        }
        bool against = x->is_row && simplex->entries[x->position][column] < 0;
        if (!advance(simplex, column, against ? -sign : sign))
            break;
    }
    return ERA_INFINITY;
}
