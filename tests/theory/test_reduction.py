import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from msreach import InputError
from msreach.theory.reduction import multiply_by_reachability


@given(st.tuples(*[st.integers(0, 9)] * 3), st.sampled_from([0, 0.2, 0.5, 1]))
def test_the_reduction_equals_the_direct_product(shape, density):
    a, b, c = shape
    rng = np.random.default_rng(shape)
    A, B = rng.random((a, b)) < density, rng.random((b, c)) < density
    reduction = multiply_by_reachability(A, B)
    assert np.array_equal(reduction.product, A @ B)
    assert np.array_equal(reduction.witnesses >= 0, A @ B)
    i, j = np.nonzero(A @ B)
    k = reduction.witnesses[i, j]
    assert (A[i, k] & B[k, j]).all()


def test_the_graph_has_three_named_layers():
    reduction = multiply_by_reachability([[1, 0]], [[0, 0, 1], [1, 0, 0]])
    names = reduction.graph.names
    assert [[names[v] for v in layer] for layer in reduction.layers] == [
        ["s1"],
        ["u1", "u2"],
        ["v1", "v2", "v3"],
    ]
    assert list(reduction.graph.named_edges()) == [("s1", "u1"), ("u1", "v3"), ("u2", "v1")]
    assert reduction.sources.tolist() == [0]


def test_mismatched_matrices_are_refused():
    with pytest.raises(InputError, match="as many columns"):
        multiply_by_reachability([[1, 0]], [[1]])
