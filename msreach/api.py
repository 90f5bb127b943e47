"""The public functions."""

from collections.abc import Hashable, Iterable
from typing import Any

from msreach.engine.inputs import as_graph
from msreach.engine.result import Result
from msreach.engine.stages import solve


def reach(graph: Any, sources: Iterable[Hashable]) -> Result:
    """Find every vertex that each source reaches, and a path to it."""
    digraph, vertices = as_graph(graph)
    return Result(solve(digraph, vertices.source_numbers(sources)), vertices)
