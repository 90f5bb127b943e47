"""What lies between two vertices of a large graph, cut down to a size that can be stepped through."""

import numpy as np
from scipy.sparse import csgraph

from msreach.errors import InputError
from msreach.graph import Graph, Ints


def between(graph: Graph, source: int, target: int, most: int) -> list[int]:
    """The vertices of the shortest routes from the source to the target, each route whole."""
    out, before = csgraph.dijkstra(graph.adjacency, indices=source, unweighted=True, return_predecessors=True)
    back, after = csgraph.dijkstra(
        graph.adjacency.T, indices=target, unweighted=True, return_predecessors=True
    )
    ends = f"from {graph.names[source]!r} to {graph.names[target]!r}"
    if np.isinf(out[target]):
        raise InputError(f"No path leads {ends}, so nothing lies between them.")
    if out[target] >= most:
        raise InputError(f"The shortest path {ends} has {out[target] + 1:,.0f} vertices, more than {most}.")

    route_length = out + back
    kept = set(_way(before, target))
    for v in np.argsort(route_length, kind="stable")[: 4 * most].tolist():
        if route_length[v] < 2 * most:
            wider = kept.union(_way(before, v), _way(after, v))
            kept = wider if len(wider) <= most else kept
    return sorted(kept)


def _way(tree: Ints, v: int) -> list[int]:
    """From v to the root of a search tree."""
    way = [v]
    while tree[way[-1]] >= 0:
        way.append(int(tree[way[-1]]))
    return way
