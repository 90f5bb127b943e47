import itertools
import os
import subprocess
import sys

import networkx as nx
import numpy as np
import pytest
from hypothesis import given

from msreach import InputError, reach
from msreach.engine.products import smallest_witnesses
from msreach.engine.stages import run_plain, solve
from tests.support import (
    FIRST_EXAMPLE,
    ROOT,
    assert_correct,
    graphs_with_sources,
    lettered,
    numbered,
    numbers,
    reached_by_search,
)


def subsets(items):
    return [chosen for size in range(len(items) + 1) for chosen in itertools.combinations(items, size)]


def solved(graph, sources):
    solution = solve(graph, sources)
    assert_correct(graph, sources, solution.R, solution.P)
    return solution


def check_every_source_set(graph):
    """The oracle checks the run from all vertices, and every other run must give rows of that one."""
    whole = solved(graph, np.arange(graph.n, dtype=np.int32))
    for chosen in subsets(range(graph.n))[:-1]:
        part = solve(graph, np.array(chosen, np.int32))
        assert np.array_equal(part.R, whole.R[part.sources])
        assert np.array_equal(part.P, whole.P[part.sources])


def in_parts(parts_by_size):
    return [(n, part, parts) for n, parts in parts_by_size.items() for part in range(parts)]


@pytest.mark.parametrize(("n", "part", "parts"), in_parts({0: 1, 1: 1, 2: 1, 3: 4}))
def test_every_small_digraph(n, part, parts):
    for edges in subsets(list(itertools.product(range(n), repeat=2)))[part::parts]:
        check_every_source_set(numbered(n, edges))


@pytest.mark.parametrize(("n", "part", "parts"), in_parts({4: 1, 5: 16}))
def test_every_small_ordered_dag(n, part, parts):
    for edges in subsets(list(itertools.combinations(range(n), 2)))[part::parts]:
        check_every_source_set(numbered(n, edges))


@given(graphs_with_sources(70))
def test_random_digraphs(case):
    solved(*case)


@pytest.mark.parametrize(
    ("edges", "vertices", "sources", "predecessors"),
    [
        pytest.param("02", "0123", "0", ["..0."], id="a source edge enters a left half"),
        pytest.param("01", "01", "0", [".0"], id="a source edge enters a right half"),
        pytest.param("12", "0123", "1", ["..1."], id="the predecessor is a vertex, not a row"),
        pytest.param("02 23", "0123", "0", ["..02"], id="the witness is a vertex, not a place in the half"),
        pytest.param("ab ba", "ab", "a", ["ba"], id="the source's own component is filled"),
        pytest.param("sa ab ba", "sab", "s", [".sa"], id="the predecessors form a tree"),
        pytest.param("sb ab bc ca", "sabc", "s", [".csb"], id="a component is entered away from its root"),
        pytest.param("aa ab bb", "ab", "ab", ["aa", ".b"], id="self-loops"),
        pytest.param("ab", "ab", "aba", [".a", "..", ".a"], id="repeated sources"),
        pytest.param("ab ba bc", "abc", "ba", ["bab", "bab"], id="sources share a component"),
        pytest.param("", "abc", "ac", ["...", "..."], id="no edges"),
        pytest.param("ab", "ab", "", [], id="no sources"),
        pytest.param("", "a", "a", ["."], id="one vertex"),
        pytest.param("aa", "a", "a", ["a"], id="one vertex with a loop"),
    ],
)
def test_repairs_and_edge_cases(edges, vertices, sources, predecessors):
    graph = lettered(edges, vertices)
    P = solved(graph, numbers(graph, sources)).P
    assert ["".join("." if v < 0 else vertices[v] for v in row) for row in P] == predecessors


@pytest.mark.parametrize("n", [3, 6, 7, 63, 65, 100, 129])
def test_sizes_that_are_no_power_of_two(n):
    backwards = numbered(n, [(v + 1, v) for v in range(n - 1)])
    assert solve(backwards, np.array([n - 1], np.int32)).path(0, 0) == list(range(n))[::-1]


def test_the_first_example():
    result = reach(FIRST_EXAMPLE, ["a", "b", "g"])
    assert ["".join(sorted(result.reachable(s))) for s in "abg"] == ["cdefhij", "fghijk", "jk"]
    assert result.path("a", "j") == list("acdehij")


@given(graphs_with_sources())
def test_components_come_in_topological_order_with_ties_by_first_appearance(case):
    graph, sources = case
    dag = nx.condensation(nx.DiGraph(graph.adjacency.toarray()))
    members = {c: sorted(vertices) for c, vertices in dag.nodes(data="members")}
    order = nx.lexicographical_topological_sort(dag, key=lambda c: members[c][0])
    assert run_plain(graph, sources).condensation.members == [members[c] for c in order]


@given(graphs_with_sources())
def test_the_blocks_of_the_products_tile_the_upper_triangle(case):
    blocks, calls = [], []

    def product(A, B):
        blocks.append(B)
        return smallest_witnesses(A, B)

    def observe(kind, call, cells):
        if kind == "product":
            calls.append(call)

    E = run_plain(*case, product, observe).condensation.E
    uses = np.zeros(E.shape, int)
    for block, call in zip(blocks, calls, strict=True):
        at = slice(call.lo, call.mid), slice(call.mid, call.hi)
        assert np.array_equal(block, E[at])
        uses[at] += 1
    assert np.array_equal(uses, np.triu(np.ones_like(uses), 1))


@given(graphs_with_sources())
def test_a_component_is_entered_from_its_first_reached_in_neighbour(case):
    graph, sources = case
    solution = solve(graph, sources)
    component = solution.component.tolist()
    for s, P in zip(sources.tolist(), solution.P.tolist(), strict=True):
        known = reached_by_search(graph, s) | {s}
        first = {}
        for c, d in sorted((component[u], component[v]) for u, v in graph.edges() if u in known):
            if c != d:
                first.setdefault(d, c)
        entered = [(component[v], component[u]) for v, u in enumerate(P) if u >= 0]
        assert sorted((d, c) for d, c in entered if c != d) == sorted(first.items())


def test_the_output_does_not_depend_on_the_hash_seed():
    script = """
import random, msreach
from msreach.engine.trace import record
from tests.support import numbers
draw = random.Random(1)
graph = msreach.Graph.from_edges((f"v{draw.randrange(30)}", f"v{draw.randrange(30)}") for _ in range(55))
result = msreach.reach(graph, set(graph.names[:8]))
print(result.sources, result.predecessors.tolist(), record(graph, numbers(graph, result.sources)).to_json())
"""
    first, second = (
        subprocess.check_output(
            [sys.executable, "-c", script], cwd=ROOT, env=os.environ | {"PYTHONHASHSEED": seed}
        )
        for seed in "12"
    )
    assert b"shortcuts" in first
    assert first == second


def test_an_answer_too_large_is_refused():
    with pytest.raises(InputError, match="Too many result cells"):
        solve(numbered(20_000, []), np.arange(20_000, dtype=np.int32))
