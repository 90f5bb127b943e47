"""A table with one edge in each row."""

import re

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from msreach.formats.builder import assemble
from msreach.formats.columns import split_header
from msreach.formats.counts import find_counts
from msreach.formats.detection import skip_comments
from msreach.formats.messages import counted
from msreach.formats.rows import (
    Rows,
    Texts,
    is_filled,
    matches,
    number_names,
)
from msreach.formats.source import Source
from msreach.formats.spreadsheet import unguard
from msreach.formats.writers import CSV_HEADER
from msreach.graph import Bools, Graph, Ints

_KONECT = re.compile(rb"\s*% *(sym|asym|bip)\b")
_SNAP_UNDIRECTED = re.compile(rb"^# *undirected graph", re.IGNORECASE | re.MULTILINE)


def read_edge_list(source: Source, rows: Rows) -> Graph:
    counts = find_counts(source, rows)
    rows = rows[counts.rows :] if counts else rows
    rows, header, ends = split_header(source, rows, below_counts=bool(counts))
    source.report(0.7, "Numbering the vertices")
    names, tails, heads, is_edge = _number_ends(source, rows, ends)
    undirected = _undirected(source, rows[is_edge], header)
    if header == CSV_HEADER and b"'" in source.data:
        names = _unguarded(source, names)
    if counts:
        declared, numbers = counts.vertices(source, names)
        return assemble(source, declared, numbers[tails], numbers[heads], undirected)
    return assemble(source, names, tails, heads, undirected)


def _number_ends(source: Source, rows: Rows, ends: tuple[int, int]) -> tuple[list[str], Ints, Ints, Bools]:
    """The names, the two ends of each edge, and which rows are edges."""
    present = np.column_stack([rows.widths > c for c in ends])
    places = np.column_stack([rows.starts + c for c in ends])
    texts = rows.cells.take(places[present])
    filled = is_filled(texts)
    if not filled.all():
        present[present.copy()] = filled
        texts = texts.filter(filled)
    is_edge = present.all(axis=1)
    del places
    if _konect_kind(source) == "bip":
        texts = _with_sides(source, texts, present)
    names, found = number_names(texts)
    numbers = np.zeros(present.shape, np.int32)
    numbers[present] = found
    if not is_edge.all():
        _note_lone_rows(source, rows, present)
    return names, numbers[is_edge, 0], numbers[is_edge, 1], is_edge


def _note_lone_rows(source: Source, rows: Rows, present: Bools) -> None:
    for count, outcome in ((1, "only one name, read as a vertex"), (0, "neither end of an edge, ignored")):
        which = np.flatnonzero(present.sum(axis=1) == count)
        if len(which):
            source.note(
                f"{counted(len(which), 'row')} with {outcome}; the first is line {rows.lines[which[0]]}."
            )


def _konect_kind(source: Source) -> str:
    kind = _KONECT.match(source.data)
    return kind[1].decode() if kind else ""


def _with_sides(source: Source, texts: Texts, present: Bools) -> Texts:
    source.note("The two sides of this bipartite graph are numbered apart, so names begin with L or R.")
    return pc.binary_join_element_wise(pa.array(["L", "R"]).take(np.nonzero(present)[1]), texts, "")


def _undirected(source: Source, rows: Rows, header: list[str]) -> bool | Bools:
    """What a KONECT or SNAP comment, or Gephi's Type column, says."""
    if "type" in map(str.lower, header):
        return matches(rows.column(list(map(str.lower, header)).index("type")), "undirected|mutual")
    in_comments = _SNAP_UNDIRECTED.search(source.data, 0, skip_comments(source))
    return _konect_kind(source) in ("sym", "bip") or bool(in_comments)


def _unguarded(source: Source, names: list[str]) -> list[str]:
    plain = list(map(unguard, names))
    if plain == names or len(set(plain)) < len(names):
        return names
    source.note("Removed the apostrophe that keeps a spreadsheet from running a name as a formula.")
    return plain
