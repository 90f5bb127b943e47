from itertools import pairwise

import networkx as nx
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from msreach import InputError
from msreach.theory.chains import dag_closure, longest_chains
from msreach.theory.elkin_trehan import balanced_D, elkin_trehan, rounds_without_shortcut
from msreach.theory.shortcuts import CONSTRUCTIONS
from tests.support import graphs_with_sources, numbered, reached_by_search

each_construction = pytest.mark.parametrize("construction", CONSTRUCTIONS)
PATH = numbered(256, pairwise(range(256)))
GRID = numbered(256, [(v, v + 1) for v in range(256) if v % 16 < 15] + [(v, v + 16) for v in range(240)])
EVERY_VERTEX = np.arange(256, dtype=np.int32)


@each_construction
@given(graphs_with_sources(), st.integers(3, 30), st.sampled_from([None, 0, 0.3, 1]))
def test_the_answer_is_right_and_each_round_adds_one_hop(construction, case, D, rate):
    graph, sources = case
    run = elkin_trehan(graph, sources, D, construction, rate=rate)
    added = set(map(tuple, run.added.tolist()))
    assert not added & set(graph.edges())
    reached = [reached_by_search(graph, v) for v in range(graph.n)]
    assert all(v in reached[u] for u, v in added)
    assert [set(np.flatnonzero(row)) for row in run.rounds.R] == [reached[s] for s in sources]

    M = numbered(graph.n, [*graph.edges(), *added]).adjacency.toarray()
    X = [M[sources]]
    while len(X) < 2 or not np.array_equal(X[-1], X[-2]):
        X.append(X[-1] | X[-1] @ M)
    assert np.array_equal([run.rounds.X(after) for after in range(run.rounds.count + 1)], X)
    assert run.rounds.multiplications == (len(X) - 1) * len(sources) * graph.n**2


@each_construction
@pytest.mark.parametrize("graph", [PATH, GRID], ids=["path", "grid"])
@pytest.mark.parametrize("D", [8, 16, 48])
def test_a_dag_needs_at_most_d_rounds(construction, graph, D):
    assert elkin_trehan(graph, EVERY_VERTEX, D, construction).rounds.count <= D


def test_without_a_shortcut_the_rounds_are_the_longest_distance():
    assert rounds_without_shortcut(GRID, EVERY_VERTEX).count == 30
    assert elkin_trehan(GRID, EVERY_VERTEX, 8, "folklore", rate=0).rounds.count == 30


def test_chains_add_far_fewer_edges_than_sampled_vertices():
    added = {key: len(elkin_trehan(GRID, EVERY_VERTEX, 8, key).added) for key in CONSTRUCTIONS}
    assert added["folklore"] == 17_760
    assert added["chains"] < 2_000


def test_a_chain_becomes_two_hops_long_and_cycles_add_two():
    assert elkin_trehan(PATH, EVERY_VERTEX, rate=0).rounds.count == 2
    rings = numbered(256, [*PATH.edges(), *((v + 15, v) for v in range(0, 256, 16))])
    assert elkin_trehan(rings, EVERY_VERTEX, rate=0).rounds.count == 4


@each_construction
def test_the_seed_decides_the_sample(construction):
    first, again, other = (
        elkin_trehan(GRID, EVERY_VERTEX[:1], 8, construction, rate=0.2, seed=seed).added.tolist()
        for seed in (1, 1, 2)
    )
    assert first == again != other


@given(st.integers(1, 20), st.sampled_from([0.05, 0.2, 0.5]), st.integers(2, 4))
def test_each_chain_is_a_longest_among_the_vertices_left(n, density, shortest):
    E = np.triu(np.random.default_rng(n).random((n, n)) < density, 1)
    left = nx.transitive_closure_dag(nx.DiGraph(E))
    assert np.array_equal(dag_closure(E), nx.to_numpy_array(left, dtype=bool))
    for chain in longest_chains(dag_closure(E), shortest):
        assert nx.is_path(left, chain)
        assert len(chain) == len(nx.dag_longest_path(left)) >= shortest
        left.remove_nodes_from(chain)
    assert len(nx.dag_longest_path(left)) < shortest


@each_construction
def test_a_graph_without_vertices(construction):
    assert elkin_trehan(numbered(0, []), EVERY_VERTEX[:0], construction=construction).rounds.R.shape == (0, 0)


def test_the_balanced_d_is_about_the_cube_root():
    assert [balanced_D(n, 4) for n in (8, 256, 1000)] == [3, 6, 10]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"D": 2}, "D must be a whole number, 3 or more"),
        ({"rate": 1.5}, "between 0 and 1"),
        ({"seed": -1}, "seed"),
        ({"construction": "magic"}, "Choose from chains, folklore"),
        ({"graph": numbered(2049, [])}, "the limit is 2,048"),
    ],
)
def test_bad_input_is_named(arguments, message):
    with pytest.raises(InputError, match=message):
        elkin_trehan(**{"graph": PATH, "sources": EVERY_VERTEX, **arguments})
