/* Small programs through era_analyze: the paper's examples, the settings, and past mistakes. */
#include "testsuite/core/build.h"
#include "testsuite/core/harness.h"
#include "testsuite/core/model.h"

static program p;
static era_findings findings;
static const era_settings automatic = {.threshold = ERA_AUTOMATIC, .budget = ERA_AUTOMATIC};

static void analyze(era_settings settings)
{
    findings = era_analyze(&p.context, &p.flow, &settings);
}

static void end(void)
{
    era_release_findings(&findings);
    release_program(&p);
}

static bool found(uint32_t source)
{
    for (uint32_t i = 0; i < findings.count; i++)
        if (findings.at[i].source == source && findings.at[i].kind < ERA_FOUND_UNREACHABLE)
            return true;
    return false;
}

static era_operand number(int n)
{
    return integer(&p, S32, n);
}

static era_variable fresh(void)
{
    return new_variable(&p, S32);
}

static era_variable input(void)
{
    era_variable variable = fresh();
    emit(&p, (era_statement){ERA_HAVOC, .target = variable});
    return variable;
}

static era_variable operate(era_operand a, era_operator op, era_operand b)
{
    era_variable result = new_variable(&p, operand_type(&p, a));
    emit_assign(&p, result, op, 0, a, b);
    return result;
}

static era_variable apply(uint32_t symbol, era_operand a)
{
    era_variable result = fresh();
    emit_assign(&p, result, ERA_APPLY, symbol, a, 0);
    return result;
}

static void assume(era_operand a, era_operator op, era_operand b)
{
    emit(&p, (era_statement){ERA_ASSUME, op, ERA_IS_WANTED, .args = {a, b}});
}

/* Memory has one access symbol. */
static void begin_with_cells(uint32_t size)
{
    begin_program(&p, ERA_LEVEL_ORDER);
    era_add_access_symbol(&p.flow, size);
}

static void begin_with_memory(void)
{
    begin_with_cells(1);
}

static era_variable load(era_operand address)
{
    era_variable result = fresh();
    emit(&p, (era_statement){ERA_LOAD, .target = result, .args = {address}});
    return result;
}

static uint32_t store(era_operand address, era_operand stored)
{
    return emit(&p, (era_statement){ERA_STORE, .type = S32, .args = {address, stored}});
}

static void example_1(bool ssa)
{
    begin_with_memory();
    era_variable i = input();
    era_variable j = input();
    for (int index = 1; index <= 3; index++)
        store(number(index), number(index));
    emit_copy(&p, i, number(3));
    emit_assign(&p, j, ERA_SUBTRACT, 0, i, number(1));
    uint32_t odd = end_with_test(&p, operate(input(), ERA_AND, number(1)), ERA_EQUAL, number(1));
    open_block(&p, odd);
    emit_assign(&p, i, ERA_MODULO, 0, i, j);
    emit_copy(&p, j, number(1));
    uint32_t first_arm = add_exit_edge(&p, ERA_EDGE_ALWAYS);
    open_block(&p, odd + 1);
    emit_copy(&p, j, load(i));
    store(i, load(number(1)));
    store(number(1), j);
    tie(&p, first_arm, fall_through(&p));

    uint32_t a1_is_i = emit_check(&p, load(number(1)), ERA_EQUAL, i);
    uint32_t i_is_j = emit_check(&p, i, ERA_EQUAL, j);
    uint32_t a2_is_2 = emit_check(&p, load(number(2)), ERA_EQUAL, number(2));
    uint32_t a3_is_3 = emit_check(&p, load(number(3)), ERA_EQUAL, number(3));
    if (ssa)
        convert_to_ssa(&p);
    analyze(automatic);
    EXPECT(found(a1_is_i) && found(i_is_j) && found(a2_is_2));
    EXPECT(!found(a3_is_3));
    end();
}

static void example_1_in_both_forms(void)
{
    example_1(false);
    example_1(true);
}

