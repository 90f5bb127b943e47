"""Each family has the shape that its description promises, as networkx sees it."""

import networkx as nx
import numpy as np
import pytest

from msreach.errors import InputError
from msreach.generators import FAMILIES, edge_count, generate


def digraph(*given, **options):
    graph = generate(*given, **options)
    result = nx.DiGraph(graph.edges())
    result.add_nodes_from(range(graph.n))
    return result


@pytest.mark.parametrize("family", FAMILIES)
def test_the_edge_count_is_exact_and_there_is_no_self_loop(family):
    for n in [*range(1, 20), 101]:
        for degree in 0, 1.5, float("inf"):
            graph = generate(family, n, degree, seed=n)
            assert (graph.n, graph.m) == (n, edge_count(family, n, degree))
            assert all(u != v for u, v in graph.edges())


@pytest.mark.parametrize("family", ["random-dag", "layered", "path", "grid", "dense-dag"])
def test_edges_lead_forward_until_shuffled(family):
    assert all(u < v for u, v in generate(family, 50).edges())
    assert any(u > v for u, v in generate(family, 50, shuffle=True).edges())
    assert nx.vf2pp_is_isomorphic(digraph(family, 20), digraph(family, 20, shuffle=True))


def test_the_shapes():
    assert nx.is_isomorphic(digraph("grid", 16).to_undirected(), nx.grid_2d_graph(4, 4))
    assert set(digraph("path", 4).edges) == {(0, 1), (1, 2), (2, 3)}
    assert all(v // 5 == u // 5 + 1 for u, v in digraph("layered", 25, 3).edges)
    cycles = nx.condensation(digraph("cycle-chain", 25))
    assert [len(members) for _, members in cycles.nodes("members")] == [5] * 5
    assert nx.dag_longest_path_length(cycles) == 4
    assert digraph("random-digraph", 6, 99).size() == 6 * 5
    assert digraph("dense-dag", 65).size() == 65 * 64 / 8


def test_the_seed_decides():
    assert generate("random-dag", 40, seed=1) == generate("random-dag", 40, seed=1)
    assert generate("random-dag", 40, seed=1) != generate("random-dag", 40, seed=2)


@pytest.mark.parametrize("degree", [1, 2], ids=["few", "most"])
def test_every_pair_is_equally_likely(degree):
    total = sum(generate("random-digraph", 4, degree, seed).adjacency.toarray() * 1 for seed in range(600))
    assert total[~np.eye(4, dtype=bool)] / 600 == pytest.approx(degree / 3, abs=0.07)


@pytest.mark.parametrize(
    ("given", "message"),
    [
        (("tree", 5), "no graph family 'tree'"),
        (("path", 0), "at least 1 vertex"),
        (("random-dag", 5, -1), "0 or more"),
        (("random-dag", 5, float("nan")), "0 or more"),
        (("path", 5, 2, -1), "seed"),
        (("path", 10**9), "Too many vertices"),
        (("dense-dag", 10**6), "Too many edges"),
    ],
)
def test_bad_requests_are_refused(given, message):
    with pytest.raises(InputError, match=message):
        generate(*given)
