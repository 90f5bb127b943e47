"""Give names their numbers in order of first appearance, millions at a time."""

from collections.abc import Iterable, Iterator

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from msreach.formats.rows import Texts, is_filled, lines_of, matches
from msreach.formats.source import Source
from msreach.graph import Ints
from msreach.limits import MAX_VERTICES, check_graph_size

NAMES_AT_ONCE = MAX_VERTICES + 2  # one hash table for 40 million different names would take gigabytes
_PLAIN_LINE = r'\s*"?\w+"?(?:\s*->\s*"?\w+"?)?;?\s*'


def number_parts(parts: Iterable[Texts]) -> tuple[Texts, Ints]:
    """The distinct names, and the number of each text among them. Stops at the limit on vertices."""
    names, numbers = pa.array([], pa.string()), [np.empty(0, np.int32)]
    for part in parts:
        encoded = pa.concat_arrays([names, part]).dictionary_encode()
        numbers.append(encoded.indices.to_numpy()[len(names) :])
        names = encoded.dictionary
        check_graph_size(len(names), 0)
    return names, np.concatenate(numbers)


def number_names(texts: Texts) -> tuple[Texts, Ints]:
    return number_parts(texts[at : at + NAMES_AT_ONCE] for at in range(0, len(texts), NAMES_AT_ONCE))


def check_plain_names(source: Source) -> None:
    """Refuse too many vertices from the lines `a` and `a -> b` alone, long before a parser would."""
    source.check_marks(edges=(b"->",))  # which is quicker still
    number_parts(_plain_names(source))


def _plain_names(source: Source) -> Iterator[Texts]:
    parts, start = [], 0
    while start < len(source.data):
        end = source.block_end(start)
        lines = lines_of(source.data[start:end])
        lines = pc.replace_substring(lines.filter(matches(lines, _PLAIN_LINE)), "->", " ")
        words = pc.ascii_trim(pc.ascii_split_whitespace(lines).flatten(), '";')
        parts.append(pc.unique(words.filter(is_filled(words))))
        start = end
        if start == len(source.data) or sum(map(len, parts)) >= NAMES_AT_ONCE:
            yield pa.concat_arrays(parts)
            parts = []
