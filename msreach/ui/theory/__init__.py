"""The Theory page: a file for each section, and the widgets that they share."""
