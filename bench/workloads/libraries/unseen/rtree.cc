// Boost.Geometry: fill an R-tree, and search it. argv[1] = rounds.
#include "../rng.h"
#include <boost/geometry/geometries/box.hpp>
#include <boost/geometry/geometries/point.hpp>
#include <boost/geometry/index/rtree.hpp>
#include <boost/geometry/strategies/strategies.hpp>
#include <cstdio>
#include <cstdlib>
#include <vector>

namespace geometry = boost::geometry;
typedef geometry::model::point<float, 2, geometry::cs::cartesian> point;
typedef geometry::model::box<point> box;

static point random_point()
{
    auto x = static_cast<float>(rnd() % 10000);
    return {x, static_cast<float>(rnd() % 10000)};
}

int main(int, char **argv)
{
    unsigned long sum = 0;
    for (int round = atoi(argv[1]); round > 0; round--) {
        geometry::index::rtree<point, geometry::index::quadratic<16>> tree;
        for (int i = 0; i < 5000; i++)
            tree.insert(random_point());
        for (int i = 0; i < 2000; i++) {
            point at = random_point();
            box around(at, point(at.get<0>() + 500, at.get<1>() + 500));
            std::vector<point> found;
            tree.query(geometry::index::intersects(around), std::back_inserter(found));
            tree.query(geometry::index::nearest(at, 4), std::back_inserter(found));
            sum = sum * 31 + found.size();
        }
    }
    printf("%lu\n", sum);
}