static void count_visit(void *host, uint32_t block, const era_state *const *states, unsigned count)
{
    (void)states, (void)count;
    ((unsigned *)host)[block]++;
}

/* Past this many rounds a head would give up and know nothing. */
enum { ROUNDS_BEFORE_GIVING_UP = 20 };

static void divergent_loop(era_level level, uint32_t threshold)
{
    enum { F, G };
    begin_program(&p, level);
    era_variable y = input();
    era_variable x = apply(F, y);
    era_variable untouched = apply(G, x);
    assume(apply(F, x), ERA_EQUAL, x);
    uint32_t head = fall_through(&p);
    era_variable g = apply(G, y);
    uint32_t stays = end_with_test(&p, y, ERA_EQUAL, apply(F, g));
    open_block(&p, stays);
    emit_copy(&p, y, g);
    tie(&p, add_exit_edge(&p, ERA_EDGE_ALWAYS), head);
    open_block(&p, stays + 1);
    uint32_t kept = emit_check(&p, apply(G, x), ERA_EQUAL, untouched);
    uint32_t lost = emit_check(&p, apply(F, y), ERA_EQUAL, x);

    unsigned visits[4] = {0};
    analyze((era_settings){threshold, ERA_AUTOMATIC, .observe = count_visit, .host = visits});
    EXPECT(findings.thoroughness == ERA_THOROUGH);
    EXPECT(visits[head] > 2 && visits[head] < ROUNDS_BEFORE_GIVING_UP);
    EXPECT(found(kept) && !found(lost));
    end();
}

static void divergent_loop_converges(void)
{
    for (era_level level = ERA_LEVEL_ALGEBRA; level <= ERA_LEVEL_ORDER; level++) {
        divergent_loop(level, 0);
        divergent_loop(level, ERA_AUTOMATIC);
    }
}

static void each_level_knows_more(void)
{
    for (era_level level = ERA_LEVEL_SYMBOLS; level <= ERA_LEVEL_ORDER; level++) {
        uint32_t needs[ERA_LEVEL_ORDER + 1];
        begin_program(&p, level);
        era_variable x = input();
        era_variable y = input();
        era_variable z = input();
        apply(0, x);
        needs[ERA_LEVEL_SYMBOLS] = emit_assign(&p, fresh(), ERA_APPLY, 0, x, 0);
        needs[ERA_LEVEL_CONSTANTS] = emit_assign(&p, fresh(), ERA_ADD, 0, number(2), number(3));
        needs[ERA_LEVEL_ALGEBRA] =
            emit_check(&p, operate(operate(x, ERA_ADD, y), ERA_SUBTRACT, y), ERA_EQUAL, x);
        needs[ERA_LEVEL_RANGES] =
            emit_check(&p, operate(x, ERA_AND, number(7)), ERA_LESS, number(8));
        assume(x, ERA_LESS, y);
        assume(y, ERA_LESS, z);
        needs[ERA_LEVEL_ORDER] = emit_check(&p, x, ERA_LESS, z);
        analyze(automatic);
        for (era_level needed = ERA_LEVEL_SYMBOLS; needed <= ERA_LEVEL_ORDER; needed++)
            EXPECT(found(needs[needed]) == (level >= needed));
        end();
    }
}

enum { COUNTING_LOOPS = 40 };

/* Analyses a row of loops, and returns in how many it proved that the counter is not negative. */
static unsigned prove_within(uint64_t budget, era_thoroughness expected, uint64_t *work)
{
    uint32_t checks[COUNTING_LOOPS];
    begin_program(&p, ERA_LEVEL_ORDER);
    era_variable i = input();
    era_variable n = input();
    for (unsigned loop = 0; loop < COUNTING_LOOPS; loop++) {
        emit_copy(&p, i, number(0));
        uint32_t head = fall_through(&p);
        uint32_t stays = end_with_test(&p, i, ERA_LESS, n);
        open_block(&p, stays);
        checks[loop] = emit_check(&p, number(0), ERA_LESS_EQUAL, i);
        emit_assign(&p, i, ERA_ADD, 0, i, number(1));
        tie(&p, add_exit_edge(&p, ERA_EDGE_ALWAYS), head);
        open_block(&p, stays + 1);
    }
    convert_to_ssa(&p);
    analyze((era_settings){.threshold = ERA_AUTOMATIC, .budget = budget});
    EXPECT(findings.thoroughness == expected);
    unsigned proved = 0;
    for (unsigned loop = 0; loop < COUNTING_LOOPS; loop++)
        proved += found(checks[loop]);
    *work = p.context.work;
    end();
    return proved;
}

