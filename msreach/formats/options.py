"""What a user can say about a file, where its content leaves room for doubt."""

import codecs
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from msreach.errors import InputError

FORMATS: Mapping[str, str] = {
    "edges": "Edge list",
    "matrix": "Adjacency matrix",
    "adjacency": "Adjacency list",
    "text": "Typed text",
    "sif": "SIF",
    "dimacs": "DIMACS",
    "mtx": "Matrix Market",
    "dot": "DOT",
    "graphml": "GraphML",
    "gml": "GML",
    "gexf": "GEXF",
    "pajek": "Pajek",
    "json": "JSON",
    "msreach": "Saved graph or trace",
}
# A space stands for any run of spaces and tabs.
DELIMITERS: Mapping[str, str] = {"tab": "\t", "semicolon": ";", "comma": ",", "pipe": "|", "space": " "}


@dataclass(frozen=True)
class ReadOptions:
    """None leaves a choice to the reader."""

    format: str | None = None  # a key of FORMATS
    encoding: str | None = None
    delimiter: str | None = None  # one character, or a key of DELIMITERS
    header: bool | None = None  # the first row names the columns
    counts: bool | None = None  # the leading line holds the numbers of vertices and edges
    columns: tuple[str, str] | None = None  # the two ends, by header name or by number from 1
    directed: bool | None = None  # False: every edge goes both ways; True: only as written
    names: Literal["labels", "ids"] | None = None
    sheet: str | None = None  # by name or by number from 1

    def __post_init__(self) -> None:
        self._expect("format", self.format in tuple(FORMATS), f"one of {', '.join(FORMATS)}")
        self._expect("encoding", _is_text_encoding(self.encoding), "an encoding such as utf-8 or cp1252")
        self._expect("names", self.names in ("labels", "ids"), "labels or ids")
        for option in ("header", "counts", "directed"):
            self._expect(option, isinstance(getattr(self, option), bool), "true or false")

        delimiter = {**DELIMITERS, "\\t": "\t"}.get(str(self.delimiter), str(self.delimiter))
        is_mark = len(delimiter) == 1 and delimiter.isascii() and not delimiter.isalnum()
        wanted = f"one punctuation mark or one of {', '.join(DELIMITERS)}"
        self._expect("delimiter", is_mark and delimiter not in '"\r\n', wanted, delimiter)

        columns = tuple(map(str, self.columns)) if isinstance(self.columns, tuple | list) else ()
        self._expect("columns", len(columns) == len(set(columns)) == 2, "two different columns", columns)
        self._expect("sheet", isinstance(self.sheet, str | int), "a name or a number", str(self.sheet))

    def _expect(self, option: str, is_valid: bool, wanted: str, normal_form: object = None) -> None:
        value = getattr(self, option)
        if value is None:
            return
        if not is_valid:
            raise InputError(f"The {option} option must be {wanted}, not {value!r}.")
        if normal_form is not None:
            object.__setattr__(self, option, normal_form)


def _is_text_encoding(name: object) -> bool:
    try:
        "a".encode(str(name))
    except (LookupError, ValueError):
        return False
    # These are codecs for Python literals and host names, not for files.
    return codecs.lookup(str(name)).name not in ("unicode-escape", "raw-unicode-escape", "idna", "punycode")
