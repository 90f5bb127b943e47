"""Choosing the sources."""

import streamlit as st

from msreach.ui import state
from msreach.ui.words import literal


def sources_menu() -> None:
    with st.popover(literal(f"Sources: {', '.join(state.document().sources[:3])}")):
        st.text(len(state.document().sources))
