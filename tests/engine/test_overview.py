"""The overview against networkx's condensation and the rule that names each predecessor."""

import networkx as nx
import numpy as np
import pytest

from msreach.engine.overview import overview
from msreach.engine.stages import solve
from msreach.generators import generate
from tests.support import numbered


@pytest.mark.parametrize(
    ("family", "n", "degree"),
    [("random-digraph", 300, 1.2), ("random-digraph", 1500, 1.2), ("random-dag", 1100, 40)],
    ids=["plain", "sparse", "dense"],
)
def test_calls_edges_shortcuts_and_grid(family, n, degree):
    graph = generate(family, n, degree, shuffle=True)
    sources = np.arange(0, n, 30, dtype=np.int32)
    top = overview(graph, sources, depth=3, bins=10)
    np.testing.assert_array_equal(top.solution.P, solve(graph, sources).P)
    assert top.components == nx.number_strongly_connected_components(graph.to_networkx())
    assert [call.level for call in top.calls] == [0, 1, 2, 2, 1, 2, 2]

    position = top.solution.component.tolist()
    edges = {(position[u], position[v]) for u, v in graph.edges() if position[u] != position[v]}
    dag = nx.DiGraph(edges)
    first_witnesses = []
    for s in {position[source] for source in sources} & set(dag):
        reached = nx.descendants(dag, s)
        first_witnesses += [(min(reached & set(dag.pred[d])), d) for d in reached - set(dag[s])]
    assert first_witnesses
    for call in top.calls:
        for count, pairs in (call.edges, edges), (call.shortcuts, first_witnesses):
            assert count == sum(call.lo <= c < call.mid <= d < call.hi for c, d in pairs)
    grid = np.zeros((10, 10), int)
    for c, d in edges:
        grid[c * 10 // top.components, d * 10 // top.components] += 1
    np.testing.assert_array_equal(top.grid, grid)


@pytest.mark.parametrize("n", [0, 300, 2000])
def test_one_cycle_has_no_call_that_splits(n):
    top = overview(numbered(n, [(v, (v + 1) % n) for v in range(n)]), np.arange(min(n, 1), dtype=np.int32))
    assert (top.components, top.calls, top.grid.sum()) == (min(n, 1), [], 0)
    assert top.solution.R.all()


def test_a_large_graph_without_sources():
    graph = generate("random-dag", 100_000, 3)
    top = overview(graph, np.empty(0, np.int32))
    assert [call.shortcuts for call in top.calls] == [0] * 15
    assert top.grid.shape == (128, 128)
    assert top.grid.sum() == np.triu(top.grid).sum() == graph.m
