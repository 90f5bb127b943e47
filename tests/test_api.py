import json
import subprocess
import sys

import networkx as nx
import pytest

import msreach
from tests.support import FIRST_EXAMPLE, assert_correct, numbers


def test_the_public_names():
    assert msreach.__all__ == [
        "Graph",
        "InputError",
        "Result",
        "Trace",
        "reach",
        "read_graph",
        "theory",
        "trace",
    ]
    assert msreach.theory.__all__ == ["witness_matrix"]


def test_read_graph_takes_the_readers_options(tmp_path):
    file = tmp_path / "edges.txt"
    file.write_text("007 NA\n")
    assert list(msreach.read_graph(file).to_networkx().edges) == [("007", "NA")]
    assert msreach.read_graph(str(file), directed=False).m == 2
    with pytest.raises(msreach.InputError, match="no option 'heder'"):
        msreach.read_graph(file, heder=True)


@pytest.mark.parametrize("run", [msreach.reach, lambda *args, **how: msreach.trace(*args, **how).result])
def test_a_witness_method_and_a_product_can_be_chosen(run):
    result = run(FIRST_EXAMPLE, ["g", "a", "a"], witnesses="seidel", product="strassen")
    assert result.sources == ["g", "a", "a"]
    assert_correct(FIRST_EXAMPLE, numbers(FIRST_EXAMPLE, "gaa"), result.matrix, result.predecessors)
    with pytest.raises(msreach.InputError, match="seidel"):
        run(FIRST_EXAMPLE, ["a"], witnesses="sidle")


def test_a_trace_answers_in_the_callers_own_vertices():
    run = msreach.trace(nx.DiGraph([(1, (2, 2)), ((2, 2), 3)]), [1])
    assert run.result.path(1, 3) == [1, (2, 2), 3]
    assert json.loads(run.to_json())["components"] == [["1"], ["(2, 2)"], ["3"]]


def test_a_trace_too_large_to_play_still_has_its_log():
    run = msreach.trace(nx.path_graph(300, nx.DiGraph), [0])
    assert len(json.loads(run.to_json())["components"]) == 300
    assert run._repr_html_() is None
    with pytest.raises(msreach.InputError, match="limit is 256"):
        run.to_html()


def test_a_small_run_loads_no_compiler_and_no_interface():
    program = """
import sys, msreach
msreach.reach(msreach.Graph.from_edges([("a", "b")]), ["a"])
print(sorted({"numba", "streamlit", "matplotlib", "pyvis"} & set(sys.modules)))"""
    assert subprocess.check_output([sys.executable, "-c", program], text=True).strip() == "[]"
