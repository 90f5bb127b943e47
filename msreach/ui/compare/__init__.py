"""The Compare page: the race, the experiment, and what both show of a measurement."""
