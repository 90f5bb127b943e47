"""Kogan and Parter's multi-source reachability. The names below are public; all else is internal."""

from msreach import theory
from msreach.api import Trace, reach, read_graph, trace
from msreach.engine.result import Result
from msreach.errors import InputError
from msreach.graph import Graph

__all__ = ["Graph", "InputError", "Result", "Trace", "reach", "read_graph", "theory", "trace"]
