"""The four stages in a row."""

from collections.abc import Sized
from dataclasses import dataclass

import numpy as np

from msreach.engine.condensation import Condensation, condense
from msreach.engine.expansion import Expansion, expand
from msreach.engine.plain import PlainKernel
from msreach.engine.products import WitnessProduct, smallest_witnesses
from msreach.engine.recursion import Call, Observer, direachability, unobserved
from msreach.engine.solution import Solution
from msreach.graph import NONE, Graph, Ints
from msreach.limits import MAX_STEPPED_VERTICES, MAX_TRACED_VERTICES, check_limit, check_result_size

_MOST_PLAIN_VERTICES = 1024
_MOST_PLAIN_CELLS = 1 << 16


@dataclass(frozen=True)
class PlainRun:
    condensation: Condensation
    expansion: Expansion
    solution: Solution


def solve(graph: Graph, sources: Ints, product: WitnessProduct | None = None) -> Solution:
    """R and P for the given vertex numbers. Without a product, the witnesses are the smallest."""
    check_result_size(len(sources), graph.n)
    if product is None and is_large(graph, sources):
        from msreach.engine.tuned.contraction import contract  # only now is numba imported
        from msreach.engine.tuned.run import run_tuned

        return run_tuned(contract(graph), sources)
    return run_plain(graph, sources, product).solution


def is_large(graph: Graph, sources: Sized) -> bool:
    """Whether `solve` takes the tuned path. Below this, the plain one ends before numba has loaded."""
    if graph.n <= MAX_STEPPED_VERTICES:  # whatever can be stepped through agrees with its trace
        return False
    return graph.n > _MOST_PLAIN_VERTICES or len(sources) * graph.n > _MOST_PLAIN_CELLS


def run_plain(
    graph: Graph, sources: Ints, product: WitnessProduct | None = None, observe: Observer[Ints] = unobserved
) -> PlainRun:
    check_limit(graph.n, MAX_TRACED_VERTICES, "vertices for a traced run or a chosen product")
    condensation = condense(graph)
    S, row_of = np.unique(condensation.component[sources], return_inverse=True)
    kernel = PlainKernel(condensation.E, S, product or smallest_witnesses)
    if graph.n:
        direachability(Call(0, len(condensation.members)), kernel, observe)
    expansion = expand(graph, condensation, sources, kernel.P[row_of])
    solution = Solution(graph, sources, condensation.component, expansion.P != NONE, expansion.P)
    return PlainRun(condensation, expansion, solution)
