"""The sparse kernel: E as lists of in-edges, and R packed so that one edge serves 64 sources at a time."""

import numpy as np

from msreach.engine.recursion import Call
from msreach.engine.tuned.compiler import ONE, WORD, Words, at, compiled, find, lowest_bit, words_for
from msreach.engine.tuned.contraction import Contraction
from msreach.engine.tuned.kernel import TunedKernel, no_witnesses
from msreach.graph import NONE, Ints


class SparseKernel(TunedKernel):
    leaf_size = 1024

    def __init__(self, contraction: Contraction, S: Ints, width: int) -> None:
        graph, self.component, self.root = contraction.graph, contraction.component, contraction.root
        self.starts, self.tails = in_edges(contraction)
        self.W = no_witnesses(contraction, width)
        # [c, row // 64], bit row % 64. With a few sources, whole words would outweigh the answer.
        word = np.uint8 if len(S) <= 8 else np.uint64
        self.reached = np.zeros((contraction.count, words_for(len(S))), word)
        rows = np.argsort(S).astype(np.int32)
        _set_source_edges(
            graph.indptr, graph.indices, self.component, self.root, S[rows], rows, self.reached, self.W
        )

    def follow_edges(self, tails: Call, heads: Call) -> int:
        return _product(
            self.starts, self.tails, self.component, self.root, self.reached, self.W, *tails, *heads
        )


def in_edges(contraction: Contraction) -> tuple[Ints, Ints]:
    """The edges into component d leave the input vertices tails[starts[d]:starts[d + 1]].

    Each list is in topological order. Of several edges between two components, only the first can
    ever set a bit, so that is the one kept in effect.
    """
    graph, component = contraction.graph, contraction.component
    members = contraction.members()[0]
    starts = np.zeros(contraction.count + 1, np.int32)
    _count_in_edges(graph.indptr, graph.indices, component, starts)
    tails = np.empty(starts[-1], np.int32)
    _list_in_edges(graph.indptr, graph.indices, component, members, starts, tails)
    return starts, tails


@compiled
def _count_in_edges(indptr: Ints, indices: Ints, component: Ints, ends: Ints) -> None:
    for a in range(len(component)):
        c = component[a]
        for e in range(indptr[a], indptr[a + 1]):
            d = component[at(indices[at(e)])]
            ends[at(d)] += d != c
    for d in range(1, len(ends)):
        ends[d] += ends[d - 1]


@compiled
def _list_in_edges(
    indptr: Ints, indices: Ints, component: Ints, members: Ints, ends: Ints, tails: Ints
) -> None:
    """Each list fills from its end, which turns `ends` into the starts."""
    for i in range(len(members) - 1, -1, -1):
        a = members[i]
        c = component[a]
        for e in range(indptr[a], indptr[a + 1]):
            d = component[at(indices[at(e)])]
            if d != c:
                ends[at(d)] -= 1
                tails[at(ends[at(d)])] = a


@compiled
def _set_source_edges(
    indptr: Ints, indices: Ints, component: Ints, root: Ints, S: Ints, rows: Ints, reached: Words, W: Ints
) -> None:
    """S is ascending here, and S[i] has the row rows[i]."""
    for a in range(len(component)):
        i = find(S, np.int64(0), len(S), component[a])
        if i < 0:
            continue
        row = rows[i]
        for e in range(indptr[a], indptr[a + 1]):
            d = component[indices[e]]
            if d != S[i] and W[root[d], row] == NONE:
                W[root[d], row] = a
                reached[d, row // WORD] |= ONE << np.uint64(row % WORD)


@compiled
def _product(
    starts: Ints,
    tails: Ints,
    component: Ints,
    root: Ints,
    reached: Words,
    W: Ints,
    tail_lo: int,
    tail_hi: int,
    head_lo: int,
    head_hi: int,
) -> int:
    found = 0
    for d in range(head_lo, head_hi):
        column = at(root[d])
        for e in range(starts[d], starts[d + 1]):
            a = tails[at(e)]
            c = component[at(a)]
            if c >= tail_hi:
                break
            if c < tail_lo:
                continue
            for w in range(reached.shape[1]):
                new = np.uint64(reached[at(c), w] & ~reached[at(d), w])
                reached[at(d), w] |= new
                while new:
                    W[column, at(w * WORD + lowest_bit(new))] = a
                    new &= new - ONE  # clears the lowest 1
                    found += 1
    return found
