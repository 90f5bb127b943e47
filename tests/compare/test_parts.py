import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from msreach import InputError
from msreach.compare.parts import between
from tests.support import graphs_with_sources, lettered


@given(graphs_with_sources(), st.integers(2, 30))
def test_a_part_keeps_a_shortest_path_and_only_what_lies_between(case, most):
    graph, _ = case
    whole = nx.DiGraph(list(graph.edges()))
    whole.add_nodes_from(range(graph.n))
    source = max(whole, key=lambda v: len(nx.descendants(whole, v)))
    distance = nx.single_source_shortest_path_length(whole, source, cutoff=most - 1)
    target = max(distance, key=distance.get)
    part = whole.subgraph(between(graph, source, target, most))
    assert len(part) <= most
    assert nx.shortest_path_length(part, source, target) == distance[target]
    assert all(nx.has_path(part, source, v) and nx.has_path(part, v, target) for v in part)
    if most >= graph.n:
        assert set(part) == {
            v for v in whole if nx.has_path(whole, source, v) and nx.has_path(whole, v, target)
        }


@pytest.mark.parametrize(
    ("ends", "cause"), [((3, 0), "No path leads from 'd' to 'a'"), ((0, 3), "4 vertices")]
)
def test_a_part_that_cannot_be_had_says_why(ends, cause):
    with pytest.raises(InputError, match=cause):
        between(lettered("ab bc cd"), *ends, 3)
