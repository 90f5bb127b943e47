"""The Share dialog."""

import streamlit as st

from msreach.ui import state
from msreach.ui.runs import as_on_screen


@st.dialog("Share")
def share_dialog() -> None:
    st.text(as_on_screen(state.document(), "share").step)
