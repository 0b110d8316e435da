#pragma once

#include <stddef.h>

/* A checksum of the tokens in a text, which is followed by a zero byte. */
unsigned long scan(const unsigned char *text, size_t length);
