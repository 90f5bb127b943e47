"""Checks an answer without any of the engine's code, and accepts every valid P."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
from scipy.sparse import csgraph

from msreach.engine.solution import Solution
from msreach.graph import NONE, Bools, Graph, Ints


@dataclass(frozen=True)
class Verdict:
    cells: int  # how many were checked
    fault: str | None = None  # the first thing found wrong

    @property
    def ok(self) -> bool:
        return self.fault is None


def verify(solution: Solution, rows: Iterable[int] | None = None) -> Verdict:
    """Check R against a plain search, and P as a tree of real edges: in all rows, or in those given."""
    graph, R, P = solution.graph, solution.R, solution.P
    if not R.shape == P.shape == (len(solution.sources), graph.n):
        return Verdict(0, "R and P need one row for each source and one column for each vertex.")
    adjacency = graph.adjacency.astype(np.float64)  # what SciPy's search would convert to every time
    cells = 0
    for row in range(len(R)) if rows is None else rows:
        s = int(solution.sources[row])
        visited = csgraph.breadth_first_order(adjacency, s, return_predecessors=False)
        reached = np.zeros(graph.n, bool)
        reached[graph.adjacency[visited].indices] = True  # at least one edge, so s only by a cycle
        cells += graph.n
        if fault := _fault_in_row(graph, s, reached, R[row], P[row]):
            return Verdict(cells, f"Source {graph.names[s]}: {fault}.")
    return Verdict(cells)


def _fault_in_row(graph: Graph, s: int, reached: Bools, R: Bools, P: Ints) -> str | None:
    if (wrong := reached != R).any():
        v = int(wrong.argmax())
        return f"a search {'reaches' if reached[v] else 'does not reach'} {graph.names[v]}, but R disagrees"
    if (wrong := np.where(R, (P < 0) | (graph.n <= P), P != NONE)).any():
        return f"P and R disagree about {graph.names[int(wrong.argmax())]}"
    targets = np.flatnonzero(R)
    if not len(targets):
        return None
    if (wrong := ~graph.adjacency[P[targets], targets]).any():
        v = int(targets[wrong.argmax()])
        return f"P uses {graph.names[P[v]]} → {graph.names[v]}, which is not an edge"
    # Pointer doubling: after log n rounds every walk along P has stopped at s, or never will.
    ancestor = np.where(R, P, np.arange(graph.n))
    ancestor[s] = s
    for _ in range(graph.n.bit_length()):
        ancestor = ancestor[ancestor]
    if (wrong := ancestor[P[targets]] != s).any():
        return f"following P back from {graph.names[targets[wrong.argmax()]]} never arrives at the source"
    return None
