/* The simplex against brute force over the integer points of a small box. */
#include "domain/order/range.h"
#include "domain/order/simplex.h"
#include "testsuite/core/harness.h"

enum { COLUMNS = 3, MAX_ROWS = 5, RADIUS = 3, SIDE = 2 * RADIUS + 1, AMPLE_STEPS = 1000 };

typedef struct constraints {
    int32_t factors[COLUMNS + MAX_ROWS][COLUMNS]; /* by variable; a column's is a unit vector */
    era_interval bounds[COLUMNS + MAX_ROWS];
    era_int origin; /* the box lies round this value of each column */
    int count;
} constraints;

static uint64_t refuted, solved;

static int around_zero(int radius)
{
    return (int)random_below(2 * radius + 1) - radius;
}

/* Differences make the matrix totally unimodular: the relaxation then has integer vertices. */
static void add_row(constraints *c, bool difference, int scale)
{
    int32_t *factors = c->factors[c->count];
    unsigned first = random_below(COLUMNS);
    era_int centre = around_zero(RADIUS * scale);
    for (unsigned j = 0; j < COLUMNS; j++) {
        factors[j] = difference ? (j == first) - (j == (first + 1) % COLUMNS) : around_zero(scale);
        centre += factors[j] * c->origin;
    }
    c->bounds[c->count++] = one_in(3)   ? era_between(centre, centre + random_below(3))
                            : one_in(2) ? era_at_least(centre)
                                        : era_at_most(centre);
}

static constraints random_constraints(bool differences)
{
    constraints c = {.origin = one_in(4) ? (era_int)around_zero(2) * INT64_MAX : 0};
    int scale = differences ? 1 : one_in(8) ? ERA_SIMPLEX_MAX_ENTRY >> random_below(20) : 4;
    for (; c.count < COLUMNS; c.count++) {
        c.factors[c.count][c.count] = 1;
        c.bounds[c.count].low = c.origin - random_below(RADIUS + 1);
        c.bounds[c.count].high = c.origin + random_below(RADIUS + 1);
    }
    for (unsigned rows = 1 + random_below(MAX_ROWS); rows; rows--)
        add_row(&c, differences, scale);
    return c;
}

static era_int value_at(const constraints *c, int variable, int point)
{
    era_int sum = 0;
    for (int j = 0; j < COLUMNS; j++, point /= SIDE)
        sum += c->factors[variable][j] * (c->origin + point % SIDE - RADIUS);
    return sum;
}

/* The hull of the variable's values over all integer solutions. */
static era_interval brute_force(const constraints *c, int variable)
{
    era_interval values = {1, 0};
    for (int point = 0; point < SIDE * SIDE * SIDE; point++) {
        bool solves = true;
        for (int v = 0; v < c->count && solves; v++)
            solves = era_within(era_exactly(value_at(c, v, point)), c->bounds[v]);
        if (solves)
            values = era_hull(values, era_exactly(value_at(c, variable, point)));
    }
    return values;
}

static bool set_up(era_simplex *simplex, const constraints *c, unsigned steps)
{
    static const uint8_t columns[COLUMNS] = {0, 1, 2};
    era_simplex_init(simplex, steps);
    for (int v = 0; v < c->count; v++) {
        int added = v < COLUMNS ? era_simplex_add_column(simplex, c->bounds[v])
                                : era_simplex_add_row(simplex, columns, c->factors[v], COLUMNS);
        EXPECT(added == v && era_simplex_restrict(simplex, v, c->bounds[v]));
    }
    era_simplex_start(simplex);
    return era_simplex_feasible(simplex);
}

static void check_problem(bool differences, unsigned steps)
{
    static era_simplex simplex;
    constraints c = random_constraints(differences);
    int variable = (int)random_below(c.count);
    era_interval values = brute_force(&c, variable);
    bool feasible = set_up(&simplex, &c, steps);
    refuted += !feasible;
    if (era_is_empty(values)) {
        EXPECT(!feasible || !differences);
        return;
    }
    EXPECT(feasible);
    era_interval proved;
    proved.high = era_simplex_maximum(&simplex, variable, 1);
    proved.low = -era_simplex_maximum(&simplex, variable, -1);
    solved += era_is_finite(proved);
    EXPECT(era_within(values, proved));
    EXPECT(!differences || era_within(proved, values));
}

static void check_general_problem(void)
{
    check_problem(false, one_in(4) ? random_below(8) : AMPLE_STEPS);
}

static void check_difference_problem(void)
{
    check_problem(true, AMPLE_STEPS);
}

static void check_problems(void (*check)(void))
{
    refuted = solved = 0;
    for_each_seed(10000, check);
    expect_frequent("refutations", refuted, 100);
    expect_frequent("optima", solved, 100);
}

static void loses_no_solution(void)
{
    check_problems(check_general_problem);
}

static void is_exact_on_differences(void)
{
    check_problems(check_difference_problem);
}

static void reports_when_full(void)
{
    static era_simplex simplex;
    era_simplex_init(&simplex, AMPLE_STEPS);
    for (int i = 0; i <= ERA_SIMPLEX_COLUMNS; i++)
        EXPECT((era_simplex_add_column(&simplex, era_unbounded()) == ERA_SIMPLEX_FULL) ==
               (i == ERA_SIMPLEX_COLUMNS));
    for (int i = 0; i <= ERA_SIMPLEX_ROWS; i++)
        EXPECT((era_simplex_add_row(&simplex, (uint8_t[]){0}, (int32_t[]){2}, 1) ==
                ERA_SIMPLEX_FULL) == (i == ERA_SIMPLEX_ROWS));
    EXPECT(era_simplex_feasible(&simplex));
    EXPECT(era_simplex_maximum(&simplex, ERA_SIMPLEX_COLUMNS, 1) == ERA_INFINITY);
}

int main(int argc, char **argv)
{
    static const test tests[] = {
        {"simplex: loses no integer solution", loses_no_solution},
        {"simplex: is exact on differences", is_exact_on_differences},
        {"simplex: reports when it is full", reports_when_full},
    };
    return run_tests(argc, argv, tests, COUNT_OF(tests));
}
