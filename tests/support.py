"""The first example, random graphs, and an oracle that shares no code with the product."""

from itertools import pairwise
from pathlib import Path

import numpy as np
import pytest
from hypothesis import strategies as st

from msreach.graph import Graph

ROOT = Path(__file__).resolve().parent.parent
PUBLIC_GRAPHS = ROOT.parent / "shared" / "graphs" / "public"
needs_public_graphs = pytest.mark.skipif(
    not PUBLIC_GRAPHS.is_dir(), reason="other people's graph files (../shared/graphs/public) are absent"
)
AWKWARD_NAMES = ["</script>", "<img src=x>", "$x_{", "100%", "=1+1", "Zürich", "long-" * 12]


def lettered(edges, vertices=""):
    """lettered("ab bc") is a → b → c."""
    return Graph.from_edges([tuple(edge) for edge in edges.split()], vertices)


def numbered(n, edges):
    return Graph.from_edges([(str(u), str(v)) for u, v in edges], map(str, range(n)))


def numbers(graph, names):
    return np.array([graph.number(name) for name in names], np.int32)


FIRST_EXAMPLE = lettered("ac cd de ec bf df eh fh bg hi ih ij gj gk", "abcdefghijk")


@st.composite
def graphs_with_sources(draw, most_vertices=24):
    n = draw(st.integers(1, most_vertices))
    vertex = st.integers(0, n - 1)
    rng = np.random.default_rng(draw(st.integers(0, 2**32)))
    edges = rng.integers(0, n, (draw(st.integers(0, 3 * n)), 2))
    forward = rng.random(len(edges)) < draw(st.sampled_from([0, 0.8, 1]))
    edges[forward] = np.sort(edges[forward])
    return numbered(n, rng.permutation(n)[edges]), np.array(draw(st.lists(vertex, max_size=6)), np.int32)


def reached_by_search(graph, source):
    successors = {v: [] for v in range(graph.n)}
    for u, v in graph.edges():
        successors[u].append(v)
    reached, stack = set(), [source]
    while stack:
        for v in successors[stack.pop()]:
            if v not in reached:
                reached.add(v)
                stack.append(v)
    return reached


def assert_correct(graph, sources, R, P):
    """R equals a plain search, and P leads back to the source along real edges with no repeat."""
    assert R.shape == P.shape == (len(sources), graph.n)
    edges = set(graph.edges())
    for row, source in enumerate(map(int, sources)):
        reached = reached_by_search(graph, source)
        assert set(np.flatnonzero(R[row])) == set(np.flatnonzero(P[row] != -1)) == reached
        for target in reached:
            back = [target, int(P[row, target])]
            while back[-1] != source:
                back.append(int(P[row, back[-1]]))
                assert len(back) <= graph.n + 1, "P runs in a circle"
            assert set(pairwise(back[::-1])) <= edges
