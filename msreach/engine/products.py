"""The Boolean product with witnesses that the engine uses unless it is handed another."""

from collections.abc import Callable

import numpy as np

from msreach.graph import NONE, Bools, Ints

# W = product(A, B): W[i, j] is some k with A[i, k] and B[k, j], and NONE where there is none.
WitnessProduct = Callable[[Bools, Bools], Ints]

_TERMS_AT_ONCE = 1 << 18


def smallest_witnesses(A: Bools, B: Bools) -> Ints:
    W = np.full((A.shape[0], B.shape[1]), NONE, np.int32)
    if B.size == 0:
        return W
    columns = np.ascontiguousarray(B.T)
    rows_at_once = max(1, _TERMS_AT_ONCE // B.size)
    for first in range(0, len(A), rows_at_once):
        rows = slice(first, first + rows_at_once)
        terms = A[rows, None, :] & columns  # terms[i, j, k] = A[i, k] and B[k, j]
        W[rows] = np.where(terms.any(axis=2), terms.argmax(axis=2), NONE)
    return W