static void budgets_bound_the_work(void)
{
    uint64_t needed;
    uint64_t spent;
    EXPECT(prove_within(ERA_AUTOMATIC, ERA_THOROUGH, &needed) == COUNTING_LOOPS);
    EXPECT(prove_within(needed, ERA_THOROUGH, &spent) == COUNTING_LOOPS);
    unsigned reduced = prove_within(needed * 3 / 4, ERA_HURRIED, &spent);
    unsigned stopped = prove_within(needed / 10, ERA_STOPPED, &spent);
    EXPECT(0 < stopped && stopped < reduced && reduced < COUNTING_LOOPS);
    EXPECT(spent < needed / 4);
    EXPECT(prove_within(0, ERA_STOPPED, &spent) == 0);
}

/* v = f(v) holds of each variable in a queue, until an unknown value has moved through it. The
 * widening cuts the last such cycle, which the body was analysed with. */
static void cutting_cycles_is_a_change(void)
{
    for (unsigned length = 1; length < ROUNDS_BEFORE_GIVING_UP; length++) {
        era_variable queue[ROUNDS_BEFORE_GIVING_UP];
        begin_program(&p, ERA_LEVEL_ORDER);
        for (unsigned i = 0; i < length; i++) {
            queue[i] = input();
            assume(apply(0, queue[i]), ERA_EQUAL, queue[i]);
        }
        uint32_t head = fall_through(&p);
        uint32_t check = emit_check(&p, apply(0, queue[0]), ERA_EQUAL, queue[0]);
        for (unsigned i = 0; i + 1 < length; i++)
            emit_copy(&p, queue[i], queue[i + 1]);
        emit(&p, (era_statement){ERA_HAVOC, .target = queue[length - 1]});
        tie(&p, add_exit_edge(&p, ERA_EDGE_ALWAYS), head);
        analyze((era_settings){.threshold = 0, .budget = ERA_AUTOMATIC});
        EXPECT(!found(check));
        end();
    }
}

static era_variable object(uint32_t symbol)
{
    era_variable address = new_variable(&p, U64);
    emit_assign(&p, address, ERA_OBJECT, symbol, 0, 0);
    return address;
}

/* A pointer into b may equal the address just past a. */
static void equal_address_may_be_in_another_object(void)
{
    for (int offset = 0; offset < 2; offset++) {
        begin_with_memory();
        era_variable a = object(1);
        era_variable b = object(2);
        era_variable pointer = new_variable(&p, U64);
        era_variable target = operate(pointer, ERA_ADD, integer(&p, U64, offset));
        era_variable cell = operate(b, ERA_ADD, integer(&p, U64, offset));
        store(cell, number(1));
        store(operate(a, ERA_ADD, integer(&p, U64, 2)), number(2));
        uint32_t apart = emit_check(&p, load(cell), ERA_EQUAL, number(1));
        assume(pointer, ERA_EQUAL, operate(a, ERA_ADD, integer(&p, U64, 4)));
        store(target, number(3));
        uint32_t overwritten = emit_check(&p, load(cell), ERA_EQUAL, number(1));
        analyze(automatic);
        EXPECT(found(apart) && !found(overwritten));
        end();
    }
}

