#include "domain/print/json.h"

#include <stdio.h>
#include <string.h>

/* The length of the character's encoding, or 0 if that is not valid UTF-8. */
static unsigned encoded_length(const unsigned char *bytes)
{
    static const uint32_t least[] = {0, 0, 0x80, 0x800, 0x10000};
    if (bytes[0] < 0x80)
        return 1;
    if (bytes[0] < 0xc0 || bytes[0] >= 0xf8)
        return 0;
    unsigned length = bytes[0] < 0xe0 ? 2 : bytes[0] < 0xf0 ? 3 : 4;
    uint32_t code = bytes[0] & (0x7fU >> length);
    for (unsigned i = 1; i < length; i++) {
        if ((bytes[i] & 0xc0) != 0x80)
            return 0;
        code = code << 6 | (bytes[i] & 0x3f);
    }
    bool is_surrogate = code >= 0xd800 && code <= 0xdfff;
    return code >= least[length] && code <= 0x10ffff && !is_surrogate ? length : 0;
}

void era_append_json_string(era_text *text, const char *string)
{
    era_append(text, "\"");
    for (const unsigned char *at = (const unsigned char *)string; *at;) {
        unsigned length = encoded_length(at);
        char piece[sizeof "\\udc80"] = {0};
        if (!length || *at < ' ')
            (void)snprintf(piece, sizeof piece, "\\u%s%02x", length ? "00" : "dc", *at);
        else if (*at == '"' || *at == '\\')
            (void)snprintf(piece, sizeof piece, "\\%c", *at);
        else
            memcpy(piece, at, length);
        era_append(text, piece);
        at += length ? length : 1;
    }
    era_append(text, "\"");
}
