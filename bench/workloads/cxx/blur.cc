#include "kernels.h"

void blur(const Image &in, Image &out)
{
    const int width = in.width;
    const int height = in.height;
    for (int y = 1; y < height - 1; ++y) {
        for (int x = 1; x < width - 1; ++x) {
            int at = y * width + x;
            int sum = 4 * in.pixels[at] + in.pixels[at - 1] + in.pixels[at + 1] +
                      in.pixels[at - width] + in.pixels[at + width];
            out.pixels[at] = static_cast<std::uint8_t>(sum / 8);
        }
    }
}
