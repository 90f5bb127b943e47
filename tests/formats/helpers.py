import pytest

from msreach.errors import InputError
from msreach.formats.options import ReadOptions
from msreach.formats.reading import read_bytes


def read(content, name="", **options):
    return read_bytes(content.encode() if isinstance(content, str) else content, name, ReadOptions(**options))


def sketch(graph):
    """The edges as "a>b", and each vertex that has none by its name alone."""
    edges = set(graph.named_edges())
    return {f"{u}>{v}" for u, v in edges} | set(graph.names).difference(*edges)


def assert_reads(content, expected, name="", **options):
    """`expected` is a sketch, parted by | if it has one and by spaces otherwise. Returns the notes."""
    reading = read(content, name, **options)
    assert sketch(reading.document.graph) == set(expected.split("|" if "|" in expected else None)) - {""}
    return " ".join(reading.notes)


def assert_refuses(content, message, name="", **options):
    with pytest.raises(InputError, match=message) as caught:
        read(content, name, **options)
    assert "\n" not in str(caught.value)
