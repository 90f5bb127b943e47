"""The home page: the player, and under it the figures of the whole run."""

from msreach.ui import state
from msreach.ui.embed import embed
from msreach.ui.runs import run_of
from msreach.ui.shell import open_page

with open_page("walkthrough"):
    run = run_of(state.document())
    embed("walkthrough", run.key, run.content, {"jump": state.pending_jump()})
