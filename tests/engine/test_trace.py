import json
from itertools import pairwise
from math import log2

import numpy as np
import pytest
from hypothesis import given

from msreach import Graph, InputError
from msreach.engine.stages import solve
from msreach.engine.trace import record
from tests.support import AWKWARD_NAMES, FIRST_EXAMPLE, assert_correct, graphs_with_sources, numbered, numbers


def stored(graph, sources):
    return json.loads(record(graph, sources).to_json())


def of_kind(trace, *kinds):
    return [event for event in trace["events"] if event["kind"] in kinds]


def condensed_predecessors(trace):
    """(source, component): the component before it, from the recursion's events alone."""
    return {(s, v): u for event in of_kind(trace, "base", "repair") for s, v, u in event["cells"]}


def test_the_first_example():
    trace = stored(FIRST_EXAMPLE, numbers(FIRST_EXAMPLE, "abg"))
    order = ["".join(members) for members in trace["components"]]
    assert (trace["format"], trace["version"], trace["sources"]) == ("msreach-trace", 1, ["a", "b", "g"])
    assert order == ["a", "b", "cde", "f", "g", "hi", "j", "k"]
    (top,) = [event for event in of_kind(trace, "shortcuts") if (event["lo"], event["hi"]) == (0, 8)]
    assert top["mid"] == 4
    assert [[order[c] for c in edge] for edge in top["edges"]] == [["a", "hi", "cde"], ["b", "hi", "f"]]
    assert condensed_predecessors(trace)[order.index("b"), order.index("g")] == order.index("b")


@given(graphs_with_sources())
def test_the_events_alone_give_r_and_p(case):
    graph, sources = case
    trace = stored(graph, sources)
    (components,), (order,) = of_kind(trace, "components"), of_kind(trace, "order")
    members = [next(group for group in components["members"] if root in group) for root in order["roots"]]
    position = {v: c for c, group in enumerate(members) for v in group}
    kept = {(c, d): (a, b) for c, d, a, b in order["edges"]}
    before = condensed_predecessors(trace)

    P = np.full((len(sources), graph.n), -1)
    entered = set()
    for event in of_kind(trace, "expand"):
        c = event["component"]
        for entry in event["entries"]:
            row, v = entry["row"], entry["at"]
            P[row, members[c]] = entry["predecessors"]
            if (own := position[sources[row]]) != c:
                entered.add((own, c))
                assert kept[before[own, c], c] == (P[row, v], v)
            by_trees = {child: parent for parent, child in event["out_tree"]} | {v: P[row, v]}
            while (onward := dict(event["in_tree"]).get(v)) is not None:
                by_trees[onward], v = v, onward
            assert [by_trees[member] for member in members[c]] == entry["predecessors"]

    assert entered == set(before)
    assert_correct(graph, sources, P >= 0, P)
    assert np.array_equal(P, solve(graph, sources).P)


@given(graphs_with_sources())
def test_each_event_follows_from_those_before_it(case):
    trace = stored(*case)
    edges = {(c, d) for c, d, _, _ in of_kind(trace, "order")[0]["edges"]}
    S = {c for c, members in enumerate(trace["components"]) if set(members) & set(trace["sources"])}
    source_edges, reached = {(c, d) for c, d in edges if c in S}, set()
    events = iter(trace["events"][2:])

    def expect(kind, lo, hi):
        event = next(events)
        assert (event["kind"], event["lo"], event["hi"]) == (kind, lo, hi)
        return event

    def call(lo, hi):
        if hi - lo == 1:
            cells = expect("base", lo, hi)["cells"]
            assert cells == [[s, lo, s] for s in sorted(S) if (s, lo) in source_edges]
            reached.update((s, v) for s, v, _ in cells)
            return
        mid = expect("split", lo, hi)["mid"]
        assert mid == (lo + hi) // 2
        call(lo, mid)
        witnesses = {
            (s, u): [k for k in range(lo, mid) if (s, k) in reached and (k, u) in edges]
            for s in sorted(S)
            for u in range(mid, hi)
        }
        ones = [[s, u, ks[0]] for (s, u), ks in witnesses.items() if ks]
        assert expect("product", lo, hi)["ones"] == ones
        shortcuts = [[s, u, k] for s, u, k in ones if (s, u) not in source_edges]
        assert expect("shortcuts", lo, hi)["edges"] == shortcuts
        source_edges.update((s, u) for s, u, _ in shortcuts)
        call(mid, hi)
        assert expect("repair", lo, hi)["cells"] == shortcuts
        expect("join", lo, hi)

    call(0, len(trace["components"]))
    assert [event["component"] for event in events] == list(range(len(trace["components"])))


@pytest.mark.parametrize("n", [16, 64, 256])
def test_a_trace_grows_like_sources_times_n_log_n_plus_the_edges(n):
    graph = numbered(n, [(u, v) for u in range(n) for v in range(u + 1, min(n, u + 9))])
    sources = np.arange(8, dtype=np.int32)
    values = record(graph, sources).to_json().count(",")
    assert values <= 5 * len(sources) * n * log2(n) + 6 * graph.m


def test_names_survive_as_they_are():
    graph = Graph.from_edges(pairwise(AWKWARD_NAMES))
    trace = stored(graph, numbers(graph, AWKWARD_NAMES[:1]))
    assert Graph.from_edges(trace["graph"]["edges"], trace["graph"]["vertices"]) == graph
    assert trace["components"] == [[name] for name in AWKWARD_NAMES]


@pytest.mark.parametrize(("n", "sources", "what"), [(5000, 1, "vertices"), (2000, 2000, "result cells")])
def test_a_run_too_large_to_trace_is_refused(n, sources, what):
    with pytest.raises(InputError, match=f"Too many {what} for a traced run"):
        record(numbered(n, []), np.arange(sources, dtype=np.int32))
