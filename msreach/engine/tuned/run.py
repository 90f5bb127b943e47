"""The four stages in a row, compiled. The recursion is the one that small graphs use."""

import numpy as np

from msreach.engine.recursion import Call, Observer, direachability, unobserved
from msreach.engine.solution import Solution
from msreach.engine.tuned.contraction import Contraction, contract
from msreach.engine.tuned.dense import DenseKernel
from msreach.engine.tuned.expansion import expand
from msreach.engine.tuned.kernel import TunedKernel
from msreach.engine.tuned.sparse import SparseKernel
from msreach.graph import Graph, Ints, Numerals

# From this share of all n² pairs on, the bit matrix is no larger than the edge lists, and faster.
_DENSE_FROM = 1 / 32


def choose_kernel(graph: Graph) -> type[TunedKernel]:
    return DenseKernel if graph.m >= _DENSE_FROM * graph.n**2 else SparseKernel


def run_tuned(
    contraction: Contraction,
    sources: Ints,
    kernel_type: type[TunedKernel] | None = None,
    leaf_size: int | None = None,
    observe: Observer[int] = unobserved,
) -> Solution:
    """Stages 3 and 4. The kernel and the leaf size change the speed, never the answer."""
    graph, sources = contraction.graph, np.array(sources, np.int32)
    S, row_of = _distinct(contraction.component[sources])
    kernel = (kernel_type or choose_kernel(graph))(contraction, S, len(sources))
    kernel.leaf_size = leaf_size or kernel.leaf_size
    if graph.n:
        direachability(Call(0, contraction.count), kernel, observe)
    W = kernel.W
    del kernel  # its bits make room for the trees of the expansion
    R, P = expand(contraction, sources, row_of, W)
    # Each vertex's cells lie together in memory, as they were written. Transposing copies nothing.
    return Solution(graph, sources, contraction.component, R.T, P.T)


def _distinct(components: Ints) -> tuple[Ints, Ints]:
    """The distinct values in order of first appearance, and where each given value is among them."""
    _, first, inverse = np.unique(components, return_index=True, return_inverse=True)
    appearances = np.sort(first)
    return components[appearances], np.searchsorted(appearances, first[inverse]).astype(np.int32)


def exercise_every_kernel() -> None:
    """Call each compiled function with each type that it ever gets."""
    contraction = contract(Graph.from_arrays(Numerals(10), [0, 1], [1, 0]))
    for kernel_type, source_count in (DenseKernel, 10), (SparseKernel, 10), (SparseKernel, 1):
        run_tuned(contraction, np.arange(source_count, dtype=np.int32), kernel_type)
