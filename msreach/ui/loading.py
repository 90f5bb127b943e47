"""Choosing a sample or loading a file."""

import streamlit as st

from msreach.samples import samples
from msreach.ui import state
from msreach.ui.words import literal


def graph_menu() -> None:
    with st.popover(literal(state.document().title or "Your graph")):
        for sample in samples().values():
            st.button(literal(sample.title), on_click=state.open_document, args=(sample,))
