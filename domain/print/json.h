/* JSON strings, from text that may be any bytes. */
#ifndef ERA_JSON_H
#define ERA_JSON_H

#include "domain/print/text.h"

/* Appends the string with its quotes. A byte that is not part of valid UTF-8, as in a Latin-1 file
 * name, is written as the lone surrogate U+DC00 + byte, from which a reader can restore it. */
void era_append_json_string(era_text *text, const char *string);

#endif
