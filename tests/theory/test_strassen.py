import numpy as np
import pytest

from msreach.theory.strassen import Strassen, strassen_multiplications


@pytest.mark.parametrize("levels", [None, 0, 2])
@pytest.mark.parametrize(
    "shape", [(1, 1, 1), (2, 2, 2), (16, 16, 16), (4, 32, 32), (5, 7, 3), (33, 2, 9), (0, 3, 3), (3, 0, 3)]
)
def test_the_product_is_exact_and_the_formula_gives_its_count(shape, levels):
    a, b, c = shape
    rng = np.random.default_rng(shape)
    A, B = (
        rng.integers(-(2**27), 2**27, (a, b)),
        rng.integers(-(2**27), 2**27, (b, c)),
    )  # too large for doubles
    strassen = Strassen(levels)
    assert np.array_equal(strassen(A, B), A.astype(object) @ B.astype(object))
    assert strassen.multiplications == strassen_multiplications(a, b, c, levels)


@pytest.mark.parametrize("k", range(6))
def test_the_counts_are_the_textbook_ones(k):
    n = 2**k
    strassen, schoolbook = Strassen(), Strassen(levels=0)
    for multiply in (strassen, schoolbook):
        multiply(np.ones((n, n), bool), np.ones((n, n), bool))
    assert (strassen.multiplications, strassen.additions) == (7**k, 6 * (7**k - 4**k))
    assert (schoolbook.multiplications, schoolbook.additions) == (n**3, n**3 - n**2)


def test_a_rectangle_is_cut_into_squares():
    assert strassen_multiplications(4, 32, 32) == 8 * 8 * 7**2
