import doctest
import itertools
from math import log

import numpy as np
import pytest
from scipy import linalg, sparse

import msreach.theory
from msreach import InputError
from msreach.theory import witness_matrix, witnesses
from msreach.theory.choices import WITNESS_METHODS
from msreach.theory.strassen import Strassen
from msreach.theory.witnesses import alon_naor, find_witnesses, simple, working
from msreach.theory.witnesses.masks import ParitySpace, PolynomialSpace, candidates, mask_space, most_halvings


def random_pair(a, b, c, density):
    rng = np.random.default_rng([a, b, c])
    return rng.random((a, b)) < density, rng.random((b, c)) < density


def ones(*shape):
    return np.ones(shape, bool)


PAIRS = {
    "sparse": random_pair(9, 40, 17, 0.2),
    "half": random_pair(16, 64, 64, 0.5),
    "dense": random_pair(5, 33, 7, 0.9),
    "mixed": random_pair(24, 24, 24, np.linspace(0, 1, 24)),
    "all ones": (ones(4, 70), ones(70, 5)),
    "all zeros": (~ones(3, 4), ~ones(4, 2)),
    "identity": (ones(3, 8), np.eye(8, dtype=bool)),
    "triangular": (np.triu(ones(20, 20)), np.triu(ones(20, 20))),
    "hadamard": (linalg.hadamard(16) > 0, linalg.hadamard(16) < 0),
    "one cell": (ones(1, 1), ones(1, 1)),
    "two rows": (ones(1, 2), ones(2, 1)),
    "outer": random_pair(7, 1, 5, 0.7),
    "polynomial masks": random_pair(3, 4096, 4, 0.05),
    "no rows": (ones(0, 3), ones(3, 2)),
    "no middle": (ones(2, 0), ones(0, 3)),
    "no columns": (ones(2, 3), ones(3, 0)),
}
each_pair = pytest.mark.parametrize(("A", "B"), PAIRS.values(), ids=PAIRS)
each_method = pytest.mark.parametrize("method", WITNESS_METHODS)


def assert_witnesses(A, B, W, pick=None):
    assert W.shape == (len(A), B.shape[1])
    for i, j in np.ndindex(W.shape):
        valid = np.flatnonzero(A[i] & B[:, j]).tolist() or [-1]
        assert W[i, j] in ([pick(valid)] if pick else valid)


@each_pair
@each_method
def test_witnesses_are_valid_and_repeatable(A, B, method):
    W = witness_matrix(A, B, method=method)
    assert W.dtype == np.int32
    assert_witnesses(A, B, W, {"smallest": min, "blocked": max}.get(method))
    assert np.array_equal(W, witness_matrix(A, B, method=method))


@each_pair
@each_method
def test_with_strassen_the_same_witnesses_come_from_products_alone(A, B, method, monkeypatch):
    expected = witness_matrix(A, B, method)
    monkeypatch.delattr(working, "smallest_witnesses")
    monkeypatch.delattr(working, "schoolbook")
    assert np.array_equal(find_witnesses(A, B, method, fast=Strassen(2)).W, expected)


@each_method
def test_the_working_shows_the_real_products(method):
    A, B = PAIRS["mixed"]
    results = []

    def multiply(X, Y):
        results.append(X.astype(int) @ Y.astype(int))
        return results[-1]

    run = find_witnesses(A, B, method, fast=multiply)
    assert run.products == run.steps[-1].products == len(results)
    assert np.array_equal(run.steps[-1].W, run.W)
    assert np.array_equal(sum(step.solved for step in run.steps), run.W >= 0)
    for step in run.steps:
        if step.kind != "sample":  # there a sum of several rows may happen to be another witness
            assert step.rows[step.W[step.solved]].all()
        if step.kind in ("index", "sample", "weights"):
            assert np.array_equal(step.values, results[step.products - 1])
        else:
            assert np.array_equal(step.values, (A & step.rows).astype(int) @ B)


def test_seidel_follows_its_seed():
    A, B = PAIRS["half"]
    assert not np.array_equal(witness_matrix(A, B, "seidel", seed=1), witness_matrix(A, B, "seidel", seed=2))


@pytest.mark.parametrize(("fast", "last_step"), [(None, "scan"), (Strassen(), "weights")])
def test_seidel_solves_the_cells_that_its_samples_miss(fast, last_step, monkeypatch):
    monkeypatch.setattr(simple, "_SEIDEL_ROUNDS_PER_BIT", 0)
    A, B = PAIRS["sparse"]
    run = find_witnesses(A, B, "seidel", fast=fast)
    assert run.steps[-1].kind == last_step
    assert_witnesses(A, B, run.W)


