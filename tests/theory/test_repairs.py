import numpy as np
import pytest
from hypothesis import given

from msreach.engine.verifier import verify
from msreach.theory.as_printed import recur, with_printed_definition, with_printed_expansion
from msreach.theory.repairs import REPAIRS, demonstrate
from tests.support import assert_correct, graphs_with_sources, lettered, numbered, numbers

EXPECTED = {  # P as printed, the vertices lost, those with a wrong predecessor, and part of the finding
    "step-3": ([-1, -1, -1, -1], [2], [], "Source 0 reaches 2,"),
    "steps-5-6": ([-1, -1], [1], [], "Source 0 reaches 1,"),
    "step-1": ([-1, -1, 0, -1], [], [2], "0 → 2 is not an edge"),
    "general-graphs": ([-1, -1], [0, 1], [], "Source a reaches a and b,"),
    "definition-of-p": ([-1, 2, 1], [], [1], "a ← b ← a ← …"),
}


@pytest.mark.parametrize("key", REPAIRS)
def test_each_step_fails_as_printed_and_works_repaired(key):
    shown = demonstrate(key)
    *expected, finding = EXPECTED[key]
    assert [shown.printed.P[0].tolist(), shown.lost, shown.wrong] == expected
    assert finding in shown.finding
    assert not verify(shown.printed).ok
    assert_correct(shown.repair.graph, shown.repaired.sources, shown.repaired.R, shown.repaired.P)


@given(graphs_with_sources(12))
def test_with_no_step_taken_literally_the_recursion_is_right(case):
    """So each failure above is due to its one step."""
    graph, sources = case
    edges = {(min(edge), max(edge)) for edge in graph.edges() if edge[0] != edge[1]}
    before = recur(edges, sorted(set(sources.tolist())), list(range(graph.n)))
    P = np.array([before.get((s, v), -1) for s in sources for v in range(graph.n)]).reshape(-1, graph.n)
    assert_correct(numbered(graph.n, edges), sources, P >= 0, P)


@pytest.mark.parametrize(
    ("run", "edges"), [(with_printed_expansion, "sb ab bc ca cd"), (with_printed_definition, "sa sb ab bc")]
)
def test_the_printed_text_is_right_away_from_its_gap(run, edges):
    graph = lettered(edges, "sab")
    solution = run(graph, numbers(graph, "s"))
    assert_correct(graph, solution.sources, solution.R, solution.P)
