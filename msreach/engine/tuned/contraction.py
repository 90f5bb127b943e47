"""Stages 1 and 2 in one depth-first search, which finishes the components in reverse topological order."""

from dataclasses import dataclass

import numpy as np

from msreach.engine.tuned.compiler import ONE, at, compiled, prefetch
from msreach.graph import Bools, Graph, Ints

_UNSEEN = 0
_FINISHED = np.iinfo(np.int32).max
_PREFETCHED = 16  # successors of each vertex


@dataclass(frozen=True)
class Contraction:
    """A component is known by its position in the topological order."""

    graph: Graph
    component: Ints  # [v]: the component of input vertex v
    root: Ints  # [c]: its lowest vertex

    @classmethod
    def from_positions(cls, graph: Graph, component: Ints) -> "Contraction":
        root = np.empty(component.max(initial=-1) + 1, np.int32)
        _find_roots(component, root)
        return cls(graph, component, root)

    @property
    def count(self) -> int:
        return len(self.root)

    def sizes(self) -> Ints:
        """[c]: how many vertices it has."""
        return np.diff(self.members()[1])

    def members(self) -> tuple[Ints, Ints]:
        """All vertices, sorted by component: those of c are members[first[c]:first[c + 1]], ascending."""
        members, first = np.empty(self.graph.n, np.int32), np.zeros(self.count + 1, np.int32)
        _sort_by_component(self.component, members, first)
        return members, first


def contract(graph: Graph) -> Contraction:
    return Contraction.from_positions(graph, _positions(graph))


def _positions(graph: Graph) -> Ints:
    low = np.full(graph.n, _UNSEEN, np.int32)
    stack, next_edge = np.empty(graph.n, np.int32), np.empty(graph.n, np.int32)
    last_label = _label_components(
        graph.indptr, graph.indices, low, stack, next_edge, np.empty(graph.n, bool)
    )
    low -= last_label
    return low


@compiled
def _label_components(
    indptr: Ints, indices: Ints, low: Ints, stack: Ints, next_edge: Ints, leads: Bools
) -> int:
    """Tarjan's algorithm in Pearce's one-array form, without recursion. Returns the last label given.

    low[v] is the earliest visit that v is known to lead back to. Once v's component is finished it is
    the component's label, counting down from _FINISHED and so above every visit.
    stack[:depth] is the search path. For each vertex on it, next_edge is where to go on, and
    `leads` says that it is still the first of its component. stack[waiting:] are the vertices that
    the search has left, but whose component is not finished.
    """
    n = len(low)
    visits, label, depth, waiting = 0, _FINISHED, 0, n
    for start in range(n - 1, -1, -1):
        w = start
        while depth or low[w] == _UNSEEN:
            if low[at(w)] == _UNSEEN:  # step down to w
                visits += 1
                low[at(w)] = visits
                stack[depth], next_edge[depth], leads[depth] = w, indptr[at(w)], True
                depth += 1
                for k in range(indptr[at(w)], min(indptr[at(w + 1)], indptr[at(w)] + _PREFETCHED)):
                    prefetch(low, indices[at(k)])  # on a sparse graph, the search mostly waits for memory
                    prefetch(indices, indptr[at(indices[at(k)])])
            top = at(depth - 1)
            v = at(stack[top])
            e, end, low_v = at(next_edge[top]), at(indptr[v + ONE]), low[v]
            while e < end and low[at(indices[e])] >= low_v:  # most edges tell nothing new
                e += ONE
            if e < end:
                w, next_edge[top] = indices[e], e  # this edge is read again after w's own search
                if low[at(w)] != _UNSEEN:
                    low[v], leads[top] = low[at(w)], False
                continue
            depth -= 1
            if leads[top]:
                label -= 1
                low[v] = label
                while waiting < n and low[stack[waiting]] >= low_v:
                    low[stack[waiting]] = label
                    waiting += 1
            else:
                waiting -= 1
                stack[waiting] = v
    return label


@compiled
def _find_roots(component: Ints, root: Ints) -> None:
    for v in range(len(component) - 1, -1, -1):
        root[component[v]] = v


@compiled
def _sort_by_component(component: Ints, members: Ints, first: Ints) -> None:
    for c in component:
        first[c] += 1
    for c in range(1, len(first)):
        first[c] += first[c - 1]
    for v in range(len(component) - 1, -1, -1):  # each group fills from its end
        first[component[v]] -= 1
        members[first[component[v]]] = v
