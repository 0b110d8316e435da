#include "domain/text.h"

#include "domain/alloc.h"

#include <stdlib.h>
#include <string.h>

void era_append(era_text *text, const char *string)
{
    uint32_t length = (uint32_t)strlen(string);
    text->characters = era_grow(text->characters, &text->capacity, text->length + length + 1, 1);
    memcpy(text->characters + text->length, string, length + 1);
    text->length += length;
}

void era_append_unsigned(era_text *text, era_uint value)
{
    char digits[sizeof "340282366920938463463374607431768211455"];
    char *first = digits + sizeof digits - 1;
    *first = '\0';
    do {
        *--first = (char)('0' + (int)(value % 10));
        value /= 10;
    } while (value);
    era_append(text, first);
}

void era_append_integer(era_text *text, era_int value)
{
    if (value < 0)
        era_append(text, "-");
    era_append_unsigned(text, value < 0 ? -(era_uint)value : (era_uint)value);
}

const char *era_string(const era_text *text)
{
    return text->characters ? text->characters : "";
}

void era_text_release(era_text *text)
{
    free(text->characters);
    *text = (era_text){0};
}

bool era_is_compound(const char *string)
{
    int nesting = 0;
    for (; *string && (nesting || *string != ' '); string++)
        nesting += (*string == '(' || *string == '[') - (*string == ')' || *string == ']');
    return *string;
}
