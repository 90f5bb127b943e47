"""Choosing a sample or loading a file."""

import streamlit as st

from msreach.formats.document import Document
from msreach.formats.messages import counted
from msreach.graph import Graph
from msreach.samples import sample_name, samples
from msreach.ui import state
from msreach.ui.graph.upload import upload_panel
from msreach.ui.navigation import page
from msreach.ui.words import literal

_STYLES = """<style>
[data-testid="stPopoverBody"]:has(.st-key-graph-choices) { max-width: min(900px, 96vw); max-height: 88vh; }
.st-key-graph-choices button { justify-content: start; padding: 0.2rem 0.6rem; border-left: 3px solid #0000; }
.st-key-graph-choices button :is(div, span) { justify-content: start; text-align: left; }
.st-key-graph-choices button p { color: var(--muted); font-size: 0.93rem; line-height: 1.25; }
.st-key-graph-choices button strong { color: var(--ink); font-size: 1rem; }
.st-key-graph-choices button:hover { background: var(--plain-fill); }
.st-key-graph-choices [class*="st-key-open-now"] button { border-color: var(--ink); background: var(--plain-fill); }
.st-key-top-bar [class*="st-key-graph-menu"] button { max-width: 12rem; }
</style>"""


def graph_menu() -> None:
    # A popover with a new key is a closed one.
    key = f"graph-menu-{st.session_state.get('graphs_chosen', 0)}"
    with st.popover(literal(title_of(state.document())), key=key), st.container(width=850, horizontal=True):
        with st.container(key="graph-choices", width=470, gap=None):
            st.html(_STYLES)
            _choices()
        with st.container(width=350):
            st.page_link(page("graph"), label="Draw, type or generate a graph", icon=":material/edit:")
            upload_panel("bar")


def title_of(document: Document) -> str:
    return document.title.strip() or "Your graph"


def size_of(graph: Graph) -> str:
    return f"{counted(graph.n, 'vertex', 'vertices')}, {counted(graph.m, 'edge')}"


def _choices() -> None:
    current = state.document()
    shown = sample_name(current)
    if own := state.own_document():
        _choice("own", own, f"Your own graph: {size_of(own.graph)}.", is_open=shown is None)
    for name, sample in samples().items():
        _choice(name, sample, sample.note, is_open=name == shown)


def _choice(name: str, document: Document, line: str, is_open: bool) -> None:
    st.button(
        f"**{literal(title_of(document))}**{' (open)' * is_open}  \n{literal(line)}",
        key=f"open-{'now-' * is_open}{name}",
        type="tertiary",
        width="stretch",
        wrap=True,
        on_click=_open,
        args=(document,),
    )


def _open(document: Document) -> None:
    state.open_document(document)
    st.session_state.graphs_chosen = st.session_state.get("graphs_chosen", 0) + 1
