"""Counted work. The unit that both sides share is an edge read: one look at one edge.

BFS reads an edge once for each source that comes to it. The recursion reads every edge to contract and
order, each edge between components once for every 64 rows of R, and each edge inside a component twice.
These are the steps of the algorithms, not the instructions of any one kernel.
"""

from dataclasses import dataclass

import numpy as np

from msreach.engine.recursion import Call
from msreach.engine.solution import Solution
from msreach.graph import Bools, Graph, Ints, Numerals

ROWS_PER_READ = 64  # the bits of a machine word
TREES = 2  # the expansion grows an out-tree and an in-tree in each component


@dataclass(frozen=True)
class Products:
    count: int = 0
    cells: int = 0  # of the matrices Z
    ands: int = 0  # that the schoolbook method would spend on those cells

    def plus(self, call: Call, rows: int) -> "Products":
        cells = rows * (call.hi - call.mid)
        return Products(self.count + 1, self.cells + cells, self.ands + cells * (call.mid - call.lo))


@dataclass(frozen=True)
class Work:
    bfs_reads: int
    recursion_reads: int
    products: Products


def reads_per_edge(rows: int) -> int:
    return -(-rows // ROWS_PER_READ)


def inside_cycles(graph: Graph, component: Ints) -> Bools:
    """[e]: the edge joins two vertices of one component."""
    tails, heads = graph.edge_arrays()
    return (component[tails] == component[heads]) & (tails != heads)


def counted_run(graph: Graph, sources: Ints) -> tuple[Solution, Work]:
    """Run the tuned engine, as the experiment times it, and count what it and BFS do."""
    from msreach.engine.tuned.contraction import contract  # only now is numba imported
    from msreach.engine.tuned.run import run_tuned

    calls: list[Call] = []

    def observe(kind: str, call: Call, cells: object) -> None:
        if kind == "product":
            calls.append(call)

    solution = run_tuned(contract(graph), sources, observe=observe)
    rows = len(np.unique(solution.component[sources]))
    products = Products()
    for call in calls:
        products = products.plus(call, rows)
    return solution, Work(_bfs_reads(solution), _recursion_reads(graph, solution.component, rows), products)


def _bfs_reads(solution: Solution) -> int:
    """A search reads the edges of every vertex that it reaches, and of its source in any case."""
    R, sources = solution.R, solution.sources
    degree = np.diff(solution.graph.indptr).astype(np.int64)
    off_cycles = sources[~R[np.arange(len(sources)), sources]]
    return int(R.sum(axis=0) @ degree + degree[off_cycles].sum())


def _recursion_reads(graph: Graph, component: Ints, rows: int) -> int:
    c, d = (component[ends] for ends in graph.edge_arrays())
    condensed = Graph.from_arrays(Numerals(graph.n), c[c != d], d[c != d])
    return graph.m + condensed.m * reads_per_edge(rows) + TREES * int(inside_cycles(graph, component).sum())
