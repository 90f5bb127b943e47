"""Stages 1 and 2: contract the strongly connected components and order them topologically."""

import heapq
from dataclasses import dataclass

import numpy as np
from scipy.sparse import csgraph

from msreach.graph import NONE, Bools, Graph, Ints


@dataclass(frozen=True)
class Condensation:
    """A component is known by its position in the topological order."""

    component: Ints  # [v]: the component of input vertex v
    members: list[list[int]]  # [c]: its vertices, ascending; the first is its root
    kept: Ints  # [c, d]: the number of the input edge that stands for c → d, or NONE

    @property
    def E(self) -> Bools:
        return self.kept != NONE


def condense(graph: Graph) -> Condensation:
    count, label = csgraph.connected_components(graph.adjacency, connection="strong")
    groups: list[list[int]] = [[] for _ in range(count)]
    for v, group in enumerate(label.tolist()):
        groups[group].append(v)

    tails, heads = graph.edge_arrays()
    pairs, first_edge = np.unique(label[tails].astype(np.int64) * count + label[heads], return_index=True)
    kept = np.full((count, count), NONE, np.int32)
    kept.flat[pairs] = first_edge
    np.fill_diagonal(kept, NONE)

    order = _topological_order(kept != NONE, [group[0] for group in groups])
    position = np.argsort(order).astype(np.int32)
    return Condensation(position[label], [groups[c] for c in order], kept[np.ix_(order, order)])


def _topological_order(E: Bools, first_vertex: list[int]) -> list[int]:
    """Kahn's algorithm. Ties go to the first in the input, so a DAG typed in order stays in it."""
    waiting_for = E.sum(axis=0)
    ready = sorted((first_vertex[c], c) for c in np.flatnonzero(waiting_for == 0).tolist())
    order = []
    while ready:
        _, c = heapq.heappop(ready)
        order.append(c)
        waiting_for -= E[c]
        for d in np.flatnonzero(E[c] & (waiting_for == 0)).tolist():
            heapq.heappush(ready, (first_vertex[d], d))
    return order
