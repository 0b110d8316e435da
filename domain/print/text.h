/* A string that grows. A zeroed one is empty. */
#ifndef ERA_TEXT_H
#define ERA_TEXT_H

#include "domain/number.h"

typedef struct era_text {
    char *characters;
    uint32_t length, capacity;
} era_text;

void era_append(era_text *text, const char *string);
void era_append_unsigned(era_text *text, era_uint value);
void era_append_integer(era_text *text, era_int value);
/* Appends a list whose items `separator` parts, less the items that repeat an earlier one. */
void era_append_distinct(era_text *text, const char *list, const char *separator);

const char *era_string(const era_text *text);
void era_text_release(era_text *text);

/* Whether an expression needs brackets to be an operand: it has a space outside all brackets. */
bool era_is_compound(const char *string);

#endif
