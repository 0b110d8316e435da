// Boost.Graph: Dijkstra, strong components, Kruskal on a random graph. argv[1] = rounds.
#include "rng.h"
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/dijkstra_shortest_paths.hpp>
#include <boost/graph/kruskal_min_spanning_tree.hpp>
#include <boost/graph/strong_components.hpp>
#include <cstdio>
using namespace boost;
typedef adjacency_list<vecS, vecS, directedS, no_property, property<edge_weight_t, int>> G;
int main(int, char **argv)
{
    const int n = 10000;
    G g(n);
    for (int i = 0; i < 6 * n; i++) {
        int a = rnd() % n, b = rnd() % n, w = 1 + rnd() % 100;
        add_edge(a, b, w, g);
    }
    unsigned long sum = 0;
    for (int r = atoi(argv[1]); r > 0; r--) {
        std::vector<int> d(n), c(n);
        std::vector<G::vertex_descriptor> p(n);
        for (int s = 0; s < 4; s++) {
            dijkstra_shortest_paths(g, r * 4 + s, predecessor_map(p.data()).distance_map(d.data()));
            for (int x : d)
                sum = sum * 31 + x;
        }
        sum += strong_components(g, make_iterator_property_map(c.begin(), get(vertex_index, g)));
        std::vector<G::edge_descriptor> tree;
        kruskal_minimum_spanning_tree(g, std::back_inserter(tree));
        sum += tree.size();
    }
    printf("%lu\n", sum);
}