static void equal_addresses_are_not_interchangeable(void)
{
    for (int is_address = 0; is_address < 2; is_address++) {
        begin_with_memory();
        era_variable first = input();
        era_variable second = input();
        era_variable result = fresh();
        for (era_variable v = first; v <= result; v++)
            p.flow.variables.at[v].is_address = is_address;
        store(number(0), first);
        assume(first, ERA_EQUAL, second);
        uint32_t loads = emit(&p, (era_statement){ERA_LOAD, .target = result, .args = {number(0)}});
        uint32_t stores = store(number(0), second);
        analyze(automatic);
        EXPECT(found(loads) != is_address && found(stores) != is_address);
        end();
    }
}

static era_aliasing oracle_answer;

static era_aliasing answer(void *host, const era_statement *writer, const era_access *access)
{
    (void)host, (void)writer, (void)access;
    return oracle_answer;
}

/* After a write of another type a load may be reused, but a store must put the bytes back. */
static void aliasing_by_type(void)
{
    for (oracle_answer = ERA_NO_ALIAS; oracle_answer <= ERA_MAY_ALIAS; oracle_answer++) {
        begin_with_memory();
        p.flow.may_alias = answer;
        era_variable address = input();
        store(address, number(1));
        emit(&p, (era_statement){.kind = ERA_CLOBBER});
        uint32_t survives = emit_check(&p, load(address), ERA_EQUAL, number(1));
        uint32_t redundant = store(address, number(1));
        analyze(automatic);
        EXPECT(found(survives) == (oracle_answer != ERA_MAY_ALIAS));
        EXPECT(found(redundant) == (oracle_answer == ERA_NO_ALIAS));
        end();
    }
}

/* Two reads whose addresses prove equal later on agree, unless memory changed between them. */
static void old_reads_are_of_one_memory(void)
{
    for (int changes = 0; changes < 2; changes++) {
        era_variable addresses[2];
        era_variable values[2];
        begin_with_memory();
        for (int i = 0; i < 2; i++) {
            addresses[i] = input();
            values[i] = load(addresses[i]);
            load(input());
            if (i || changes)
                emit(&p, (era_statement){.kind = ERA_CLOBBER});
        }
        assume(addresses[0], ERA_EQUAL, addresses[1]);
        uint32_t agree = emit_check(&p, values[0], ERA_EQUAL, values[1]);
        load(input());
        analyze(automatic);
        EXPECT(found(agree) != changes);
        end();
    }
}

/* Whether a cell of four bytes at a[i] is known to survive a store to a[j]. */
static bool survives_neighbour(era_type index_type, int stride, era_operator relation)
{
    era_variable indices[2];
    era_variable cells[2];
    begin_with_cells(4);
    era_variable array = new_variable(&p, U64);
    for (int k = 0; k < 2; k++) {
        era_variable offset = new_variable(&p, U64);
        indices[k] = new_variable(&p, index_type);
        emit_assign(&p, offset, ERA_MULTIPLY, 0, indices[k], integer(&p, U64, stride));
        cells[k] = operate(array, ERA_ADD, offset);
    }
    assume(indices[0], relation, indices[1]);
    for (int k = 0; k < 2; k++)
        store(cells[k], number(k));
    uint32_t check = emit_check(&p, load(cells[0]), ERA_EQUAL, number(0));
    analyze(automatic);
    bool survives = found(check);
    end();
    return survives;
}

static void unequal_indices_are_a_stride_apart(void)
{
    EXPECT(survives_neighbour(S32, 4, ERA_NOT_EQUAL));
    EXPECT(!survives_neighbour(S32, 4, ERA_LESS_EQUAL));
    EXPECT(!survives_neighbour(S32, 3, ERA_NOT_EQUAL));
    /* Indices that are 2^62 apart give the same address. */
    EXPECT(!survives_neighbour(U64, 4, ERA_NOT_EQUAL));
}

/* Whether a switch on 0..highest, with the labels 0..19 but for `missing`, needs no default. There
 * are too many for the default to exclude them one by one. */
