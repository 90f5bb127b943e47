"""The plain kernel: each line of the recursion on dense NumPy matrices."""

import numpy as np

from msreach.engine.products import WitnessProduct
from msreach.engine.recursion import Call
from msreach.graph import NONE, Bools, Ints


class PlainKernel:
    """Cells are rows of (source, vertex, predecessor), all three as positions in the order."""

    leaf_size = 1

    def __init__(self, E: Bools, S: Ints, product: WitnessProduct) -> None:
        """E is the ordered adjacency matrix of a DAG, and S its distinct sources, ascending."""
        self.E, self.S, self.product = E, S, product
        self.source_edges = E[S]  # [row, v]: an input edge or a shortcut leads from the source to v
        self.R = np.zeros(self.source_edges.shape, bool)  # [row, v]: the source reaches v
        self.P = np.full(self.source_edges.shape, NONE, np.int32)  # [row, v]: the vertex before v

    def solve_leaf(self, call: Call) -> Ints:
        v = call.lo
        self.R[:, v] = self.source_edges[:, v]
        sources = self.S[self.R[:, v]]
        self.P[self.R[:, v], v] = sources
        return np.column_stack([sources, np.full_like(sources, v), sources])

    def multiply(self, call: Call) -> Ints:
        V_l, V_r = slice(call.lo, call.mid), slice(call.mid, call.hi)
        W = self.product(self.R[:, V_l], self.E[V_l, V_r])
        rows, columns = np.nonzero(W != NONE)
        return np.column_stack([self.S[rows], call.mid + columns, call.lo + W[rows, columns]])

    def add_shortcuts(self, Z: Ints) -> Ints:
        shortcuts = Z[~self.source_edges[self._at(Z)]]
        self.source_edges[self._at(shortcuts)] = True
        return shortcuts

    def repair(self, shortcuts: Ints) -> Ints:
        self.P[self._at(shortcuts)] = shortcuts[:, 2]
        return shortcuts

    def _at(self, cells: Ints) -> tuple[Ints, Ints]:
        return np.searchsorted(self.S, cells[:, 0]).astype(np.int32), cells[:, 1]
