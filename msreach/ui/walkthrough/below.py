"""What lies below the player, drawn only for those who scroll to it."""

import streamlit as st

from msreach.player.assets import to_json
from msreach.player.run import Run
from msreach.samples import sample_name
from msreach.ui.embed import embed


@st.fragment
def show_below(run: Run) -> None:
    """Thirty students may open thirty different graphs at once. A sample's figures are drawn once for all."""
    st.subheader("The whole recursion", anchor=False)
    if not sample_name(run.document) and st.session_state.get("figures_seen") != run.key:
        waiting = st.empty()
        with waiting:
            if not embed("seen", run.key, to_json("Draw the recursion tree and the augmented graphs")):
                return
        waiting.empty()
        st.session_state.figures_seen = run.key
    from msreach.ui.gallery import run_figures  # only now is matplotlib imported

    run_figures(run)
