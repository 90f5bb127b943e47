"""The palette, layouts, pyvis networks and matplotlib figures."""
