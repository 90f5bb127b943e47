import networkx as nx
from hypothesis import given
from hypothesis import strategies as st

from msreach.theory.excerpt import nearest_to
from tests.support import graphs_with_sources


@given(graphs_with_sources(), st.integers(6, 30))
def test_an_excerpt_is_induced_and_skips_no_nearer_vertex(case, most):
    graph, sources = case
    whole, part = graph.to_networkx(), nearest_to(graph, sources.tolist(), most)
    assert part.n == min(most, graph.n)
    assert set(part.named_edges()) == set(whole.subgraph(part.names).edges)
    names = {graph.names[s] for s in sources}
    depth = nx.multi_source_dijkstra_path_length(whole, names) if names else {}
    furthest_taken = max(depth.get(name, graph.n) for name in part.names)
    assert all(depth[name] >= furthest_taken for name in depth if name not in part)
