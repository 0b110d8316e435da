#include "kernels.h"

void histogram(const std::vector<int> &samples, int bin_width, std::vector<int> &bins)
{
    for (int sample : samples)
        ++bins[sample / bin_width];
}
