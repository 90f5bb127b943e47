"""Every tuned kernel, at every leaf size, against the plain engine and an independent search."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import sparse

import msreach
from msreach.compare.benchmark import peak_bytes
from msreach.engine.recursion import Call
from msreach.engine.stages import is_large, run_plain, solve
from msreach.engine.tuned.contraction import Contraction, contract
from msreach.engine.tuned.dense import DenseKernel
from msreach.engine.tuned.run import choose_kernel, run_tuned
from msreach.engine.tuned.sparse import SparseKernel
from msreach.engine.verifier import verify
from msreach.generators import FAMILIES, generate
from msreach.graph import Graph, Numerals
from tests.support import PUBLIC_GRAPHS, assert_correct, graphs_with_sources, needs_public_graphs, numbered

KERNELS = [DenseKernel, SparseKernel]


def assert_same_as_plain(graph, sources, leaf_sizes):
    plain = run_plain(graph, sources).solution
    same_order = Contraction.from_positions(graph, plain.component)
    for kernel in KERNELS:
        for leaf_size in leaf_sizes:
            tuned = run_tuned(same_order, sources, kernel, leaf_size)
            np.testing.assert_array_equal(tuned.P, plain.P, strict=True)
            np.testing.assert_array_equal(tuned.R, plain.R, strict=True)


@given(graphs_with_sources())
def test_every_kernel_and_leaf_size_gives_the_plain_predecessors(case):
    assert_same_as_plain(*case, leaf_sizes=[1, 3, None])


@pytest.mark.parametrize("n", [63, 64, 65, 127, 128, 129, 193])
@pytest.mark.parametrize("source_count", [8, 9, 63, 64, 65, 129])
def test_word_boundaries(n, source_count):
    rng = np.random.default_rng([n, source_count])
    sources = np.resize(rng.permutation(n), source_count).astype(np.int32)
    for family, degree in ("random-dag", 2), ("dense-dag", 0), ("random-digraph", 1.3):
        graph = generate(family, n, degree, seed=source_count, shuffle=True)
        assert_same_as_plain(graph, sources, leaf_sizes=[1, 63, 64, 65, n])


@given(graphs_with_sources(), st.sampled_from(KERNELS))
def test_answers_in_the_tuned_order_are_right(case, kernel):
    graph, sources = case
    solution = run_tuned(contract(graph), sources, kernel, leaf_size=2)
    assert_correct(graph, sources, solution.R, solution.P)


@given(graphs_with_sources(most_vertices=60))
def test_contraction_finds_the_components_in_a_topological_order(case):
    graph, sources = case
    component = contract(graph).component
    expected = run_plain(graph, sources).solution.component
    assert (np.equal.outer(component, component) == np.equal.outer(expected, expected)).all()
    assert set(component) == set(expected)
    assert all(component[u] <= component[v] for u, v in graph.edges())


@given(graphs_with_sources(), st.sampled_from(KERNELS))
def test_the_calls_and_their_shortcuts_are_those_of_the_plain_run(case, kernel):
    graph, sources = case
    plain, tuned = [], []
    order = run_plain(graph, sources, observe=lambda *event: plain.append(event)).solution.component
    run_tuned(
        Contraction.from_positions(graph, order), sources, kernel, 1, lambda *event: tuned.append(event)
    )
    assert [event[:2] for event in tuned] == [event[:2] for event in plain]
    assert [count for kind, _, count in tuned if kind == "shortcuts"] == [
        len(cells) for kind, _, cells in plain if kind == "shortcuts"
    ]


@pytest.mark.parametrize("family", FAMILIES)
def test_large_graphs_of_every_family_pass_the_verifier(family):
    graph = generate(family, 1500, 3, shuffle=True)
    sources = np.random.default_rng(0).integers(graph.n, size=70, dtype=np.int32)
    assert is_large(graph, sources)
    assert verify(solve(graph, sources), rows=range(0, 70, 7)).fault is None


def test_the_kernel_follows_the_density():
    assert choose_kernel(generate("dense-dag", 500)) is DenseKernel
    assert choose_kernel(generate("random-dag", 500, 4)) is SparseKernel


@pytest.mark.parametrize("closed", [False, True], ids=["path", "cycle"])
def test_a_million_vertices_in_a_line(closed):
    n = 1_000_000
    tails = np.arange(n if closed else n - 1)
    result = msreach.reach(Graph.from_arrays(Numerals(n), tails, (tails + 1) % n).adjacency, [0, n // 2])
    for row, source in enumerate(result.sources):
        reached = closed | (np.arange(n) > source)
        assert np.array_equal(result.predecessors[row], np.where(reached, (np.arange(n) - 1) % n, -1))


def test_a_hub_that_feeds_many_small_cycles():
    pairs = np.arange(1, 400_001).reshape(-1, 2)
    tails, heads = np.r_[pairs.ravel(), np.zeros(len(pairs), int)], np.r_[pairs[:, ::-1].ravel(), pairs[:, 1]]
    P = solve(Graph.from_arrays(Numerals(400_001), tails, heads), np.array([0], np.int32)).P[0]
    assert (P[pairs[:, 1]] == 0).all()
    assert (P[pairs[:, 0]] == pairs[:, 1]).all()


@pytest.mark.parametrize("kernel", KERNELS)
@pytest.mark.parametrize("n", [0, 3])
def test_no_sources(kernel, n):
    solution = run_tuned(contract(numbered(n, [(0, 1), (1, 0)] if n else [])), np.empty(0, np.int32), kernel)
    assert solution.R.shape == solution.P.shape == (0, n)


def test_the_default_leaves_are_a_word_or_more():
    leaves = []

    def observe(kind, call, _):
        if kind == "base":
            leaves.append(call)

    run_tuned(contract(generate("dense-dag", 256)), np.zeros(1, np.int32), observe=observe)
    assert leaves == [Call(lo, lo + 64) for lo in range(0, 256, 64)]


@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.parametrize("source_count", [1, 9, 64])
def test_peak_memory_is_within_twice_the_input_and_the_output(family, source_count):
    matrix = generate(family, 2000 if family == "dense-dag" else 50_000, shuffle=True).adjacency
    sources = range(source_count)
    result = msreach.reach(matrix, sources)
    arrays = matrix.indptr, matrix.indices, matrix.data, result.matrix, result.predecessors
    assert peak_bytes(lambda: msreach.reach(matrix, sources)) <= 2 * sum(array.nbytes for array in arrays)


@needs_public_graphs
def test_all_pairs_of_a_gnutella_network():
    graph = msreach.read_graph(PUBLIC_GRAPHS / "p2p-Gnutella08.txt")
    assert msreach.reach(graph, graph.names).matrix.sum() == 13_148_244


@pytest.mark.parametrize("rows", [2, 200], ids=["short rows", "long rows"])
@pytest.mark.parametrize(("cell", "column"), [(0, -1), (-1, 200)])
def test_a_matrix_with_an_entry_outside_its_columns_is_refused(rows, cell, column):
    matrix = sparse.csr_array(np.ones((200, 200)) * (np.arange(200) < rows)[:, None])
    matrix.indices[cell] = column
    with pytest.raises(msreach.InputError, match="outside its columns"):
        msreach.reach(matrix, [0])


def test_a_matrix_whose_rows_overlap_is_refused():
    with pytest.raises(msreach.InputError, match="indptr"):
        msreach.reach(sparse.csr_array(([1, 1], [0, 1], [0, 9, 2]), shape=(2, 2)), [0])


@pytest.mark.parametrize("weight", [-2, 0.5, 1j, True])
def test_any_value_but_zero_is_an_edge(weight):
    assert msreach.reach(sparse.csr_array(np.eye(3, k=1, dtype=bool) * weight), [0]).reachable(0) == {1, 2}
