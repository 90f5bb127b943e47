"""The parts of the home page around its player."""
