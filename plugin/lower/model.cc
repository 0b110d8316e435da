#include "plugin/lower/model.h"

#include <real.h>

namespace era
{
namespace
{

era_aliasing may_alias(void *host, const era_statement *writer, const era_access *access)
{
    auto *m = static_cast<model *>(host);
    return m->memory.may_clobber(m->writers[writer - m->flow.statements.at], *access);
}

/* GCC's folder declines whatever would raise a flag or depend on the rounding mode. */
era_constant fold_application(void *host, uint32_t symbol, era_constant a, era_constant b)
{
    auto *m = static_cast<model *>(host);
    symbol_info info = m->symbols[symbol];
    if (!info.entity || !TYPE_P(info.entity))
        return 0;
    tree first = m->constant_tree(a, NULL_TREE);
    tree second = b ? m->constant_tree(b, NULL_TREE) : NULL_TREE;
    if (!first || (b && !second) || TREE_CODE_LENGTH(info.code) != (b ? 2 : 1))
        return 0;
    tree result = b ? fold_binary(info.code, info.entity, first, second)
                    : fold_unary(info.code, info.entity, first);
    bool is_number = result && CONSTANT_CLASS_P(result) && !TREE_OVERFLOW_P(result) &&
                     (TREE_CODE(result) != REAL_CST || !real_isnan(TREE_REAL_CST_PTR(result)));
    era_constant folded = is_number ? m->constant_of(result) : 0;
    return folded && m->context.constants.entries[folded].type == m->type_of(info.entity) ? folded
                                                                                          : 0;
}

} // namespace

tree integer_tree(tree type, era_uint bits)
{
    const HOST_WIDE_INT words[] = {static_cast<HOST_WIDE_INT>(bits),
                                   static_cast<HOST_WIDE_INT>(bits >> 64)};
    return wide_int_to_tree(type, wide_int::from(wide_int::from_array(words, 2, ERA_MAX_PRECISION),
                                                 TYPE_PRECISION(type), UNSIGNED));
}

model::model(function *fun, era_level level)
    : fun(fun), context(), flow(), memory(flow), sites(1), values(1)
{
    era_context_init(&context, level);
    era_flow_init(&flow);
    context.fold_application = fold_application;
    flow.may_alias = may_alias;
    context.host = flow.host = this;
}

model::~model()
{
    era_flow_release(&flow);
    era_context_release(&context);
}

era_type model::type_of(tree type)
{
    if (SCALAR_FLOAT_TYPE_P(type))
        return era_opaque_type(opaque_types.number(TYPE_MODE(type), 0));
    return era_integer_type(TYPE_PRECISION(type), !POINTER_TYPE_P(type) && !TYPE_UNSIGNED(type));
}

era_constant model::real_constant(tree value)
{
    tree type = TREE_TYPE(value);
    if (real_isnan(TREE_REAL_CST_PTR(value)))
        return 0;
    if (!HONOR_SIGNED_ZEROS(type) && real_zerop(value))
        value = build_zero_cst(type);
    long image[4] = {};
    real_to_target(image, TREE_REAL_CST_PTR(value), TYPE_MODE(type));
    auto pack = [&image](int at) {
        return static_cast<uint64_t>(image[at + 1]) << 32 | static_cast<uint32_t>(image[at]);
    };
    uint32_t number = real_numbers.number(TYPE_MODE(type), pack(0), pack(2));
    reals.resize(real_numbers.size());
    reals[number] = value;
    return era_intern(&context.constants, type_of(type), number);
}

era_constant model::constant_of(tree value)
{
    if (!CONSTANT_CLASS_P(value) || !is_supported_type(TREE_TYPE(value)))
        return 0;
    if (TREE_CODE(value) == REAL_CST)
        return real_constant(value);
    if (TREE_CODE(value) != INTEGER_CST)
        return 0;
    auto number = wi::to_widest(value);
    era_uint bits =
        static_cast<era_uint>(number.elt(1)) << 64 | static_cast<uint64_t>(number.elt(0));
    return era_intern(&context.constants, type_of(TREE_TYPE(value)), bits);
}

/* With no type given, an integer gets one of its own precision and sign. */
tree model::constant_tree(era_constant constant, tree type) const
{
    const era_constant_data &data = context.constants.entries[constant];
    if (!era_is_integer(data.type)) {
        tree real = reals[static_cast<size_t>(data.bits)];
        return type ? build_real(type, TREE_REAL_CST(real)) : real;
    }
    if (!type)
        type = build_nonstandard_integer_type(era_precision(data.type), !era_is_signed(data.type));
    return integer_tree(type, data.bits);
}

uint32_t model::symbol_of(tree entity, tree_code code, uintptr_t detail)
{
    uintptr_t identity = entity && TYPE_P(entity) ? type_of(entity) : word(entity);
    uint32_t symbol = symbol_numbers.number(identity, code, detail);
    if (symbol == symbols.size())
        symbols.push_back({entity, code});
    return symbol;
}

uint32_t model::add_site(gimple *statement, int index)
{
    sites.push_back({statement, index});
    return sites.size() - 1;
}

} // namespace era
