"""Stage 4: open the components again, turning P on components into P on the input's vertices."""

from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from msreach.engine.condensation import Condensation
from msreach.graph import NONE, Graph, Ints


@dataclass(frozen=True)
class Expansion:
    out_tree: Ints  # [v]: the vertex before v on the way from its component's root
    in_tree: Ints  # [v]: the vertex after v on the way to its component's root
    entry: Ints  # [row, c]: the vertex at which the source enters component c, or NONE
    P: Ints  # [row, v]


def expand(graph: Graph, condensation: Condensation, sources: Ints, condensed_P: Ints) -> Expansion:
    """Row i of condensed_P belongs to the component of sources[i]."""
    component = condensation.component
    tails, heads = graph.edge_arrays()
    inner = component[tails] == component[heads]
    roots = [members[0] for members in condensation.members]
    out_tree = _bfs_forest(graph.n, roots, tails[inner], heads[inner])
    in_tree = _bfs_forest(graph.n, roots, heads[inner], tails[inner])
    inner_in_neighbour = np.full(graph.n, NONE, np.int32)
    entered, first_edge = np.unique(heads[inner], return_index=True)
    inner_in_neighbour[entered] = tails[inner][first_edge]

    # Each source enters each component that it reaches by one edge (a, b).
    a, b = np.full_like(condensed_P, NONE), np.full_like(condensed_P, NONE)
    rows, reached = np.nonzero(condensed_P != NONE)
    kept = condensation.kept[condensed_P[rows, reached], reached]
    a[rows, reached], b[rows, reached] = tails[kept], heads[kept]
    # Its own component it enters at itself, if a cycle or a self-loop leads back there.
    rows = np.flatnonzero(inner_in_neighbour[sources] != NONE)
    s = sources[rows]
    a[rows, component[s]], b[rows, component[s]] = inner_in_neighbour[s], s

    P = np.where(b[:, component] != NONE, out_tree, NONE).astype(np.int32)
    rows, reached = np.nonzero(b != NONE)
    before, v = a[rows, reached], b[rows, reached]
    while len(rows):  # all walks from b to a root at once, one edge a round
        P[rows, v] = before
        onward = in_tree[v] != NONE
        rows, before, v = rows[onward], v[onward], in_tree[v[onward]]
    return Expansion(out_tree, in_tree, b, P)


def _bfs_forest(n: int, roots: list[int], tails: Ints, heads: Ints) -> Ints:
    """Each vertex's BFS parent, found by one search from an extra vertex n that leads to every root."""
    if not len(tails):
        return np.full(n, NONE, np.int32)
    ends = np.r_[tails, [n] * len(roots)].astype(np.int32), np.r_[heads, roots].astype(np.int32)
    edges = sparse.csr_array((np.ones(len(ends[0])), ends), shape=(n + 1, n + 1))
    parent = csgraph.breadth_first_order(edges, n)[1][:n]
    return np.where(parent == n, NONE, parent).astype(np.int32)
