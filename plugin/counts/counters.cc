#include "plugin/counts/counters.h"

#include "plugin/gimple/marks.h"
#include "plugin/gimple/statements.h"

#include <memmodel.h>
#include <output.h>
#include <tree-into-ssa.h>
#include <tree-iterator.h>

namespace era
{
namespace
{

/* The unit's block of data. Its own counters serve until the file is mapped, and if that fails. */
const unsigned WORD = 8;
const unsigned SHIFT_AT = 0; /* from its own counters to the file's */
const unsigned SIZE_AT = WORD, COUNTERS_AT = 2 * WORD;

const char BLOCK_NAME[] = "__era_counts", MESSAGE_NAME[] = "__era_counts_message";
const char MESSAGE_START[] = "era: cannot keep the counts in ";

/* The same on every port of Linux. */
const int READ_AND_WRITE = 3, SHARED = 1;

tree block; /* its declaration; it is defined in the assembly only */
const ggc_root_tab roots[] = {{&block, 1, sizeof(tree), gt_ggc_mx_tree_node, gt_pch_nx_tree_node},
                              LAST_GGC_ROOT_TAB};

tree declare_bytes(const char *name)
{
    tree bytes = build_decl(UNKNOWN_LOCATION, VAR_DECL, get_identifier(name),
                            build_array_type(char_type_node, NULL_TREE));
    SET_DECL_ASSEMBLER_NAME(bytes, DECL_NAME(bytes));
    DECL_EXTERNAL(bytes) = TREE_PUBLIC(bytes) = TREE_ADDRESSABLE(bytes) = true;
    DECL_ARTIFICIAL(bytes) = DECL_IGNORED_P(bytes) = DECL_VISIBILITY_SPECIFIED(bytes) = true;
    DECL_VISIBILITY(bytes) = VISIBILITY_HIDDEN;
    SET_DECL_ALIGN(bytes, WORD * BITS_PER_UNIT);
    varpool_node::get_create(bytes);
    return bytes;
}

tree word_at(unsigned offset)
{
    return build2(MEM_REF, sizetype, build_fold_addr_expr(block),
                  build_int_cst(ptr_type_node, offset));
}

tree address_in(tree bytes, size_t offset)
{
    return fold_build_pointer_plus_hwi(build_fold_addr_expr_with_type(bytes, ptr_type_node),
                                       static_cast<HOST_WIDE_INT>(offset));
}

tree call(const char *name, tree result, std::vector<tree> arguments)
{
    std::vector<tree> types(arguments.size());
    std::transform(arguments.begin(), arguments.end(), types.begin(),
                   [](tree argument) { return TREE_TYPE(argument); });
    int count = static_cast<int>(types.size());
    tree callee = build_fn_decl(name, build_function_type_array(result, count, types.data()));
    SET_DECL_ASSEMBLER_NAME(callee, DECL_NAME(callee));
    return build_call_expr_loc_array(UNKNOWN_LOCATION, callee, count, arguments.data());
}

tree sequence(std::initializer_list<tree> steps)
{
    tree list = NULL_TREE;
    for (tree step : steps)
        append_to_statement_list_force(step, &list);
    return list;
}

tree assign(tree target, tree value)
{
    return build2(MODIFY_EXPR, void_type_node, target, value);
}

tree if_equal(tree value, int constant, tree then, tree otherwise)
{
    return build3(
        COND_EXPR, void_type_node,
        build2(EQ_EXPR, boolean_type_node, value, build_int_cst(TREE_TYPE(value), constant)), then,
        otherwise);
}

tree error_number()
{
    return build_fold_indirect_ref(
        call("__errno_location", build_pointer_type(integer_type_node), {}));
}

/* The blocks are allocated first: to write to a hole on a full disk would kill the program. */
tree map_file(tree file, const std::function<tree()> &complain)
{
    tree descriptor = save_expr(call("fileno", integer_type_node, {file}));
    tree start = build_int_cst(long_integer_type_node, 0);
    tree failure = save_expr(
        call("posix_fallocate", integer_type_node, {descriptor, start, word_at(SIZE_AT)}));
    tree mapped = save_expr(
        call("mmap", sizetype,
             {null_pointer_node, word_at(SIZE_AT), build_int_cst(integer_type_node, READ_AND_WRITE),
              build_int_cst(integer_type_node, SHARED), descriptor, start}));
    tree shift = build2(MINUS_EXPR, sizetype, mapped,
                        fold_convert(sizetype, address_in(block, COUNTERS_AT)));
    return if_equal(failure, 0, if_equal(mapped, -1, complain(), assign(word_at(SHIFT_AT), shift)),
                    sequence({assign(error_number(), failure), complain()}));
}

/* A call of the library's would reach the unit's own. */
const char *name_taken_by_unit()
{
    for (const char *name : {"fopen", "fileno", "posix_fallocate", "mmap", "perror", "fclose"}) {
        symtab_node *own = symtab_node::get_for_asmname(get_identifier(name));
        if (own && own->definition && !TREE_PUBLIC(own->decl))
            return name;
    }
    return nullptr;
}

void assemble_bytes(const char *name, const std::string &bytes)
{
    assemble_align(WORD * BITS_PER_UNIT);
    assemble_label(asm_out_file, name);
    assemble_string(bytes.data(), static_cast<int>(bytes.size()));
}

} // namespace

void register_counters(const char *plugin_name)
{
    register_callback(plugin_name, PLUGIN_REGISTER_GGC_ROOTS, nullptr,
                      const_cast<ggc_root_tab *>(roots));
}

/* It uses fopen because the flags of open differ between ports. */
void add_counters_constructor()
{
    block = declare_bytes(BLOCK_NAME);
    if (const char *name = name_taken_by_unit()) {
        inform(UNKNOWN_LOCATION,
               "era: the counts of this unit are not kept, since it has its own %qs", name);
        return;
    }
    tree message = declare_bytes(MESSAGE_NAME);
    auto complain = [&] { return call("perror", void_type_node, {address_in(message, 0)}); };
    tree file = save_expr(call(
        "fopen", ptr_type_node,
        {address_in(message, strlen(MESSAGE_START)), build_string_literal(sizeof "a+", "a+")}));
    tree before = save_expr(error_number());
    tree work = sequence(
        {before,
         if_equal(file, 0, complain(),
                  sequence({map_file(file, complain), call("fclose", integer_type_node, {file})})),
         assign(error_number(), before)});
    cgraph_build_static_cdtor('I', if_equal(word_at(SIZE_AT), 0, NULL_TREE, work),
                              MAX_RESERVED_INIT_PRIORITY);
}

void count_before(gimple *statement, unsigned counter)
{
    tree add = builtin_decl_explicit(BUILT_IN_ATOMIC_FETCH_ADD_8);
    if (!add)
        fatal_error(UNKNOWN_LOCATION, "era: this front end has no atomic addition to count with");
    tree shift = make_ssa_name(sizetype);
    tree address = make_ssa_name(ptr_type_node);
    tree own = build_fold_addr_expr(word_at(COUNTERS_AT + WORD * counter));
    gimple *code[] = {gimple_build_assign(shift, word_at(SHIFT_AT)),
                      gimple_build_assign(address, POINTER_PLUS_EXPR, own, shift),
                      gimple_build_call(add, 3, address, build_one_cst(TREE_TYPE(TREE_TYPE(add))),
                                        build_int_cst(integer_type_node, MEMMODEL_RELAXED))};
    gimple_stmt_iterator at = gsi_for_stmt(statement);
    for (gimple *step : code) {
        silence_all(step);
        gsi_insert_before(&at, step, GSI_SAME_STMT);
    }
    mark_virtual_operands_for_renaming(cfun);
}

void mark_count(gimple_stmt_iterator before, unsigned counter)
{
    gsi_insert_before(&before, build_mark(MARK_COUNT, build_int_cst(unsigned_type_node, counter)),
                      GSI_SAME_STMT);
}

void count_at_marks(function *fun)
{
    std::vector<gasm *> marks;
    for_each_statement(fun, [&](gimple *statement) {
        if (is_mark(statement, MARK_COUNT))
            marks.push_back(as_a<gasm *>(statement));
    });
    for (gasm *mark : marks) {
        count_before(mark, TREE_INT_CST_LOW(TREE_VALUE(gimple_asm_input_op(mark, 0))));
        remove_statement(mark);
    }
}

void define_counters(unsigned count, const std::string &path)
{
    if (!block)
        return;
    unsigned char start[COUNTERS_AT] = {};
    native_encode_expr(size_int(size_t{WORD} * count), start + SIZE_AT, WORD);
    switch_to_section(data_section);
    assemble_bytes(MESSAGE_NAME, MESSAGE_START + path + '\0');
    assemble_bytes(BLOCK_NAME, std::string(start, start + COUNTERS_AT));
    if (count)
        assemble_zeros(uint64_t{WORD} * count);
}

} // namespace era
