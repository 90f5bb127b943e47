"""The one way in for a file, shared by the app, the library and the command line."""

from dataclasses import dataclass
from os import PathLike
from pathlib import Path

from msreach.formats.document import Document
from msreach.formats.json_values import parse_json
from msreach.formats.options import FORMATS, ReadOptions
from msreach.formats.saved import from_stored
from msreach.formats.source import Progress, Source
from msreach.formats.text import parse_text

__all__ = ["FORMATS", "Reading", "read_bytes", "read_file"]
_NO_OPTIONS = ReadOptions()


@dataclass(frozen=True)
class Reading:
    document: Document
    format: str
    summary: str
    notes: tuple[str, ...]


def read_bytes(
    data: bytes, name: str = "", options: ReadOptions = _NO_OPTIONS, progress: Progress | None = None
) -> Reading:
    if data.lstrip().startswith(b"{"):
        key, document = "msreach", from_stored(parse_json(Source(data)))
    else:
        key, document = "text", Document(parse_text(data.decode().removeprefix("source,target\n")))
    return Reading(
        document, key, f"{FORMATS[key]}: {document.graph.n} vertices, {document.graph.m} edges.", ()
    )


def read_file(
    path: str | PathLike[str], options: ReadOptions = _NO_OPTIONS, progress: Progress | None = None
) -> Reading:
    return read_bytes(Path(path).read_bytes(), Path(path).name, options, progress)
