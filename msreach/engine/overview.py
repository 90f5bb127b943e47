"""The top of the recursion, for graphs too large to step through."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from msreach.engine.recursion import Call
from msreach.engine.solution import Solution
from msreach.engine.stages import is_large, run_plain
from msreach.graph import Graph, Ints
from msreach.limits import check_result_size


@dataclass(frozen=True)
class TopCall:
    """A call that split: V_l is [lo, mid) and V_r is [mid, hi), as positions in the order."""

    lo: int
    mid: int
    hi: int
    level: int  # 0 for the top call
    edges: int  # the 1s of its block E[V_l → V_r]
    shortcuts: int  # how many it added; sources in the same component count once


@dataclass(frozen=True, eq=False)
class Overview:
    solution: Solution  # the same as `solve` gives
    components: int
    calls: list[TopCall]  # each before its halves; none where there is at most one component
    # [i, j]: the edges of the condensed graph from bin i to bin j. Component c lies in bin
    # c * len(grid) // components. With fewer components than bins, each has a bin of its own.
    grid: NDArray[np.int64]


def overview(graph: Graph, sources: Ints, depth: int = 4, bins: int = 128) -> Overview:
    """Solve, and note what the calls on the top `depth` levels did."""
    check_result_size(len(sources), graph.n)
    watcher = _Watcher(depth)
    if is_large(graph, sources):
        from msreach.engine.tuned.contraction import contract
        from msreach.engine.tuned.run import run_tuned

        contraction = contract(graph)
        leaf_size = max(1, contraction.count >> depth)  # so that those levels split
        solution = run_tuned(contraction, sources, leaf_size=leaf_size, observe=watcher.observe)
    else:
        solution = run_plain(graph, sources, observe=watcher.observe).solution

    count = int(solution.component.max(initial=-1)) + 1
    tails, heads = _condensed_edges(graph, solution.component, count)
    calls = []
    for call, level in watcher.levels.items():
        leaving = heads[slice(*np.searchsorted(tails, [call.lo, call.mid]))]
        edges = np.count_nonzero((call.mid <= leaving) & (leaving < call.hi))
        calls.append(TopCall(call.lo, call.mid, call.hi, level, int(edges), watcher.shortcuts[call]))
    bins = min(bins, count)
    bin_of = np.arange(count) * bins // max(count, 1)
    grid = np.bincount(bin_of[tails] * bins + bin_of[heads], minlength=bins * bins)
    return Overview(solution, count, calls, grid.reshape(bins, bins))


class _Watcher:
    def __init__(self, depth: int) -> None:
        self.depth, self.level = depth, 0
        self.levels: dict[Call, int] = {}
        self.shortcuts: dict[Call, int] = {}

    def observe(self, kind: str, call: Call, cells: int | Ints | None) -> None:
        """The plain kernel lists its cells, and the tuned ones count them."""
        if kind == "split":
            if self.level < self.depth:
                self.levels[call] = self.level
            self.level += 1
        elif kind == "join":
            self.level -= 1
        elif kind == "shortcuts" and call in self.levels and cells is not None:
            self.shortcuts[call] = cells if isinstance(cells, int) else len(cells)


def _condensed_edges(graph: Graph, component: Ints, count: int) -> tuple[Ints, Ints]:
    """One edge for each pair of components that an input edge joins, sorted by tail."""
    tails, heads = (component[ends] for ends in graph.edge_arrays())
    pairs = np.sort((tails.astype(np.int64) * count + heads)[tails != heads])
    pairs = pairs[np.diff(pairs, prepend=-1) != 0]
    return (pairs // max(count, 1)).astype(np.int32), (pairs % max(count, 1)).astype(np.int32)
