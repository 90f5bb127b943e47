"""Signs that a table or typed text was written in some other notation. They become notes, never changes."""

import re
from collections.abc import Iterator

from msreach.formats.messages import quoted
from msreach.formats.source import Source
from msreach.graph import Graph

_NAMES_EXAMINED = 2000
_PARTS = re.compile(r"[\s,;|:()\[\]{}']+")
_NUMBER = re.compile(r"-?[0-9]+(?:\.[0-9]+)?")
_JOINED = re.compile(r"\w+([-:>=/~_])\1?\w+")
_DECIMAL = re.compile(r"(-?[0-9]+)\.0+")


def note_doubts(source: Source, graph: Graph) -> None:
    """At most one note, about the first of the names that look wrong."""
    names = [name for name in graph.names[:_NAMES_EXAMINED] if len(name) < 200]
    for doubt in _doubts(names, graph.m):
        source.note(doubt)
        return


def _doubts(names: list[str], m: int) -> Iterator[str]:
    known = set(names)
    if names and not m and (joined := _JOINED.fullmatch(names[0])):
        yield (
            f"No edge was found: {quoted(names[0])} was read as one name. "
            f"Set the delimiter option to {joined[1]} if that parts the two ends."
        )
    for name in names:
        if any(name.count(opening) != name.count(closing) for opening, closing in ("()", "[]", "{}")):
            yield f"Check the names: {quoted(name)} has half a pair of brackets, which was kept as text."
        if (decimal := _DECIMAL.fullmatch(name)) and decimal[1] in known:
            yield f"Names are text, so {quoted(decimal[1])} and {quoted(name)} are two vertices."
        parts = [part for part in _PARTS.split(name) if part]
        is_made_of_others = all(part in known or _NUMBER.fullmatch(part) for part in parts)
        if len(parts) > 1 and is_made_of_others and known.intersection(parts):
            yield (
                f"Check the names: {quoted(name)} was read as one, though it holds another vertex's name. "
                "A list of vertices or a weight needs cells of its own."
            )
