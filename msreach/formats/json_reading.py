"""Tell our own JSON from that of other programs, and from a table written as lists."""

from typing import Any

from msreach.errors import InputError
from msreach.formats.builder import Builder
from msreach.formats.document import Document
from msreach.formats.json_graphs import name_of, read_json_graph
from msreach.formats.json_values import parse_json
from msreach.formats.saved import GRAPH_FORMAT, TRACE_FORMAT, from_stored
from msreach.formats.source import Source
from msreach.graph import Graph, Numerals


def read_json(source: Source) -> tuple[str, Document, str]:
    """The key of the format, the document, and the name of the layout."""
    value = parse_json(source)
    wanted = source.options.format
    if isinstance(value, dict) and value.get("format") in (GRAPH_FORMAT, TRACE_FORMAT):
        return "msreach", from_stored(value), "trace" if value["format"] == TRACE_FORMAT else "graph"
    if wanted == "msreach":
        raise InputError(f'This JSON was not saved by msreach: its "format" is not "{GRAPH_FORMAT}".')
    if _is_rows(value):
        if wanted == "matrix" or (wanted is None and _is_matrix(value)):
            source.note(
                "The lists were read as the rows of a matrix. Set the format option to edges if each is an edge."
            )
            return "json", Document(_matrix(source, value)), "matrix"
        if wanted == "adjacency" or (wanted is None and _is_adjacency(value)):
            source.note(
                "List i was read as the successors of vertex i. Set the format option to edges if each is an edge."
            )
            return "json", Document(_lists(source, value)), "adjacency lists"
    graph, layout = read_json_graph(source, value)
    return "json", Document(graph), layout


def _is_rows(value: Any) -> bool:
    is_lists = isinstance(value, list) and bool(value) and all(isinstance(row, list) for row in value)
    return is_lists and all(isinstance(cell, int | float) for row in value for cell in row)


def _is_matrix(rows: list[list[float]]) -> bool:
    if any(len(row) != len(rows) for row in rows):
        return False
    is_binary = all(cell in (0, 1) for row in rows for cell in row)
    return is_binary or len(rows) > 3 or (len(rows) == 3 and not any(row[v] for v, row in enumerate(rows)))


def _is_adjacency(rows: list[list[float]]) -> bool:
    widths = set(map(len, rows))
    return not widths <= {2, 3} and (len(widths) > 1 or min(widths) < 2)


def _matrix(source: Source, rows: list[list[float]]) -> Graph:
    if any(len(row) != len(rows) for row in rows):
        raise InputError(f"The JSON has {len(rows):,} lists, and not all of that length, so it is no matrix.")
    return _lists(source, [[v for v, cell in enumerate(row) if cell] for row in rows])


def _lists(source: Source, rows: list[list[float]]) -> Graph:
    builder = Builder(source)
    for u, row in enumerate(rows):
        for v in row:
            if not (0 <= v < len(rows) and v == int(v)):
                raise InputError(
                    f"List {u:,} of the JSON holds {name_of(v)[:20]}, which is no position from 0 to {len(rows) - 1:,}."
                )
            builder.join(u, int(v))
    return builder.graph(Numerals(len(rows)))