def test_blocked_takes_one_product_for_each_block():
    run = find_witnesses(*PAIRS["half"], "blocked")
    blocks = [np.flatnonzero(step.rows).tolist() for step in run.steps if step.kind == "block"]
    assert blocks[::-1] == np.arange(64).reshape(8, 8).tolist()
    assert run.products == 8


def assert_alon_naor_guarantees(A, B):
    run = find_witnesses(A, B, "alon-naor")
    assert_witnesses(A, B, run.W)
    if not run.steps:
        return
    T, M = most_halvings(len(B)), mask_space(len(B)).size
    kinds = [step.kind for step in run.steps]
    assert "scan" not in kinds
    assert all(len(list(tries)) < M for kind, tries in itertools.groupby(kinds) if kind == "rejected")
    starts = [at for at, kind in enumerate(kinds) if kind == "pass"]
    for start, end in itertools.pairwise([*starts, len(kinds)]):
        cells = (run.steps[start].W != run.W).sum()
        assert kinds[start:end].count("halving") <= T
        assert 9 * sum(step.solved.sum() for step in run.steps[start:end]) >= cells > 0
    assert run.products <= 2 + (1 + log(run.W.size, 9 / 8)) * T * (M + 1)


@each_pair
def test_alon_naor_keeps_its_guarantees(A, B):
    assert_alon_naor_guarantees(A, B)


def test_alon_naor_keeps_its_guarantees_on_every_3_by_3_matrix():
    A = np.array(list(itertools.product([False, True], repeat=3)))
    for columns in itertools.combinations_with_replacement(A, 3):
        assert_alon_naor_guarantees(A, np.array(columns).T)


@pytest.mark.parametrize(
    ("T", "d", "r", "expected"), [(4, 4, 4, 160), (4, 2, 3, 200), (4, 2, 0, 0), (4, 1, 2, 1024)]
)
def test_the_value_of_a_cell(T, d, r, expected):
    assert alon_naor.value(np.array([d]), np.array([r]), T).tolist() == [expected]


def test_values_do_not_overflow():
    assert alon_naor.value(np.array([1, 1]), np.array([3, 3]), 40).sum() == 2 * 40 * 4**40


def test_the_smaller_mask_space_is_used():
    assert [mask_space(b).size for b in (256, 1024, 4096)] == [255, 1023, 3717]


@pytest.mark.parametrize("space", [ParitySpace, PolynomialSpace])
@pytest.mark.parametrize("b", [2, 5, 16, 100])
def test_masks_part_any_two_rows_about_half_of_the_time(space, b):
    masks = np.array(list(itertools.islice(candidates(space(b)), space(b).size)))
    together = (masks[:, :, None] == masks[:, None, :]).mean(axis=0)
    assert together[~np.eye(b, dtype=bool)].max() <= (1 + 1 / (2 * most_halvings(b))) / 2
    assert sorted(masks.tolist()) == sorted(space(b).mask(i).tolist() for i in range(space(b).size))


def test_lists_floats_and_sparse_matrices_are_accepted():
    assert witness_matrix([[0.0, 1.0]], sparse.csr_array([[1, 0], [1, 0]])).tolist() == [[1, -1]]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"A": [[1, 0]]}, "A is 1 × 2 and B is 1 × 1"),
        ({"A": [1]}, "A must be a matrix"),
        ({"A": None}, "A must be a matrix"),
        ({"B": [[1], [1, 0]]}, "rows of B must all have the same length"),
        ({"B": [[1, 2]]}, r"B\[0, 1\] is 2"),
        ({"A": [[float("nan")]]}, "is nan"),
        ({"A": [["1"]]}, "only 0 and 1"),
        ({"A": sparse.coo_array((10**6, 10**6))}, "Too many cells in A"),
        ({"A": ones(20_000, 1), "B": ones(1, 20_000)}, "Too many cells in A × B"),
        ({"method": "fastest"}, "Choose from smallest, blocked, seidel, alon-naor"),
        ({"method": ["seidel"]}, "no witness method"),
        ({"seed": -1}, "seed must be a whole number"),
        ({"seed": 0.5}, "seed must be a whole number"),
    ],
)
def test_bad_input_is_named(arguments, message):
    with pytest.raises(InputError, match=message):
        witness_matrix(**{"A": [[1]], "B": [[1]], **arguments})


def test_the_public_interface_and_its_example():
    assert msreach.theory.__all__ == ["witness_matrix"]
    assert doctest.testmod(witnesses) == (0, 1)
