"""Kogan and Parter's multi-source reachability. The names below are public; all else is internal."""

from msreach.api import reach
from msreach.engine.result import Result
from msreach.errors import InputError
from msreach.graph import Graph

__all__ = ["Graph", "InputError", "Result", "reach"]
