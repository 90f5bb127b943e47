"""Adjacency matrices, with or without names. The entry in row u and column v is the edge u → v."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from msreach.formats.builder import assemble
from msreach.formats.messages import counted, quoted
from msreach.formats.rows import NUMBER, Rows, Texts, is_filled, matches
from msreach.formats.source import Source
from msreach.graph import Bools, Graph, Numerals

ZERO = r"[+-]?(?:0+[.,]?0*|[.,]0+)(?:[eEdD][+-]?[0-9]+)?"
_NO_EDGE = rf"{ZERO}|[-.–—∞]?|false|no|na|nan|null|none|\+?inf(?:inity)?"
_ENTRY = rf"{_NO_EDGE}|{NUMBER}|x|true|yes|[✓✔]"
_SAMPLE_CELLS = 100_000
_CELLS_AT_ONCE = 1 << 20
_LARGEST_SIDE = 20_000
_SIDE_THAT_SETTLES_IT = 5  # few edge lists have this many columns, all numbers, and as many rows


@dataclass(frozen=True)
class Layout:
    body: Rows
    column_names: list[str]  # empty if there are none
    row_names: list[str]
    is_likely: bool  # more likely a matrix than an edge list


def matrix_layout(source: Source, rows: Rows) -> Layout | None:
    """How these rows would be a matrix, if they can be one."""
    if len(rows) > _LARGEST_SIDE:
        return None
    header = source.options.header
    first = rows.row(0)
    if source.options.counts is not False and set(first) == {str(len(rows) - 1)} and len(first) <= 2:
        below = _unnamed(rows[1:])
        if below and (len(first) == 1 or len(rows) > 3):
            return below
    named = None if header is False or len(rows) < 2 else _named(rows)
    if header or (named and named.is_likely):
        return named
    return _unnamed(rows) or _with_row_names(rows) or named


def read_matrix(source: Source, rows: Rows) -> Graph:
    layout = matrix_layout(source, rows)
    if layout is None:
        r = int(np.argmax(rows.widths != len(rows)))
        shape = f"{counted(rows.widths[r], 'cell')} in a table of {counted(len(rows), 'row')}"
        raise rows.error(r, f"{shape}; a matrix is square, or has names for its rows and columns")
    body, row_names, column_names = layout.body, layout.row_names, layout.column_names
    for side, first_row in ((column_names, 0), (row_names, len(rows) - len(body))):
        if len(set(side)) < len(side):
            at = next(at for at, name in enumerate(side) if side.index(name) < at)
            raise rows.error(
                first_row and first_row + at, f"the matrix has the name {quoted(side[at])} twice"
            )
    tails, heads = _nonzero(source, body, skip=bool(row_names), width=len(column_names) or len(body))
    names: Sequence[str] = column_names or row_names or Numerals(len(body))
    if row_names and column_names:
        number = {name: v for v, name in enumerate(dict.fromkeys(column_names + row_names))}
        names, tails = tuple(number), np.array([number[name] for name in row_names], np.int32)[tails]
        if unmatched := set(row_names) ^ set(column_names):
            source.note(
                f"{counted(len(unmatched), 'name')} with only a row or only a column, such as {quoted(min(unmatched))}."
            )
    naming = "matched by name" if row_names and column_names else "in the same order"
    naming = naming if row_names or column_names else "numbered from 0"
    source.note(
        f"Rows and columns are {naming}. Each entry other than zero is an edge from its row to its column."
    )
    return assemble(source, names, tails, heads)


def _nonzero(source: Source, body: Rows, skip: int, width: int) -> tuple[np.ndarray, np.ndarray]:
    for r in np.flatnonzero(body.widths > width + skip)[:1]:
        raise body.error(r, f"the row has more entries than the matrix has columns ({width:,})")
    tails, heads = [], []
    step = _CELLS_AT_ONCE // max(width, 1) + 1
    for start in range(0, len(body), step):
        source.report(0.7 + 0.2 * start / len(body), "Reading the matrix")
        cells, r, c = body[start : start + step].cells_from(skip)
        for at in np.flatnonzero(~_is_entry(cells))[:1]:
            raise body.error(start + r[at], f"the matrix entry {quoted(cells[at].as_py())} is not a number")
        is_edge = ~matches(cells, _NO_EDGE)
        tails.append(r[is_edge] + start)
        heads.append(c[is_edge])
    return np.concatenate(tails), np.concatenate(heads)


def _is_entry(cells: Texts) -> Bools:
    return matches(cells, _ENTRY)


def _sample(body: Rows, skip: int) -> Texts:
    return body[: _SAMPLE_CELLS // int(body.widths.max()) + 1].cells_from(skip)[0]


def _named(rows: Rows) -> Layout | None:
    first, body = rows.row(0), rows[1:]
    row_names = body.column(0).to_pylist()
    # Where white space parts the cells, the empty corner leaves no trace.
    has_corner = body.widths.max() <= len(first) and not (first[0] in row_names and first[0] not in first[1:])
    columns = first[1:] if has_corner else first
    is_entry = _is_entry(_sample(body, 1))
    shared = len(set(columns) & set(row_names))
    are_words = not any(re.fullmatch(NUMBER, name) for name in first)
    if all(columns) and all(row_names) and columns and (has_corner or body.widths.max() == len(first) + 1):
        is_square = shared == len(columns) == len(row_names) and len(columns) > 1
        is_marked = not first[0] or (not has_corner and (body.widths > len(first)).all())
        if is_square and is_entry.sum() >= 0.7 * len(is_entry):
            return Layout(body, columns, row_names, is_marked or not re.fullmatch(NUMBER, first[0]))
        if is_entry.all() and (shared or not first[0]):
            is_distinct = len(set(row_names)) == len(row_names)
            is_numbering = row_names[:2] in (["0", "1"], ["1", "2"]) and not shared
            is_likely = (
                is_distinct
                and not is_numbering
                and (is_marked or (are_words and 2 * shared > len(columns) > 1))
            )
            return Layout(
                body,
                columns,
                row_names,
                is_likely and (first[:3] != ["", "0", "1"] or len(body) <= len(columns)),
            )
    if len(body) == len(first) and (body.widths == len(first)).all() and all(first):
        cells = _sample(body, 0)
        if _is_entry(cells).all():
            is_numbering = len(first) > 2 and first in (
                list(Numerals(len(first))),
                list(Numerals(len(first), 1)),
            )
            is_binary = bool(matches(cells, f"{ZERO}|1([.,]0*)?").all())
            is_likely = (are_words and _is_likely(body, 0)) or (is_numbering and is_binary)
            return Layout(body, first, [], is_likely)
    return None


def _unnamed(rows: Rows) -> Layout | None:
    if not len(rows) or not (rows.widths == len(rows)).all():
        return None
    is_entry = _is_entry(_sample(rows, 0))
    return Layout(rows, [], [], _is_likely(rows, 0)) if is_entry.mean() >= 0.85 else None


def _with_row_names(rows: Rows) -> Layout | None:
    if not (rows.widths == len(rows) + 1).all() or matches(rows.column(0), NUMBER).any():
        return None
    if not is_filled(rows.column(0)).all() or not _is_entry(_sample(rows, 1)).all():
        return None
    return Layout(rows, [], rows.column(0).to_pylist(), _is_likely(rows, 1))


def _is_likely(body: Rows, skip: int) -> bool:
    """A small square of numbers is a matrix if it is all zeros and ones, or its diagonal is zero."""
    side = len(body)
    if side >= _SIDE_THAT_SETTLES_IT or side < 2:
        return side > 1
    cells = _sample(body, skip)
    is_zero = matches(cells, f"{ZERO}|false").reshape(side, side)
    is_binary = (is_zero.ravel() | matches(cells, "1([.,]0*)?|true")).all()
    return bool(is_binary or (side > 2 and (is_zero.diagonal().all() or is_zero.mean() >= 0.4)))
