"""Checks on what a caller hands to the theory library."""

from collections.abc import Collection
from numbers import Integral
from typing import Any

import numpy as np
from scipy import sparse

from msreach.errors import InputError
from msreach.graph import Bools
from msreach.limits import MAX_RESULT_CELLS, check_limit


def check_choice(key: object, keys: Collection[str], what: str) -> None:
    if not isinstance(key, str) or key not in keys:
        raise InputError(f"There is no {what} {key!r}. Choose from {', '.join(keys)}.")


def check_seed(seed: object) -> None:
    if not isinstance(seed, Integral) or int(seed) < 0:
        raise InputError(f"The seed must be a whole number, 0 or more, not {seed!r}.")


def boolean_factors(A: Any, B: Any) -> tuple[Bools, Bools]:
    A, B = _boolean(A, "A"), _boolean(B, "B")
    if A.shape[1] != B.shape[0]:
        raise InputError(
            f"A needs as many columns as B has rows, but A is {A.shape[0]} × {A.shape[1]} "
            f"and B is {B.shape[0]} × {B.shape[1]}."
        )
    check_limit(A.shape[0] * B.shape[1], MAX_RESULT_CELLS, "cells in A × B")
    return A, B


def _boolean(given: Any, name: str) -> Bools:
    try:
        matrix: Any = given if sparse.issparse(given) else np.asarray(given)
    except ValueError:
        raise InputError(f"The rows of {name} must all have the same length.") from None
    if matrix.ndim != 2:
        raise InputError(f"{name} must be a matrix with rows and columns, not of shape {matrix.shape}.")
    check_limit(matrix.shape[0] * matrix.shape[1], MAX_RESULT_CELLS, f"cells in {name}")
    matrix = matrix.toarray() if sparse.issparse(matrix) else matrix
    ones = matrix == 1
    if (wrong := ~ones & (matrix != 0)).any():
        i, j = np.argwhere(wrong)[0]
        raise InputError(f"{name} must hold only 0 and 1, but {name}[{i}, {j}] is {matrix.item(i, j)!r}.")
    return ones
