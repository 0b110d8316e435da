#include "domain/print/text.h"

#include "domain/alloc.h"

#include <stdlib.h>
#include <string.h>

static void append_bytes(era_text *text, const char *bytes, size_t count)
{
    text->characters =
        era_grow(text->characters, &text->capacity, text->length + (uint32_t)count + 1, 1);
    memcpy(text->characters + text->length, bytes, count);
    text->length += (uint32_t)count;
    text->characters[text->length] = '\0';
}

void era_append(era_text *text, const char *string)
{
    append_bytes(text, string, strlen(string));
}

static size_t item_length(const char *item, const char *separator)
{
    const char *end = strstr(item, separator);
    return end ? (size_t)(end - item) : strlen(item);
}

void era_append_distinct(era_text *text, const char *list, const char *separator)
{
    for (const char *item = list;; item += strlen(separator)) {
        size_t length = item_length(item, separator);
        const char *earlier = list;
        while (item_length(earlier, separator) != length || strncmp(earlier, item, length) != 0)
            earlier += item_length(earlier, separator) + strlen(separator);
        if (earlier == item) {
            era_append(text, item == list ? "" : separator);
            append_bytes(text, item, length);
        }
        item += length;
        if (!*item)
            return;
    }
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
