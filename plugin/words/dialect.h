/* How the function's language spells things. Those not listed are told in C's words. */
#ifndef ERA_DIALECT_H
#define ERA_DIALECT_H

#include "plugin/compat/gcc.h"

namespace era
{

enum dialect { DIALECT_C, DIALECT_CXX, DIALECT_FORTRAN, DIALECT_ADA };

dialect current_dialect();

/* For a value that the compiler made, and that no source expression describes. */
extern const char unnamed[];

/* False if the text holds `unnamed`, or a name that only a compiler or a library would use. */
bool is_source_language(const std::string &text);

std::string declared_name(tree declaration);
std::string integer_text(era_int value);
std::string operator_text(tree_code code);
const char *conjunction();
std::string element_text(const std::string &array, const std::string &index);

/* In brackets, if it has an operator. */
std::string operand_text(const std::string &text);

} // namespace era

#endif
