"""The recursion's invariant, with each of its two sides worked out apart from the other."""

from dataclasses import dataclass
from itertools import pairwise

from msreach.engine.recursion import Call
from msreach.engine.trace import Log
from msreach.graph import Graph

Edge = tuple[int, int]


@dataclass(frozen=True)
class Opening:
    """A call as it starts. Vertices are positions in the topological order."""

    call: Call
    given: list[Edge]  # source edges into V′ from the input
    shortcuts: list[Edge]  # and those that the engine has added so far
    paths: dict[Edge, list[int]]  # by a search: each (s, v in V′) with a path through earlier vertices only

    @property
    def holds(self) -> bool:
        return {*self.given, *self.shortcuts} == self.paths.keys()

    @property
    def replaced(self) -> list[Edge]:
        """The edges of the paths that the shortcuts stand for."""
        return sorted({edge for pair in self.shortcuts for edge in pairwise(self.paths.get(pair, []))})


def openings(log: Log, dag: Graph, S: list[int]) -> list[Opening]:
    """Every call of a run, in order. `dag` is its condensation and S its sources there."""
    given = [(s, v) for s, v in dag.edges() if s in S]
    shortcuts: list[Edge] = []
    found = []
    for event in log.events:
        if event["kind"] == "shortcuts":
            shortcuts += [(s, v) for s, v, _ in event["edges"]]
        elif event["kind"] in ("split", "base"):
            call = Call(event["lo"], event["hi"])
            paths = {(s, path[-1]): path for s in S for path in _paths_into(dag, s, call)}
            found.append(Opening(call, _into(given, call), _into(shortcuts, call), paths))
    return found


def _into(edges: list[Edge], call: Call) -> list[Edge]:
    return [(s, v) for s, v in edges if call.lo <= v < call.hi]


def _paths_into(dag: Graph, s: int, call: Call) -> list[list[int]]:
    paths, queue = {s: [s]}, [s]
    for u in queue:
        for v in dag.successors(u).tolist():
            if v not in paths:
                paths[v] = [*paths[u], v]
                if v < call.lo:
                    queue.append(v)
    return [path for v, path in paths.items() if v != s and call.lo <= v < call.hi]
