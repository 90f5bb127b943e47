"""The Export dialog."""

import streamlit as st

from msreach.ui import state
from msreach.ui.runs import as_on_screen


@st.dialog("Export")
def export_dialog() -> None:
    st.text(as_on_screen(state.document(), "export").step)
