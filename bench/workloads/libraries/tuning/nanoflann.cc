// nanoflann: build a k-d tree of points, and find each one's neighbours. argv[1] = rounds.
#include "../rng.h"
#include <array>
#include <cstdio>
#include <nanoflann.hpp>
#include <vector>

struct Cloud {
    std::vector<std::array<float, 3>> points;

    size_t kdtree_get_point_count() const
    {
        return points.size();
    }
    float kdtree_get_pt(size_t point, size_t axis) const
    {
        return points[point][axis];
    }
    template <class Box> bool kdtree_get_bbox(Box &) const
    {
        return false;
    }
};

using Distance = nanoflann::L2_Simple_Adaptor<float, Cloud>;
using Tree = nanoflann::KDTreeSingleIndexAdaptor<Distance, Cloud, 3>;

int main(int, char **argv)
{
    Cloud cloud;
    cloud.points.resize(4000);
    for (auto &point : cloud.points)
        for (float &coordinate : point)
            coordinate = rnd() % 1000;
    unsigned long sum = 0;
    for (int round = atoi(argv[1]); round > 0; round--) {
        const Tree tree(3, cloud);
        for (const auto &point : cloud.points) {
            uint32_t nearest[5];
            float distances[5];
            const size_t found = tree.knnSearch(point.data(), 5, nearest, distances);
            sum = sum * 31 + nearest[found - 1];
        }
    }
    printf("%lu\n", sum);
}
