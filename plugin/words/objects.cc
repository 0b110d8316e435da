#include "plugin/words/objects.h"

#include "plugin/words/dialect.h"

namespace era
{
namespace
{

/* One selection: a member, or else an element. */
struct step {
    tree member;
    std::string index;
};

struct path {
    std::string root;
    bool is_through_pointer = false, is_dummy = false;
    std::vector<step> steps;
};

/* What libstdc++ calls the members that its accessors yield. */
const std::map<std::string, const char *> accessors = {
    {"_M_start", ".data()"},         {"_M_p", ".data()"},
    {"_M_ptr", ".data()"},           {"_M_str", ".data()"},
    {"_M_data", ".data()"},          {"_M_len", ".size()"},
    {"_M_string_length", ".size()"}, {"_M_size", ".size()"},
    {"_M_extent_value", ".size()"},  {"_M_node_count", ".size()"},
    {"_M_element_count", ".size()"}, {"_M_current", ""},
    {"_M_engaged", ".has_value()"},  {"_M_head_impl", ".get()"}};

std::string name_of(const step &selection)
{
    return selection.member && DECL_NAME(selection.member)
               ? IDENTIFIER_POINTER(DECL_NAME(selection.member))
               : "";
}

era_int size_of(tree type)
{
    return type && COMPLETE_TYPE_P(type) ? int_size_in_bytes(type) : 0;
}

bool is_like(tree type, tree wanted)
{
    return AGGREGATE_TYPE_P(wanted)
               ? TYPE_MAIN_VARIANT(type) == TYPE_MAIN_VARIANT(wanted) ||
                     (TYPE_CANONICAL(type) && TYPE_CANONICAL(type) == TYPE_CANONICAL(wanted))
               : !AGGREGATE_TYPE_P(type) && size_of(type) == size_of(wanted);
}

/* Finds the part at an offset, where GCC has dropped the way to it. */
bool descend(tree type, era_int offset, tree wanted, std::vector<step> &steps)
{
    if (!offset && is_like(type, wanted))
        return true;
    if (TREE_CODE(type) == ARRAY_TYPE && size_of(TREE_TYPE(type)) > 0 && offset >= 0) {
        era_int each = size_of(TREE_TYPE(type));
        tree first = TYPE_DOMAIN(type) ? TYPE_MIN_VALUE(TYPE_DOMAIN(type)) : NULL_TREE;
        if (first && !tree_fits_shwi_p(first))
            return false;
        steps.push_back(
            {NULL_TREE, integer_text(offset / each + (first ? tree_to_shwi(first) : 0))});
        return descend(TREE_TYPE(type), offset % each, wanted, steps);
    }
    size_t count = steps.size();
    for (tree member = TREE_CODE(type) == RECORD_TYPE ? TYPE_FIELDS(type) : NULL_TREE; member;
         member = DECL_CHAIN(member)) {
        if (TREE_CODE(member) != FIELD_DECL || DECL_BIT_FIELD(member) ||
            !DECL_FIELD_OFFSET(member) || !tree_fits_shwi_p(DECL_FIELD_OFFSET(member)))
            continue;
        era_int inside = offset - int_byte_position(member);
        steps.push_back({member, ""});
        if (inside >= 0 && inside < size_of(TREE_TYPE(member)) &&
            descend(TREE_TYPE(member), inside, wanted, steps))
            return true;
        steps.resize(count);
    }
    return false;
}

std::string without_data(const std::string &pointer)
{
    const std::string suffix = ".data()";
    size_t length = pointer.size() - std::min(pointer.size(), suffix.size());
    return pointer.substr(length) == suffix ? pointer.substr(0, length) : pointer;
}

/* The object that a pointer, with the offset, points into. */
path path_through(tree reference, const value_reader &read)
{
    tree pointer = TREE_OPERAND(reference, 0);
    tree variable = TREE_CODE(pointer) == SSA_NAME ? SSA_NAME_VAR(pointer) : NULL_TREE;
    sum address = read(pointer);
    address.constant += wi::to_wide(TREE_OPERAND(reference, 1)).to_shwi();
    auto base = std::find_if(address.terms.begin(), address.terms.end(),
                             [](const sum::term &part) { return part.factor == 1; });
    if (base == address.terms.end())
        return {unnamed, false, false, {}};
    std::string name = base->name;
    address.terms.erase(base);
    for (tree type : {TREE_TYPE(TREE_TYPE(pointer)),
                      TREE_TYPE(TREE_TYPE(TREE_OPERAND(reference, 1))), TREE_TYPE(reference)}) {
        path found;
        sum index = address;
        era_int size = size_of(type);
        era_int offset = size > 0 ? index.constant - era_floor_divide(index.constant, size) * size
                                  : index.constant;
        index.constant -= offset;
        bool is_first = index.is_constant() && !index.constant && without_data(name) == name;
        if ((!is_first && !index.divide(size)) ||
            !descend(type, offset, TREE_TYPE(reference), found.steps))
            continue;
        bool is_implied =
            current_dialect() >= DIALECT_FORTRAN || TREE_CODE(TREE_TYPE(pointer)) == REFERENCE_TYPE;
        found.root = is_first && name[0] == '&' ? name.substr(1)
                     : is_first                 ? name
                     : current_dialect() >= DIALECT_FORTRAN || name[0] == '&'
                         ? unnamed
                         : element_text(without_data(name), index.text());
        found.is_through_pointer = is_first && name[0] != '&' && !is_implied;
        found.is_dummy = variable && TREE_CODE(variable) == PARM_DECL;
        return found;
    }
    return {unnamed, false, false, {}};
}

path path_to(tree reference, const value_reader &read)
{
    if (TREE_CODE(reference) == MEM_REF && TREE_CODE(TREE_OPERAND(reference, 0)) == ADDR_EXPR) {
        tree whole = TREE_OPERAND(TREE_OPERAND(reference, 0), 0);
        path found = path_to(whole, read);
        if (!descend(TREE_TYPE(whole), wi::to_wide(TREE_OPERAND(reference, 1)).to_shwi(),
                     TREE_TYPE(reference), found.steps))
            found.root = unnamed;
        return found;
    }
    if (TREE_CODE(reference) == MEM_REF)
        return path_through(reference, read);
    if (TREE_CODE(reference) != COMPONENT_REF && TREE_CODE(reference) != ARRAY_REF)
        return {TREE_CODE(reference) == VIEW_CONVERT_EXPR ? read(TREE_OPERAND(reference, 0)).text()
                : DECL_P(reference) || CONSTANT_CLASS_P(reference) ? read(reference).text()
                                                                   : unnamed,
                false,
                false,
                {}};
    path found = path_to(TREE_OPERAND(reference, 0), read);
    tree selector = TREE_OPERAND(reference, 1);
    found.steps.push_back(TREE_CODE(reference) == COMPONENT_REF
                              ? step{selector, ""}
                              : step{NULL_TREE, read(selector).text()});
    return found;
}

/* The variables of enclosing subprograms, and the members of `this`, go by their own names. */
bool is_implied(const std::string &object)
{
    return object == "CHAIN" || object == "FRAME" || object == "__closure" ||
           (object == "this" && current_dialect() == DIALECT_CXX);
}

std::string member_text(const std::string &object, bool is_through_pointer, std::string member)
{
    if (object == "__closure" && !member.compare(0, 2, "__"))
        member.erase(0, 2);
    if (is_implied(object))
        return member == "__chain" ? object : member;
    const char *link = is_through_pointer ? "->" : current_dialect() == DIALECT_FORTRAN ? "%" : ".";
    return operand_text(object) + link + member;
}

sum read_container(const std::string &object, const step &last)
{
    std::string name = name_of(last);
    if (accessors.count(name))
        return sum(object + accessors.at(name));
    tree type = TREE_TYPE(last.member);
    if ((name != "_M_finish" && name != "_M_end_of_storage") || !POINTER_TYPE_P(type))
        return sum(std::string(unnamed));
    return sum(object + ".data()")
        .add(sum(object + (name == "_M_finish" ? ".size()" : ".capacity()")),
             size_of(TREE_TYPE(type)));
}

/* The steps from `at` on lie within a descriptor. Its elements count from an offset. */
sum read_descriptor(const std::string &array, const path &way, size_t at)
{
    std::string last = name_of(way.steps.back());
    if (way.steps.size() != at + 3 || (last != "ubound" && last != "lbound") ||
        !ISDIGIT(way.steps[at + 1].index[0]))
        return sum(std::string(unnamed));
    return sum(fortran_bound(last == "ubound", array, std::stoi(way.steps[at + 1].index) + 1,
                             way.is_dummy && !at));
}

bool is_descriptor_part(const step &selection)
{
    tree name = selection.member ? TYPE_IDENTIFIER(DECL_CONTEXT(selection.member)) : NULL_TREE;
    return current_dialect() == DIALECT_FORTRAN && name &&
           !strncmp(IDENTIFIER_POINTER(name), "array", strlen("array")) &&
           ISDIGIT(IDENTIFIER_POINTER(name)[strlen("array")]);
}

/* GNAT's LB0, UB0 and so on. */
std::string attribute_for(const std::string &member)
{
    if (member.size() != 3 || !strchr("LU", member[0]) || member[1] != 'B' || !ISDIGIT(member[2]))
        return "";
    return std::string(member[0] == 'L' ? "'First" : "'Last") +
           (member[2] == '0' ? "" : " (" + std::to_string(member[2] - '0' + 1) + ")");
}

} // namespace

sum read_reference(tree reference, const value_reader &read)
{
    path way = path_to(reference, read);
    std::string text = way.root;
    bool is_pointer = way.is_through_pointer;
    for (size_t at = 0; at < way.steps.size(); at++) {
        const step &next = way.steps[at];
        std::string name = name_of(next);
        bool is_ada = current_dialect() == DIALECT_ADA;
        if (is_descriptor_part(next))
            return read_descriptor(text, way, at);
        if (next.member &&
            (name.empty() || name == "_M_elems" ||
             (is_ada && (name == "P_BOUNDS" || name == "P_ARRAY" || name == "_parent"))))
            continue;
        std::string whole = is_pointer ? "(*" + operand_text(text) + ")" : text;
        if (!name.compare(0, 3, "_M_"))
            return way.steps.back().member ? read_container(whole, way.steps.back())
                                           : sum(std::string(unnamed));
        if (is_ada && !attribute_for(name).empty())
            return sum(text + attribute_for(name));
        /* Fortran's elements are counted from zero here, and through all dimensions. */
        if (!next.member && current_dialect() == DIALECT_FORTRAN)
            return sum(std::string(unnamed));
        text = next.member ? member_text(text, is_pointer,
                                         name == "__chain" ? name : declared_name(next.member))
                           : element_text(whole, next.index);
        is_pointer = false;
    }
    return sum(is_pointer ? "*" + operand_text(text) : text);
}

std::string pointer_text(sum address, tree type)
{
    auto base = std::find_if(address.terms.begin(), address.terms.end(),
                             [](const sum::term &part) { return part.factor == 1; });
    if (base == address.terms.end())
        return address.is_constant() ? address.text() : unnamed;
    sum elements(base->name);
    address.terms.erase(base);
    if (address.is_constant() && !address.constant)
        return elements.text();
    return address.divide(std::max<era_int>(size_of(TREE_TYPE(type)), 1)) &&
                   elements.text()[0] != '&'
               ? elements.add(address).text()
               : unnamed;
}

} // namespace era
