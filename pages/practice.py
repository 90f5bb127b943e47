"""The practice page."""

from msreach.ui.shell import open_page

with open_page("practice"):
    pass
