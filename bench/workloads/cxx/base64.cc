#include "kernels.h"

// Encodes the whole groups of three bytes.
std::string base64(const std::string &data)
{
    static const std::string digits =
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    std::string out(data.size() / 3 * 4, '=');
    std::size_t o = 0;
    for (std::size_t i = 0; i + 2 < data.size(); i += 3) {
        unsigned group = static_cast<unsigned char>(data[i]) << 16 |
                         static_cast<unsigned char>(data[i + 1]) << 8 |
                         static_cast<unsigned char>(data[i + 2]);
        out[o++] = digits[group >> 18];
        out[o++] = digits[group >> 12 & 63];
        out[o++] = digits[group >> 6 & 63];
        out[o++] = digits[group & 63];
    }
    return out;
}
