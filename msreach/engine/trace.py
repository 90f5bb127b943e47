"""The log of a run. docs/stored-formats.md describes each event."""

import json
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from msreach.engine.products import WitnessProduct
from msreach.engine.recursion import Call
from msreach.engine.solution import Solution
from msreach.engine.stages import PlainRun, run_plain
from msreach.graph import NONE, Graph, Ints
from msreach.limits import MAX_TRACED_CELLS, check_limit

Event = dict[str, Any]

_CELLS_FIELD = {"base": "cells", "product": "ones", "shortcuts": "edges", "repair": "cells"}


@dataclass(frozen=True, eq=False)
class Log:
    solution: Solution
    components: list[list[int]]  # in topological order
    events: list[Event]
    settings: Mapping[str, str] = field(default_factory=dict)  # the names of the product's parts

    def to_json(self) -> str:
        graph = self.solution.graph
        stored = {
            "format": "msreach-trace",
            "version": 1,
            "graph": {"vertices": list(graph.names), "edges": list(graph.named_edges())},
            "sources": [graph.names[s] for s in self.solution.sources],
            "settings": dict(self.settings),
            "components": [[graph.names[v] for v in members] for members in self.components],
            "events": self.events,
        }
        return json.dumps(stored, separators=(",", ":"))


def record(
    graph: Graph,
    sources: Ints,
    product: WitnessProduct | None = None,
    settings: Mapping[str, str] | None = None,
) -> Log:
    """Run the engine and log what it does."""
    check_limit(len(sources) * graph.n, MAX_TRACED_CELLS, "result cells for a traced run")
    recursion: list[Event] = []

    def observe(kind: str, call: Call, cells: Ints | None) -> None:
        event: Event = {"kind": kind, "lo": call.lo, "hi": call.hi}
        if kind != "base":
            event["mid"] = call.mid
        if cells is not None:
            event[_CELLS_FIELD[kind]] = cells.tolist()
        recursion.append(event)

    run = run_plain(graph, sources, product, observe)
    events = [*_condensation_events(run), *recursion, *_expansion_events(run)]
    return Log(run.solution, run.condensation.members, events, settings or {})


def _condensation_events(run: PlainRun) -> list[Event]:
    tails, heads = run.solution.graph.edge_arrays()
    c, d = np.nonzero(run.condensation.E)
    kept = run.condensation.kept[c, d]
    return [
        {"kind": "components", "members": sorted(run.condensation.members)},
        {
            "kind": "order",
            "roots": [members[0] for members in run.condensation.members],
            "edges": np.column_stack([c, d, tails[kept], heads[kept]]).tolist(),
        },
    ]


def _expansion_events(run: PlainRun) -> list[Event]:
    expansion = run.expansion
    events = []
    for c, members in enumerate(run.condensation.members):
        rows = np.flatnonzero(expansion.entry[:, c] != NONE)
        entries = zip(
            rows.tolist(),
            expansion.entry[rows, c].tolist(),
            expansion.P[rows][:, members].tolist(),
            strict=True,
        )
        events.append(
            {
                "kind": "expand",
                "component": c,
                "out_tree": [[int(expansion.out_tree[v]), v] for v in members[1:]],
                "in_tree": [[v, int(expansion.in_tree[v])] for v in members[1:]],
                "entries": [{"row": row, "at": b, "predecessors": before} for row, b, before in entries],
            }
        )
    return events
