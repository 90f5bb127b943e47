"""Stage 4, in place: the kernel's W becomes P, with the same trees as engine/expansion.py builds."""

import numpy as np

from msreach.engine.tuned.compiler import at, compiled, find, helper
from msreach.engine.tuned.contraction import Contraction
from msreach.graph import NONE, Bools, Ints


def expand(contraction: Contraction, sources: Ints, row_of: Ints, W: Ints) -> None:
    """sources[i] has the kernel's row row_of[i] ≤ i. Afterwards W[v, i] is the vertex before v."""
    graph, component, root = contraction.graph, contraction.component, contraction.root
    if (row_of != np.arange(len(sources))).any():
        _repeat_shared_rows(root, row_of, W)
    _enter_by_self_loops(graph.indptr, graph.indices, component, root, sources, W)
    if contraction.count == graph.n:
        return
    cyclic = np.zeros(contraction.count, bool)  # [c]: it has more than one vertex
    cyclic[component[root[component] != np.arange(graph.n, dtype=np.int32)]] = True
    queue = np.empty(graph.n - contraction.count + 1, np.int32)  # no component is larger
    in_tree = _enter_own_components(contraction, cyclic, sources, queue, W)
    out_tree = np.full(graph.n, NONE, np.int32)
    _open_components(
        graph.indptr, graph.indices, component, root, cyclic, sources, in_tree, out_tree, queue, W
    )


def _enter_own_components(
    contraction: Contraction, cyclic: Bools, sources: Ints, queue: Ints, W: Ints
) -> Ints:
    """Let each source enter its own component from its first in-neighbour there. Returns the in-trees.

    Both need the edges inside the components turned round, and nothing else does.
    """
    graph, component, root = contraction.graph, contraction.component, contraction.root
    starts = np.zeros(graph.n + 1, np.int32)
    _count_inner_edges(graph.indptr, graph.indices, component, cyclic, starts)
    tails = np.empty(starts[-1], np.int32)
    _reverse_inner_edges(graph.indptr, graph.indices, component, cyclic, starts, tails)
    rows = np.flatnonzero(cyclic[component[sources]])
    W[root[component[sources[rows]]], rows] = tails[starts[sources[rows]]]
    in_tree = np.full(graph.n, NONE, np.int32)
    _grow_in_trees(starts, tails, component, root, cyclic, in_tree, queue)
    return in_tree


@compiled
def _repeat_shared_rows(root: Ints, row_of: Ints, W: Ints) -> None:
    for v in root:
        for row in range(len(row_of) - 1, -1, -1):  # backwards, so that nothing is overwritten unread
            W[at(v), at(row)] = W[at(v), at(row_of[at(row)])]


@compiled
def _enter_by_self_loops(
    indptr: Ints, indices: Ints, component: Ints, root: Ints, sources: Ints, W: Ints
) -> None:
    for row, s in enumerate(sources):
        if _has_edge(indptr, indices, s, s):
            W[root[component[s]], row] = s


@compiled
def _count_inner_edges(indptr: Ints, indices: Ints, component: Ints, cyclic: Bools, ends: Ints) -> None:
    for u in range(len(component)):
        c = component[u]
        if cyclic[c]:
            for e in range(indptr[u], indptr[u + 1]):
                v = at(indices[at(e)])
                ends[v] += component[v] == c
    for w in range(1, len(ends)):
        ends[w] += ends[w - 1]


@compiled
def _reverse_inner_edges(
    indptr: Ints, indices: Ints, component: Ints, cyclic: Bools, ends: Ints, tails: Ints
) -> None:
    """Each list fills from its end, which turns `ends` into the starts."""
    for u in range(len(component) - 1, -1, -1):
        c = component[u]
        if cyclic[c]:
            for e in range(indptr[u], indptr[u + 1]):
                v = at(indices[at(e)])
                if component[v] == c:
                    ends[v] -= 1
                    tails[at(ends[v])] = u


@compiled
def _grow_in_trees(
    starts: Ints, tails: Ints, component: Ints, root: Ints, cyclic: Bools, in_tree: Ints, queue: Ints
) -> None:
    for c in range(len(root)):
        if cyclic[c]:
            _search(starts, tails, component, root[c], in_tree, queue)


@compiled
def _open_components(
    indptr: Ints,
    indices: Ints,
    component: Ints,
    root: Ints,
    cyclic: Bools,
    sources: Ints,
    in_tree: Ints,
    out_tree: Ints,
    queue: Ints,
    P: Ints,
) -> None:
    for c in range(len(root)):
        if not cyclic[c]:
            continue
        members = queue[: _search(indptr, indices, component, root[c], out_tree, queue)]
        entered_from = P[root[c]]
        for v in members[1:]:  # whoever enters the component gets its out-tree
            column, parent = P[v], out_tree[v]
            for row in range(len(sources)):
                column[row] = NONE if entered_from[row] == NONE else parent
        for row in range(len(sources)):  # and the way from its entry to the root, along the in-tree
            a = entered_from[row]
            if a == NONE:
                continue
            v = (
                sources[row]
                if component[a] == c
                else _head_of_kept_edge(indptr, indices, component, a, members)
            )
            P[v, row] = a
            while v != root[c]:
                P[in_tree[v], row] = v
                v = in_tree[v]


@helper
def _search(indptr: Ints, indices: Ints, component: Ints, root: int, parent: Ints, queue: Ints) -> int:
    """BFS inside the root's component. Leaves its members in the queue, and returns their number."""
    parent[root], queue[0] = root, root
    done, size = 0, 1
    while done < size:
        u = queue[done]
        done += 1
        for e in range(indptr[u], indptr[u + 1]):
            v = at(indices[at(e)])
            if parent[v] == NONE and component[v] == component[root]:
                parent[v], queue[size] = u, v
                size += 1
    return size


@helper
def _head_of_kept_edge(indptr: Ints, indices: Ints, component: Ints, a: int, members: Ints) -> int:
    """The lowest member that `a` has an edge to, looked for along the shorter of the two lists."""
    head = len(component)
    if indptr[a + 1] - indptr[a] <= len(members):
        for e in range(indptr[a], indptr[a + 1]):
            if component[indices[e]] == component[members[0]]:
                return indices[e]
    for b in members:
        if b < head and _has_edge(indptr, indices, a, b):
            head = b
    return head


@helper
def _has_edge(indptr: Ints, indices: Ints, u: int, v: int) -> bool:
    return find(indices, np.int64(indptr[u]), np.int64(indptr[u + 1]), v) >= 0
