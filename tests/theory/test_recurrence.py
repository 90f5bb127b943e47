from collections import Counter

import pytest
from hypothesis import given

from msreach.engine.products import smallest_witnesses
from msreach.engine.trace import record
from msreach.theory.recurrence import level_bound, unroll
from tests.support import FIRST_EXAMPLE, graphs_with_sources, numbers


def test_the_levels_of_the_first_example():
    recurrence = unroll(record(FIRST_EXAMPLE, numbers(FIRST_EXAMPLE, "abg")))
    assert [
        (level.j, level.shapes, level.products, level.multiplications) for level in recurrence.levels
    ] == [
        (1, {(3, 4, 4): 1}, 1, 48),
        (2, {(3, 2, 2): 2}, 2, 24),
        (3, {(3, 1, 1): 4}, 4, 12),
    ]
    assert (recurrence.levels[0].ones, recurrence.levels[0].shortcuts) == (2, 2)


@given(graphs_with_sources())
def test_the_levels_hold_exactly_the_products_that_ran(case):
    shapes = Counter()

    def product(A, B):
        shapes[*A.shape, B.shape[1]] += 1
        return smallest_witnesses(A, B)

    recurrence = unroll(record(*case, product))
    rows, n = recurrence.rows, recurrence.n
    assert sum((level.shapes for level in recurrence.levels), Counter()) == shapes
    assert len(recurrence.levels) == (n - 1).bit_length()
    assert recurrence.multiplications == rows * n * (n - 1) // 2
    assert recurrence.base_cells == rows * n


def test_the_bound_is_flat_for_few_sources_and_falls_for_many():
    assert [level_bound(j, 0.3) for j in (1, 2, 3)] == [1, 1, 1]
    assert [level_bound(j, 1) for j in (1, 2)] == pytest.approx([0.773, 0.598], abs=1e-3)
