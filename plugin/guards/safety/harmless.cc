#include "plugin/guards/safety/harmless.h"

#include "plugin/gimple/checks.h"
#include "plugin/gimple/marks.h"
#include "plugin/gimple/statements.h"

#include <tree-ssa.h>

/* Its header needs one that GCC does not install. */
extern int have_insn_for(rtx_code, machine_mode);

namespace era
{
namespace
{

const size_t MAX_SLICE = 128;

/* In instructions. */
const unsigned SIMPLE_TEST_COST = 2, REMAINDER_TEST_COST = 8;

/* If one of GCC's statements has this number by chance, it is merely not used. */
const unsigned GUARD_UID = ~0U;

bool is_scalar(tree value)
{
    tree type = TREE_TYPE(value);
    return (INTEGRAL_TYPE_P(type) || POINTER_TYPE_P(type)) && TYPE_PRECISION(type) <= 64;
}

bool target_divides(machine_mode mode)
{
    bool with_remainder = false;
#ifdef HAVE_divmodsi4
    with_remainder |= mode == SImode && HAVE_divmodsi4;
#endif
#ifdef HAVE_divmoddi4
    with_remainder |= mode == DImode && HAVE_divmoddi4;
#endif
    return known_le(GET_MODE_BITSIZE(mode), static_cast<unsigned>(BITS_PER_WORD)) &&
           (with_remainder || have_insn_for(DIV, mode));
}

/* GCC builds a product of two words from those of one. */
bool target_multiplies(machine_mode mode)
{
#ifdef HAVE_umulsidi3
    if (mode == DImode && HAVE_umulsidi3)
        mode = SImode;
#endif
    return have_insn_for(MULT, mode);
}

/* A power of two takes shifts. Any other divisor may take the target's
 * division, at least in code that GCC thinks cold. */
bool needs_no_library(tree_code code, tree type, tree right)
{
    machine_mode mode = TYPE_PRECISION(type) <= 32 ? SImode : TYPE_MODE(type);
    if (TREE_CODE(right) == INTEGER_CST && integer_pow2p(right))
        return true;
    return code == MULT_EXPR ? target_multiplies(mode) : target_divides(mode);
}

/* The variable that a load reads a fixed part of, or null. */
tree variable_read_by(const gassign *load)
{
    poly_int64 offset = 0;
    poly_int64 size = 0;
    poly_int64 extent = 0;
    bool is_reversed = false;
    tree base =
        get_ref_base_and_extent(gimple_assign_rhs1(load), &offset, &size, &extent, &is_reversed);
    return DECL_P(base) && DECL_SIZE(base) && tree_fits_shwi_p(DECL_SIZE(base)) &&
                   known_eq(size, extent) &&
                   known_subrange_p(offset, size, 0, tree_to_shwi(DECL_SIZE(base)))
               ? base
               : NULL_TREE;
}

/* GNAT sets the bounds of every array, in a record with the fields LB0, UB0 and so on. */
bool is_bound_of_ada_array(tree place)
{
    tree name = TREE_CODE(place) == COMPONENT_REF ? DECL_NAME(TREE_OPERAND(place, 1)) : NULL_TREE;
    const char *text = name ? IDENTIFIER_POINTER(name) : "";
    return (text[0] == 'L' || text[0] == 'U') && text[1] == 'B' && ISDIGIT(text[2]) &&
           is_fortran_or_ada(cfun);
}

/* The pointer through which a load reads a member, or null. */
tree pointer_to_record_read_by(const gassign *load)
{
    tree place = gimple_assign_rhs1(load);
    if (TREE_CODE(place) != COMPONENT_REF || TREE_OPERAND(place, 2) ||
        gimple_has_volatile_ops(load))
        return NULL_TREE;
    tree record = TREE_OPERAND(place, 0);
    if (TREE_CODE(record) != MEM_REF || !integer_zerop(TREE_OPERAND(record, 1)))
        return NULL_TREE;
    tree pointer = TREE_OPERAND(record, 0);
    return TYPE_MAIN_VARIANT(TREE_TYPE(TREE_TYPE(pointer))) == TYPE_MAIN_VARIANT(TREE_TYPE(record))
               ? pointer
               : NULL_TREE;
}

/* The function's own static chain, or the link from one frame to the next. */
bool points_to_frame(tree pointer)
{
    if (!pointer || TREE_CODE(pointer) != SSA_NAME || !is_fortran_or_ada(cfun))
        return false;
    if (SSA_NAME_IS_DEFAULT_DEF(pointer))
        return cfun->static_chain_decl && SSA_NAME_VAR(pointer) == cfun->static_chain_decl;
    gassign *link = assignment_to(pointer);
    tree frame = link ? pointer_to_record_read_by(link) : NULL_TREE;
    tree name = frame ? DECL_NAME(TREE_OPERAND(gimple_assign_rhs1(link), 1)) : NULL_TREE;
    return name && id_equal(name, "__chain") && points_to_frame(frame);
}

/* In a frame, GCC keeps the address of each aggregate parameter, under that parameter's name. */
bool points_to_outer_parameter(tree pointer)
{
    gassign *load = pointer ? assignment_to(pointer) : nullptr;
    if (!load || !points_to_frame(pointer_to_record_read_by(load)))
        return false;
    tree member = TREE_OPERAND(gimple_assign_rhs1(load), 1);
    for (tree outer = decl_function_context(cfun->decl); outer;
         outer = decl_function_context(outer))
        for (tree parameter = DECL_ARGUMENTS(outer); parameter; parameter = DECL_CHAIN(parameter))
            if (DECL_NAME(parameter) == DECL_NAME(member) &&
                AGGREGATE_TYPE_P(TREE_TYPE(parameter)) &&
                TREE_TYPE(member) == TYPE_POINTER_TO(TREE_TYPE(parameter)))
                return true;
    return false;
}

/* GNAT passes an array as a record of two pointers. That to the bounds is always valid. */
bool reads_outer_bounds_pointer(const gassign *load)
{
    tree name = load && points_to_outer_parameter(pointer_to_record_read_by(load))
                    ? DECL_NAME(TREE_OPERAND(gimple_assign_rhs1(load), 1))
                    : NULL_TREE;
    return name && id_equal(name, "P_BOUNDS");
}

/* GCC runs a load that cannot fault ahead of the source. And it copies an aggregate by loading each
 * member, set or not, into a variable of its own making. A static scalar is always set. */
bool may_read_unset_bits(gassign *load)
{
    tree place = gimple_assign_rhs1(load);
    tree variable = SSA_NAME_VAR(gimple_assign_lhs(load));
    if (is_bound_of_ada_array(place) || points_to_frame(gimple_assign_lhs(load)) ||
        points_to_outer_parameter(gimple_assign_lhs(load)) || reads_outer_bounds_pointer(load))
        return false;
    if (gimple_could_trap_p(load))
        return variable && DECL_ARTIFICIAL(variable);
    return !DECL_P(place) || !is_global_var(place);
}

bool names_missing_symbol(gimple *statement)
{
    for (unsigned i = 1; is_gimple_assign(statement) && i < gimple_num_ops(statement); i++)
        if (may_be_missing(gimple_op(statement, i)))
            return true;
    return false;
}

/* GCC may have made the parameter of a member of an aggregate. */
bool is_made_up_parameter(tree name)
{
    return SSA_NAME_IS_DEFAULT_DEF(name) && DECL_ARTIFICIAL(SSA_NAME_VAR(name)) &&
           !points_to_frame(name);
}

/* In `has && length == 77` the length may be unset. The two bounds of one value are set together.
 */
bool passes_on_reliance(const gassign *user)
{
    tree_code code = gimple_assign_rhs_code(user);
    if ((code != BIT_AND_EXPR && code != BIT_IOR_EXPR) ||
        CONSTANT_CLASS_P(gimple_assign_rhs2(user)))
        return code != COND_EXPR;
    gassign *first = computation_of(gimple_assign_rhs1(user));
    gassign *second = computation_of(gimple_assign_rhs2(user));
    if (!is_comparison(first) || !is_comparison(second))
        return false;
    for (tree name : names_used_by(first))
        if (contains(names_used_by(second), name))
            return true;
    return false;
}

/* Those behind the tests that are not defined for all operands, and not yet relied on. */
std::vector<gassign *> partial_operations(const std::vector<gassign *> &tests)
{
    std::vector<tree> tested;
    tested.reserve(tests.size());
    for (gassign *test : tests)
        tested.push_back(gimple_assign_lhs(test));
    auto comes_first = [&](basic_block user) {
        return dominated_by_p(CDI_DOMINATORS, gimple_bb(tests.front()), user);
    };
    std::vector<gassign *> found;
    for (tree name : slice_of(tested, SIZE_MAX, is_computation)) {
        gassign *step = computation_of(name);
        tree_code kind = step ? gimple_assign_rhs_code(step) : ERROR_MARK;
        bool shifts = (kind == LSHIFT_EXPR || kind == RSHIFT_EXPR) &&
                      TREE_CODE(gimple_assign_rhs2(step)) == SSA_NAME;
        if (kind != EXACT_DIV_EXPR && !shifts)
            continue;
        std::vector<basic_block> users = blocks_that_rely_on(name);
        if (std::none_of(users.begin(), users.end(), comes_first))
            found.push_back(step);
    }
    return found;
}

gassign *build_count_test(const gassign *shift, gimple_seq *code)
{
    tree count = gimple_assign_rhs2(shift);
    tree type =
        build_nonstandard_integer_type(std::max<unsigned>(TYPE_PRECISION(TREE_TYPE(count)), 8), 1);
    gassign *test = gimple_build_assign(
        make_ssa_name(boolean_type_node), LT_EXPR, gimple_convert(code, type, count),
        build_int_cst(type, TYPE_PRECISION(TREE_TYPE(gimple_assign_lhs(shift)))));
    gimple_seq_add_stmt(code, test);
    return test;
}

gassign *build_remainder_test(const gassign *division, gimple_seq *code)
{
    tree whole = gimple_assign_rhs1(division);
    tree divisor = gimple_assign_rhs2(division);
    tree type = TREE_TYPE(whole);
    /* GCC would take the exact quotient for the one that a remainder needs. */
    if (!integer_pow2p(divisor)) {
        gasm *barrier = build_mark(MARK_BARRIER, whole);
        gimple_seq_add_stmt(code, barrier);
        whole = result_of_mark(barrier);
    }
    tree rest = make_ssa_name(type);
    gimple_seq_add_stmt(code,
                        integer_pow2p(divisor)
                            ? gimple_build_assign(rest, BIT_AND_EXPR, whole,
                                                  wide_int_to_tree(type, wi::to_wide(divisor) - 1))
                            : gimple_build_assign(rest, TRUNC_MOD_EXPR, whole, divisor));
    gassign *test =
        gimple_build_assign(make_ssa_name(boolean_type_node), EQ_EXPR, rest, build_zero_cst(type));
    gimple_seq_add_stmt(code, test);
    return test;
}

} // namespace

void mark_as_guard_code(gimple *statement)
{
    gimple_set_uid(statement, GUARD_UID);
}

bool is_guard_code(const gimple *statement)
{
    return gimple_uid(statement) == GUARD_UID;
}

bool may_be_missing(tree operand)
{
    tree base =
        get_base_address(TREE_CODE(operand) == ADDR_EXPR ? TREE_OPERAND(operand, 0) : operand);
    return base && VAR_OR_FUNCTION_DECL_P(base) && DECL_EXTERNAL(base) && !is_fortran_or_ada(cfun);
}

bool may_load_invalid_value(const gassign *load)
{
    tree place = gimple_assign_rhs1(load);
    return INTEGRAL_TYPE_P(TREE_TYPE(place)) && !type_has_mode_precision_p(TREE_TYPE(place)) &&
           !(TREE_CODE(place) == COMPONENT_REF && DECL_BIT_FIELD(TREE_OPERAND(place, 1)));
}

bool is_harmless_operation(const gassign *assignment)
{
    tree_code code = gimple_assign_rhs_code(assignment);
    for (unsigned i = 0; i < gimple_num_ops(assignment); i++)
        if (!is_scalar(gimple_op(assignment, i)) || may_be_missing(gimple_op(assignment, i)))
            return false;
    tree type = TREE_TYPE(gimple_assign_lhs(assignment));
    tree right = gimple_assign_rhs2(assignment);
    if (INTEGRAL_TYPE_P(type) && TYPE_OVERFLOW_TRAPS(type))
        return false;
    switch (code) {
    case SSA_NAME:
    case INTEGER_CST:
    case ADDR_EXPR:
    CASE_CONVERT:
    case PLUS_EXPR:
    case MINUS_EXPR:
    case POINTER_PLUS_EXPR:
    case POINTER_DIFF_EXPR:
    case NEGATE_EXPR:
    case ABS_EXPR:
    case ABSU_EXPR:
    case MIN_EXPR:
    case MAX_EXPR:
    case BIT_NOT_EXPR:
    case BIT_AND_EXPR:
    case BIT_IOR_EXPR:
    case BIT_XOR_EXPR:
    case LT_EXPR:
    case LE_EXPR:
    case GT_EXPR:
    case GE_EXPR:
    case EQ_EXPR:
    case NE_EXPR:
        return true;
    case LSHIFT_EXPR:
    case RSHIFT_EXPR:
        return TREE_CODE(right) == INTEGER_CST
                   ? wi::ltu_p(wi::to_widest(right), TYPE_PRECISION(type))
                   : TYPE_PRECISION(type) <= static_cast<unsigned>(BITS_PER_WORD);
    case MULT_EXPR:
        return needs_no_library(code, type, right);
    case TRUNC_DIV_EXPR:
    case EXACT_DIV_EXPR:
    case FLOOR_DIV_EXPR:
    case TRUNC_MOD_EXPR:
    case FLOOR_MOD_EXPR:
        return TREE_CODE(right) == INTEGER_CST && tree_int_cst_sgn(right) > 0 &&
               needs_no_library(code, type, right);
    default:
        return false;
    }
}

bool is_harmless_load(const gassign *load)
{
    tree variable = variable_read_by(load);
    return variable && !gimple_has_volatile_ops(load) &&
           names_used_by(const_cast<gassign *>(load)).empty() &&
           (TREE_CODE(variable) == PARM_DECL ||
            (VAR_P(variable) && is_global_var(variable) && !DECL_WEAK(variable) &&
             !DECL_THREAD_LOCAL_P(variable) && !DECL_HARD_REGISTER(variable)));
}

bool reads_enclosing_frame(const gassign *load)
{
    tree pointer = pointer_to_record_read_by(load);
    return points_to_frame(pointer) || reads_outer_bounds_pointer(load) ||
           (pointer && is_bound_of_ada_array(gimple_assign_rhs1(load)) &&
            reads_outer_bounds_pointer(assignment_to(pointer)));
}

bool find_doubtful_sources(tree value, std::vector<tree> &sources)
{
    std::vector<tree> slice = slice_of({value}, MAX_SLICE, is_computation_or_phi);
    for (tree name : slice) {
        gassign *load =
            gimple_assign_load_p(SSA_NAME_DEF_STMT(name)) ? assignment_to(name) : nullptr;
        if (ssa_undefined_value_p(name, false) || (load && may_load_invalid_value(load)))
            return false;
        if ((load && may_read_unset_bits(load)) || names_missing_symbol(SSA_NAME_DEF_STMT(name)) ||
            is_made_up_parameter(name))
            sources.push_back(name);
    }
    if (slice.size() >= MAX_SLICE)
        sources.push_back(value);
    return true;
}

std::vector<basic_block> blocks_that_rely_on(tree value)
{
    std::vector<basic_block> blocks;
    std::vector<tree> derived(1, value);
    for (size_t next = 0; next < derived.size() && next < MAX_SLICE; next++) {
        use_operand_p use = nullptr;
        imm_use_iterator uses;
        FOR_EACH_IMM_USE_FAST(use, uses, derived[next]) {
            gimple *user = USE_STMT(use);
            if (is_gimple_debug(user) || is_guard_code(user))
                continue;
            if (is_a<gcond *>(user) || classify_check(user) || gimple_assign_load_p(user))
                blocks.push_back(gimple_bb(user));
            if (is_computation(user) && passes_on_reliance(as_a<gassign *>(user)) &&
                !contains(derived, gimple_assign_lhs(user)))
                derived.push_back(gimple_assign_lhs(user));
        }
    }
    std::sort(blocks.begin(), blocks.end(),
              [](basic_block a, basic_block b) { return a->index < b->index; });
    blocks.erase(std::unique(blocks.begin(), blocks.end()), blocks.end());
    return blocks;
}

unsigned cost_of_operand_tests(const std::vector<gassign *> &tests)
{
    unsigned cost = 0;
    for (gassign *step : partial_operations(tests))
        cost += gimple_assign_rhs_code(step) == EXACT_DIV_EXPR &&
                        !integer_pow2p(gimple_assign_rhs2(step))
                    ? REMAINDER_TEST_COST
                    : SIMPLE_TEST_COST;
    return cost;
}

bool can_test_operands(const std::vector<gassign *> &tests)
{
    for (gassign *step : partial_operations(tests)) {
        if (!is_harmless_operation(step))
            return false;
        for (tree name : names_used_by(step))
            if (SSA_NAME_OCCURS_IN_ABNORMAL_PHI(name))
                return false;
    }
    return true;
}

std::vector<gassign *> test_operands(const std::vector<gassign *> &tests)
{
    std::vector<gassign *> added;
    for (gassign *step : partial_operations(tests)) {
        gimple_seq code = nullptr;
        bool divides = gimple_assign_rhs_code(step) == EXACT_DIV_EXPR;
        added.push_back((divides ? build_remainder_test : build_count_test)(step, &code));
        gimple_stmt_iterator at =
            gsi_for_stmt(precedes_in_block(tests.front(), step) ? step : tests.front());
        gsi_insert_seq_before(&at, code, GSI_SAME_STMT);
    }
    return added;
}

/* Two copies of an asm must not define one symbol, by a label or a directive. And GCC's
 * if-conversion would lose a label whose address is taken. */
bool can_be_copied(gimple *statement)
{
    if (auto *label = dyn_cast<glabel *>(statement))
        return !FORCED_LABEL(gimple_label_label(label));
    auto *code = dyn_cast<gasm *>(statement);
    return !code || !strpbrk(gimple_asm_string(code), ":.=");
}

} // namespace era
