"""How a function gets compiled, and the few machine-level helpers that the kernels share."""

from collections.abc import Callable
from typing import Any, TypeVar, cast

import numba
import numpy as np
from numba.extending import intrinsic, register_jitable
from numpy.typing import NDArray

from msreach.graph import Ints

Function = TypeVar("Function", bound=Callable[..., Any])
Words = NDArray[Any]  # unsigned integers, each holding a cell in every bit

WORD = 64
ONE = np.uint64(1)  # numba turns a mix of signed and unsigned integers into a float


def compiled(function: Function) -> Function:
    """Compile on first use. Other threads keep running meanwhile, as the function gives up the GIL."""
    try:  # numba caches beside the source, or else in the user's cache folder
        return cast(Function, numba.njit(function, nogil=True, cache=True, no_cfunc_wrapper=True))
    except RuntimeError:  # neither is writable
        return cast(Function, numba.njit(function, nogil=True, no_cfunc_wrapper=True))


def helper(function: Function) -> Function:
    """For a function that only compiled code calls. It is cached as part of its callers."""
    return cast(Function, register_jitable(forceinline=True)(function))


def words_for(bits: int) -> int:
    return -(-bits // WORD)


@intrinsic
def lowest_bit(_: Any, word: Any) -> Any:
    """The index of the lowest 1 in a 64-bit word that is not 0, by one instruction."""

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        return builder.cttz(arguments[0], context.get_constant(numba.boolean, True))

    return numba.int64(numba.uint64), emit


@helper
def at(index: Any) -> Any:
    """An index that numba need not test for counting from the end. It matters in loops over edges."""
    return np.uint64(np.uint32(index))


@helper
def find(ascending: Ints, start: int, stop: int, value: int) -> int:
    """The index of `value` within ascending[start:stop], or -1."""
    length = stop - start
    while length > 1:
        half = length // 2
        start += half * (ascending[at(start + half)] <= value)
        length -= half
    return start if length and ascending[start] == value else -1
