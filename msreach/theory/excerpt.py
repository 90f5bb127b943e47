"""A part of a large graph that is small enough for an experiment."""

from collections.abc import Sequence
from itertools import chain

from msreach.graph import Graph


def nearest_to(graph: Graph, sources: Sequence[int], most: int) -> Graph:
    """The graph induced on the first `most` vertices that a BFS from all sources meets.

    Where the sources reach fewer, the graph's first vertices make up the number.
    """
    met = dict.fromkeys(sources[:most])
    queue = list(met)
    for u in queue:
        new = [v for v in graph.successors(u)[: 2 * most].tolist() if v not in met][: most - len(met)]
        met |= dict.fromkeys(new)
        queue += new
    chosen = list(dict.fromkeys(chain(met, range(min(most, graph.n)))))[:most]
    return graph.subgraph(sorted(chosen))
