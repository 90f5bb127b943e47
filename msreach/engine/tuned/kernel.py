"""What the dense and the sparse kernel share: lines 4, 5 and 7 of the recursion in one pass.

The plain kernel forms all of Z, keeps the cells that are not source edges yet, and later copies their
witnesses into P. These kernels have one bit for each cell, `reached`, which starts as the source edges
and ends as R. A product looks only at cells whose bit is still 0, so every bit that it sets is a
shortcut. It goes through V_l in order, so the vertex that sets a bit is the smallest witness. No later
call touches a cell whose bit is set, so the witness can go to its final place at once.
"""

from abc import ABC, abstractmethod

import numpy as np

from msreach.engine.recursion import Call
from msreach.engine.tuned.compiler import WORD, compiled
from msreach.engine.tuned.contraction import Contraction
from msreach.graph import NONE, Ints


class TunedKernel(ABC):
    """The recursion's cells are just counted here: an observer is told how many were set."""

    leaf_size = WORD
    # [root of c, row]: the input vertex from which the row's source enters component c, or NONE.
    # It has the size of the whole answer, so that expansion can turn it into P where it lies.
    W: Ints

    @abstractmethod
    def __init__(self, contraction: Contraction, S: Ints, width: int) -> None:
        """S holds the sources' distinct components, one for each row. W gets at least `width` columns."""

    @abstractmethod
    def follow_edges(self, tails: Call, heads: Call) -> int:
        """Add R[:, tails] × E[tails → heads] to R[:, heads], tail after tail, and count the new cells."""

    def solve_leaf(self, call: Call) -> int:
        """A leaf is a whole range: each vertex is final by the time its own edges are followed."""
        return self.follow_edges(call, call)

    def multiply(self, call: Call) -> int:
        return self.follow_edges(Call(call.lo, call.mid), Call(call.mid, call.hi))

    def add_shortcuts(self, Z: int) -> int:
        return Z

    def repair(self, shortcuts: int) -> int:
        return shortcuts


def no_witnesses(contraction: Contraction, width: int) -> Ints:
    """A new W. Vertices that are not roots are left unwritten until expansion."""
    W = np.empty((contraction.graph.n, width), np.int32)
    _clear_roots(contraction.component, contraction.root, W)
    return W


@compiled
def _clear_roots(component: Ints, root: Ints, W: Ints) -> None:
    for v in range(len(W)):
        if root[component[v]] == v:
            for row in range(W.shape[1]):
                W[v, row] = NONE
