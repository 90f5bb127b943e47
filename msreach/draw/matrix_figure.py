"""Matrices with names on their rows and columns. Where cells are too small for text, a heat map."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from matplotlib.path import Path

from msreach.draw import lettering
from msreach.draw.pen import Box, Pen
from msreach.lesson.text import Span, Text

_SMALLEST_FONT = 5.0
_CAPTION = 17
_SIGN = 22  # the room between two matrices
_LONGEST_HEADING = 11  # in ems


class Cell(NamedTuple):
    text: str = ""
    tone: str = "plain"
    ring: str = ""  # the tone of a frame around it
    dashed: bool = False  # holds a shortcut


class Block(NamedTuple):
    """Rows [top, bottom) and columns [left, right), framed or only shaded."""

    top: int
    bottom: int
    left: int
    right: int
    tone: str
    shaded: bool = False


class Matrix(NamedTuple):
    rows: Sequence[Span]
    columns: Sequence[Span]
    cells: Mapping[tuple[int, int], Cell]  # a 0 is absent, and drawn as a dot
    caption: Text = ()
    blocks: Sequence[Block] = ()
    blank: bool = False  # the same room, to be filled in by hand
    cell_ems: float = 0  # room for texts that are still to come


class Metrics(NamedTuple):
    width: float  # of a cell
    height: float
    font: float
    row_heading: float  # 0 where there is no room for names
    column_heading: float
    upwards: bool = False  # the column headings

    def extent(self, matrix: Matrix) -> tuple[float, float]:
        return (
            self.row_heading + self.width * len(matrix.columns),
            self.column_heading + self.height * len(matrix.rows),
        )


def paint_matrices(
    pen: Pen, box: Box, matrices: Sequence[Matrix], signs: str = "", largest: float = 28
) -> None:
    """Side by side and as large as fits, with a sign between each two."""
    top = _CAPTION if any(matrix.caption for matrix in matrices) else 0
    room = box.inset(top=top)
    all_metrics = fitted(matrices, room.width - _SIGN * (len(matrices) - 1), room.height, largest)
    widths = [_width(matrix, metrics) for matrix, metrics in zip(matrices, all_metrics, strict=True)]
    x = room.centre[0] - (sum(widths) + _SIGN * (len(matrices) - 1)) / 2
    heading = max(metrics.column_heading for metrics in all_metrics)
    tallest = max(m.height * len(matrix.rows) for matrix, m in zip(matrices, all_metrics, strict=True))
    y = room.y + max(0, room.height - heading - tallest) / 2
    for i, (matrix, metrics, width) in enumerate(zip(matrices, all_metrics, widths, strict=True)):
        left = x + (width - metrics.extent(matrix)[0]) / 2
        caption_width = 10.5 * lettering.text_width(matrix.caption)
        middle = min(x + (width + metrics.row_heading) / 2, x + width - caption_width / 2)
        pen.line(middle, y - 10, matrix.caption, 10.5, align="centre")
        paint_matrix(pen, left, y + heading - metrics.column_heading, matrix, metrics)
        x += width + _SIGN
        at = y + heading + min(metrics.height * len(matrices[0].rows), tallest) / 2
        pen.write(x - _SIGN / 2, at, signs[i : i + 1], 15, "muted", align="centre")


def fitted_height(matrices: Sequence[Matrix], width: float, most: float, largest: float) -> float:
    """The height that paint_matrices uses when it may have up to `most`."""
    all_metrics = fitted(matrices, width - _SIGN * (len(matrices) - 1), most, largest)
    rows = max(m.height * len(matrix.rows) for matrix, m in zip(matrices, all_metrics, strict=True))
    captioned = any(matrix.caption for matrix in matrices)
    return _CAPTION * captioned + max(metrics.column_heading for metrics in all_metrics) + rows + 0.1


def fitted(matrices: Sequence[Matrix], width: float, height: float, largest: float) -> list[Metrics]:
    """Names and texts if they fit at any size; then names alone; then a heat map."""
    measures = [_measure(matrix) for matrix in matrices]
    for texts, smallest in (True, 11), (False, _SMALLEST_FONT + 0.5):
        size = largest
        while size >= smallest:
            tried = [_metrics(size, *measure[:2], measure[2] * texts) for measure in measures]
            pairs = list(zip(matrices, tried, strict=True))
            if sum(_width(*pair) for pair in pairs) <= width and all(
                m.extent(x)[1] <= height for x, m in pairs
            ):
                return tried
            size *= 0.95
    # Few rows keep their names, however many columns there are.
    heights = [min(16, height / max(1, len(matrix.rows))) for matrix in matrices]
    headings = [(7 * m[0] + 4) * (tall >= 8) for m, tall in zip(measures, heights, strict=True)]
    cell = min(16, (width - sum(headings)) / sum(len(matrix.columns) for matrix in matrices))
    for matrix, tall in zip(matrices, heights, strict=True):
        if matrix.rows == matrix.columns:
            cell = min(cell, tall)
    return [Metrics(cell, tall, 7, heading, 0) for tall, heading in zip(heights, headings, strict=True)]


def _width(matrix: Matrix, metrics: Metrics) -> float:
    return max(metrics.extent(matrix)[0], 10.5 * lettering.text_width(matrix.caption))


def _measure(matrix: Matrix) -> tuple[float, float, float]:
    """The widest row heading, column heading and cell, in ems."""
    rows, columns = ({span.text for span in spans} for spans in (matrix.rows, matrix.columns))
    row, column, cell = (
        min(_LONGEST_HEADING, max((lettering.width(text, True) for text in texts), default=0))
        for texts in (rows, columns, {cell.text for cell in matrix.cells.values()})
    )
    return row, column, max(cell, matrix.cell_ems)


def _metrics(size: float, row: float, column: float, cell: float) -> Metrics:
    font = min(12, max(size * 0.52, min(size * 0.85, 7.5)))
    width = max(size, (max(cell, column if column < 2.4 else 0) + 0.4) * font if cell else 0)
    upwards = column * font > width - 1
    return Metrics(width, size, font, row * font + 5, column * font + 5 if upwards else font + 5, upwards)


def paint_matrix(pen: Pen, x: float, y: float, matrix: Matrix, metrics: Metrics) -> None:
    width, height, font, row_heading, column_heading, upwards = metrics
    x, y = x + row_heading, y + column_heading
    rows, columns = range(len(matrix.rows)), range(len(matrix.columns))
    cells = {} if matrix.blank else matrix.cells

    def area(top: int, bottom: int, left: int, right: int) -> Box:
        return Box(x + left * width, y + top * height, (right - left) * width, (bottom - top) * height)

    for i, (label, tone, _) in enumerate(matrix.rows if row_heading else ()):
        label = lettering.shortened(label, _LONGEST_HEADING, True)
        pen.write(x - 4, y + (i + 0.5) * height, label, font, tone or "ink", True, "right")
    for j, (label, tone, _) in enumerate(matrix.columns if column_heading else ()):
        label, at = lettering.shortened(label, _LONGEST_HEADING, True), x + (j + 0.5) * width
        if upwards:
            pen.write(at, y - 3, label, font, tone or "ink", True, upwards=True)
        else:
            pen.write(at, y - 2 - font / 2, label, font, tone or "ink", True, "centre")
    for block in matrix.blocks:
        if block.shaded:
            pen.shape(area(*block[:4]).outline(), f"{block.tone}-fill")

    roomy = min(width, height) >= 9
    written = {
        t for t in {c.text for c in cells.values()} if roomy and lettering.width(t, True) * font <= width
    }
    readable = all(cell.text in written for cell in cells.values())
    for fill, runs in _runs(cells, readable).items():
        pen.shape([area(i, i + 1, left, right).outline() for i, left, right in runs], fill)
    if min(width, height) >= 5:
        lines = [Path([(x, y + i * height), (x + width * len(columns), y + i * height)]) for i in rows]
        lines += [Path([(x + j * width, y), (x + j * width, y + height * len(rows))]) for j in columns]
        pen.shape(lines, stroke="muted" if matrix.blank else "line", width=0.5)
    if roomy and not matrix.blank:
        zeros = [area(i, i + 1, j, j + 1).centre for i in rows for j in columns if (i, j) not in cells]
        pen.shape([Box(cx - 0.7, cy - 0.7, 1.4, 1.4).outline() for cx, cy in zeros], "pending")
    pen.shape(area(0, len(rows), 0, len(columns)).outline(), stroke="muted", width=0.6)

    for (i, j), (text, tone, ring, dashed) in cells.items():
        if readable or (ring and min(width, height) >= 5):
            box = area(i, i + 1, j, j + 1)
            pen.write(
                *box.centre,
                text * readable,
                font,
                "ink" if tone == "plain" else tone,
                tone != "pending",
                "centre",
            )
            if dashed:
                under = box.inset(height / 6)
                pen.shape(
                    Path([(under.x, under.bottom), (under.right, under.bottom)]), stroke=tone, dashed=True
                )
            if ring:
                pen.shape(box.inset(0.6).outline(2), stroke=ring, width=min(1.8, height / 9))
    for block in matrix.blocks:
        if not block.shaded:
            pen.shape(area(*block[:4]).outline(), stroke=block.tone, width=1.8)


def _runs(cells: Mapping[tuple[int, int], Cell], tinted: bool) -> dict[str, list[list[int]]]:
    """By fill colour, the [row, left, right) of each run of cells, which keeps a dense matrix's file small."""
    runs: dict[str, list[list[int]]] = defaultdict(list)
    for (i, j), cell in sorted(cells.items()):
        same = runs[f"{cell.tone}-fill" if tinted or cell.tone == "pending" else cell.ring or cell.tone]
        if same and same[-1][0] == i and same[-1][2] == j:
            same[-1][2] += 1
        else:
            same.append([i, j, j + 1])
    return runs