static bool default_is_dead(int highest, int missing)
{
    begin_program(&p, ERA_LEVEL_ORDER);
    era_variable index = input();
    assume(number(0), ERA_LESS_EQUAL, index);
    assume(index, ERA_LESS_EQUAL, number(highest));
    uint32_t otherwise = add_exit_edge(&p, ERA_EDGE_DEFAULT);
    uint32_t matches = add_exit_edge(&p, ERA_EDGE_CASE);
    for (int label = 0; label < 20; label++) {
        era_constant constant = number(label) & ~ERA_CONSTANT_TAG;
        if (label != missing)
            era_add_case(&p.flow, (era_switch_case){constant, constant, 0});
    }
    era_block *block = &p.flow.blocks.at[0];
    block->exit = ERA_EXIT_SWITCH;
    block->args[0] = index;
    block->cases = p.flow.edges.at[matches].cases = (era_span){0, p.flow.cases.count};
    uint32_t source = block->source = ++p.sources;
    open_block(&p, otherwise);
    open_block(&p, matches);
    analyze(automatic);
    bool dead = found(source);
    end();
    return dead;
}

static void labels_cover_a_switch(void)
{
    EXPECT(default_is_dead(19, -1) && default_is_dead(6, 7));
    EXPECT(!default_is_dead(19, 7) && !default_is_dead(20, -1));
}

static void only_a_fatal_check_establishes_its_condition(void)
{
    for (int fatal = 0; fatal < 2; fatal++) {
        begin_program(&p, ERA_LEVEL_ORDER);
        era_variable x = input();
        uint32_t first = emit(&p, (era_statement){ERA_CHECK, ERA_LESS, fatal ? ERA_IS_FATAL : 0,
                                                  .args = {x, number(9)}});
        uint32_t second = emit_check(&p, x, ERA_LESS, number(9));
        analyze(automatic);
        EXPECT(!found(first) && found(second) == fatal);
        end();
    }
}

/* Written out in full, the last of these terms has a million leaves. */
static void reasons_stay_short(void)
{
    begin_program(&p, ERA_LEVEL_ORDER);
    era_variable x = input();
    era_variable first = input();
    emit_copy(&p, x, first);
    for (int i = 0; i < 20; i++)
        emit_assign(&p, x, ERA_APPLY, 0, x, x);
    fall_through(&p);
    emit_check(&p, x, ERA_LESS, first);
    analyze((era_settings){ERA_AUTOMATIC, ERA_AUTOMATIC, &numbered_names, .report_open = true,
                           .report_invariants = true});
    uint32_t longest = 0;
    for (uint32_t i = 0; i < findings.count; i++)
        longest = (uint32_t)era_max(longest, findings.at[i].reason.length);
    EXPECT(100 < longest && longest < 10000);
    end();
}

int main(int argc, char **argv)
{
    static const test tests[] = {
        {"analysis: the paper's example 1", example_1_in_both_forms},
        {"analysis: the loop of section 3.2 converges", divergent_loop_converges},
        {"analysis: each level knows more than the one below", each_level_knows_more},
        {"analysis: budgets bound the work", budgets_bound_the_work},
        {"analysis: cutting a head's cycles is a change", cutting_cycles_is_a_change},
        {"analysis: an equal address may be in another object",
         equal_address_may_be_in_another_object},
        {"analysis: equal addresses are not interchangeable",
         equal_addresses_are_not_interchangeable},
        {"analysis: reasons stay short", reasons_stay_short},
        {"analysis: aliasing by type", aliasing_by_type},
        {"analysis: old reads are of one memory", old_reads_are_of_one_memory},
        {"analysis: unequal indices are a stride apart", unequal_indices_are_a_stride_apart},
        {"analysis: labels cover a switch", labels_cover_a_switch},
        {"analysis: only a fatal check establishes its condition",
         only_a_fatal_check_establishes_its_condition},
    };
    return run_tests(argc, argv, tests, COUNT_OF(tests));
}
