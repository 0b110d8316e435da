#include "kernels.h"

#include <queue>

// The distance of each node from the source, or -1.
std::vector<int> breadth_first(const Graph &graph, int source)
{
    std::vector<int> distance(graph.size(), -1);
    std::queue<int> pending;
    distance[source] = 0;
    pending.push(source);
    while (!pending.empty()) {
        int node = pending.front();
        pending.pop();
        for (int next : graph[node]) {
            if (distance[next] < 0) {
                distance[next] = distance[node] + 1;
                pending.push(next);
            }
        }
    }
    return distance;
}
