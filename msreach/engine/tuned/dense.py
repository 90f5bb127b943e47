"""The dense kernel: E and R as bit matrices, so that one instruction follows 64 possible edges."""

import numpy as np
from numpy.typing import NDArray

from msreach.engine.recursion import Call
from msreach.engine.tuned.compiler import ONE, WORD, Words, at, compiled, helper, lowest_bit, words_for
from msreach.engine.tuned.contraction import Contraction
from msreach.engine.tuned.kernel import TunedKernel, no_witnesses
from msreach.graph import Ints

_ALL = ~np.uint64(0)
# Multiplying by this gathers the lowest bits of a word's eight bytes in its top byte.
_GATHER = np.uint64(0x0102040810204080)


class DenseKernel(TunedKernel):
    leaf_size = WORD

    def __init__(self, contraction: Contraction, S: Ints, width: int) -> None:
        graph, self.root = contraction.graph, contraction.root
        self.members, self.first = contraction.members()
        words = words_for(contraction.count)
        # [d // 64, i], bit d % 64: an edge leads from members[i] into the later component d.
        # Each member keeps its own edges, so a witness is at once the tail of an input edge.
        self.E = np.zeros((words, graph.n), np.uint64)
        marks = np.zeros(words * WORD, np.uint8)
        _pack_edges(
            graph.indptr, graph.indices, contraction.component, self.members, marks, marks.view("<u8"), self.E
        )
        self.W = no_witnesses(contraction, width)
        self.reached = np.zeros((len(S), words), np.uint64)  # [row, c // 64], bit c % 64
        _set_source_edges(self.E, self.members, self.first, self.root, self.reached, self.W, S)

    def follow_edges(self, tails: Call, heads: Call) -> int:
        return _product(self.E, self.members, self.first, self.root, self.reached, self.W, *tails, *heads)


@compiled
def _pack_edges(
    indptr: Ints,
    indices: Ints,
    component: Ints,
    members: Ints,
    marks: NDArray[np.uint8],
    eights: Words,
    E: Words,
) -> None:
    """Marking bytes and packing them after is faster than setting bits. `eights` is `marks` as words."""
    for i in range(len(members)):
        a = members[i]
        for e in range(indptr[a], indptr[a + 1]):
            marks[at(component[at(indices[at(e)])])] = 1
        marks[component[a]] = 0
        for w in range(component[a] // WORD, len(E)):
            word = np.uint64(0)
            for byte in range(8):
                word |= (eights[at(8 * w + byte)] * _GATHER >> np.uint64(56)) << np.uint64(8 * byte)
                eights[at(8 * w + byte)] = 0
            E[at(w), i] = word


@compiled
def _set_source_edges(
    E: Words, members: Ints, first: Ints, root: Ints, reached: Words, W: Ints, S: Ints
) -> None:
    for w in range(len(E)):
        for row in range(len(S)):
            for i in range(first[S[row]], first[S[row] + 1]):
                _record(E[w, i] & ~reached[row, w], members[i], row, w, root, reached, W)


@compiled
def _product(
    E: Words,
    members: Ints,
    first: Ints,
    root: Ints,
    reached: Words,
    W: Ints,
    tail_lo: int,
    tail_hi: int,
    head_lo: int,
    head_hi: int,
) -> int:
    found = 0
    for w in range(head_lo // WORD, (head_hi - 1) // WORD + 1):
        possible = np.uint64(0)  # the heads in this word that some edge of the block leads to
        for i in range(first[tail_lo], first[tail_hi]):
            possible |= E[w, at(i)]
        possible &= _bits_from(head_lo - w * WORD) & ~_bits_from(head_hi - w * WORD)
        for row in range(len(reached)):
            missing = possible & ~reached[row, w]
            c = tail_lo
            while missing and c < tail_hi:  # on a dense graph a few witnesses fill the word
                ahead = reached[row, at(c // WORD)] >> np.uint64(c % WORD)
                if not ahead & ONE:  # jump to the next tail that this source reaches
                    c += lowest_bit(ahead) if ahead else WORD - c % WORD
                    continue
                for i in range(first[at(c)], first[at(c + 1)]):
                    new = E[w, at(i)] & missing
                    missing ^= new
                    found += _record(new, members[at(i)], row, w, root, reached, W)
                c += 1
    return found


@helper
def _record(new: np.uint64, witness: int, row: int, w: int, root: Ints, reached: Words, W: Ints) -> int:
    """Set the bits `new` in a word of R, give each of them the witness, and count them."""
    reached[row, w] |= new
    count = 0
    while new:
        W[at(root[at(w * WORD + lowest_bit(new))]), row] = witness
        new &= new - ONE  # clears the lowest 1
        count += 1
    return count


@helper
def _bits_from(bit: int) -> np.uint64:
    return np.uint64(0) if bit >= WORD else _ALL << np.uint64(bit if bit > 0 else 0)
