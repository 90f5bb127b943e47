from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from msreach.engine.stages import solve
from msreach.engine.verifier import verify
from tests.support import FIRST_EXAMPLE, assert_correct, graphs_with_sources, lettered, numbered, numbers

RIGHT = solve(FIRST_EXAMPLE, numbers(FIRST_EXAMPLE, "abg"))
at = FIRST_EXAMPLE.number


def with_cell(solution, row, v, reached, before):
    R, P = solution.R.copy(), solution.P.copy()
    R[row, v], P[row, v] = reached, before
    return replace(solution, R=R, P=P)


@given(graphs_with_sources())
def test_right_answers_pass_with_every_cell_checked(case):
    verdict = verify(solve(*case))
    assert (verdict.ok, verdict.cells) == (True, case[0].n * len(case[1]))


def test_another_valid_predecessor_passes():
    assert RIGHT.P[0, at("h")] == at("e")
    assert verify(with_cell(RIGHT, 0, at("h"), True, at("f"))).ok


@pytest.mark.parametrize(
    ("vertex", "reached", "before", "fault"),
    [
        pytest.param("j", False, -1, "a search reaches j", id="lost pair"),
        pytest.param("k", True, at("g"), "a search does not reach k", id="invented pair"),
        pytest.param("a", True, at("a"), "a search does not reach a", id="empty path"),
        pytest.param("j", True, -1, "P and R disagree about j", id="no predecessor"),
        pytest.param("k", False, at("g"), "P and R disagree about k", id="stray predecessor"),
        pytest.param("j", True, 99, "P and R disagree about j", id="no such vertex"),
        pytest.param("j", True, -2, "P and R disagree about j", id="negative vertex"),
        pytest.param("h", True, at("a"), "a → h, which is not an edge", id="shortcut left in"),
        pytest.param("j", True, at("g"), "back from j never arrives", id="unreached predecessor"),
        pytest.param("h", True, at("i"), "back from h never arrives", id="circle"),
    ],
)
def test_each_kind_of_corruption_is_named(vertex, reached, before, fault):
    verdict = verify(with_cell(RIGHT, 0, at(vertex), reached, before))
    assert not verdict.ok
    assert verdict.fault.startswith("Source a: ")
    assert fault in verdict.fault


def test_the_way_back_to_the_source_itself_is_checked():
    graph = lettered("ab ba ca")
    assert not verify(with_cell(solve(graph, numbers(graph, "a")), 0, 0, True, graph.number("c"))).ok


def test_a_missing_row_is_rejected():
    assert "one row for each source" in verify(replace(RIGHT, R=RIGHT.R[:2], P=RIGHT.P[:2])).fault


def test_only_the_rows_asked_for_are_checked():
    wrong = with_cell(RIGHT, 2, at("k"), False, -1)
    assert [verify(wrong, rows).ok for rows in ([0, 1], [2], None)] == [True, False, False]


@pytest.mark.parametrize("n", [31, 32, 33])
def test_the_longest_possible_path_passes(n):
    assert verify(solve(numbered(n, [(v, (v + 1) % n) for v in range(n)]), np.array([0], np.int32))).ok


@given(graphs_with_sources(6), st.data())
def test_the_verdict_on_any_changed_cell_agrees_with_the_oracle(case, data):
    graph, vertex = case[0], st.integers(0, case[0].n - 1)
    sources = np.array([data.draw(vertex)], np.int32)
    before = data.draw(vertex | st.just(-1))
    changed = with_cell(solve(graph, sources), 0, data.draw(vertex), before >= 0, before)
    if verify(changed).ok:
        assert_correct(graph, sources, changed.R, changed.P)
    else:
        with pytest.raises(AssertionError):
            assert_correct(graph, sources, changed.R, changed.P)
