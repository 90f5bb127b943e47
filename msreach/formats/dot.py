"""DOT, parsed here because Graphviz has no limit on depth or on `{…} -> {…}`, and can crash the process."""

from __future__ import annotations

import re
from collections.abc import Collection
from dataclasses import dataclass, field

from msreach.errors import InputError
from msreach.formats.builder import Builder, note_ignored
from msreach.formats.decoding import expand_entities
from msreach.formats.dot_tokens import Token, tokens
from msreach.formats.messages import quoted
from msreach.formats.source import MAX_NESTING, TOO_DEEP, Source
from msreach.graph import Graph

Attributes = dict[str, Token]

_NAME = ("id", "html")
_LABEL_ESCAPE = re.compile(r"(?: *(?:\\[nlr]|\n) *)++|\\(.)")
_MOST_ATTRIBUTES_KEPT = 100


@dataclass
class _Subgraph:
    node_defaults: Attributes
    members: dict[int, None] = field(default_factory=dict)
    children: dict[str, _Subgraph] = field(default_factory=dict)  # a subgraph can be opened again by name


def read_dot(source: Source) -> Graph:
    return _Parser(source).graph()


class _Parser:
    def __init__(self, source: Source) -> None:
        self.source, self.builder = source, Builder(source)
        self._tokens = tokens(source)
        self.next = next(self._tokens)
        self._path = [_Subgraph({})]  # the graph, and the subgraphs that are open
        self._records: set[int] = set()
        self._edge_attributes: set[str] = set()

    def graph(self) -> Graph:
        self._accept("strict")
        self._expect("'digraph' or 'graph'", "digraph", "graph")
        if self.next.kind in _NAME:
            self._name()
        self._block()
        self._accept(";")
        if self.next.kind in ("strict", "digraph", "graph"):
            self.source.note("The file holds several graphs; only the first was read.")
        else:
            self._expect("the end of the file", "end")
        for v in self._records:  # their labels lay out fields
            self.builder.labels.pop(v, None)
        note_ignored(self.source, self._edge_attributes)
        return self.builder.graph()

    def _block(self) -> None:
        opening = self._expect("'{'", "{")
        while not self._accept("}"):
            if self.next.kind == "end":
                raise self.source.error_at(opening.offset, "this { is never closed")
            if not self._accept(";"):
                self._statement()

    def _statement(self) -> None:
        if keyword := self._accept("graph", "node", "edge"):
            attributes = self._attributes()
            if keyword.kind == "node":
                self._path[-1].node_defaults = self._path[-1].node_defaults | _for_names(attributes)
            elif keyword.kind == "edge":
                self._ignore(attributes)
            return
        name = self._name() if self.next.kind in _NAME else None
        if name and self._accept("="):
            self._name()
            return
        named = self._nodes(name) if name else {}
        tails: Collection[int] = named or self._subgraph()
        is_edge = False
        while arrow := self._accept("->", "--"):
            heads = self._nodes(self._name()) if self.next.kind in _NAME else self._subgraph()
            try:
                self.builder.join_all(tails, heads, arrow.kind == "--")
            except InputError as error:
                raise self.source.error_at(arrow.offset, str(error).rstrip(".")) from None
            tails, is_edge = heads, True
        attributes = self._attributes()
        if is_edge:
            self._ignore(attributes)
        else:
            for v, vertex_id in named.items():
                self._apply(v, vertex_id, attributes)

    def _nodes(self, name: Token) -> dict[int, str]:
        """One vertex, or several parted by commas. A port is no part of the name."""
        nodes = {}
        while True:
            is_new = name.text not in self.builder.numbers
            v = self.builder.vertex(name.text)
            nodes[v] = name.text
            if is_new:
                self._apply(v, name.text, self._path[-1].node_defaults)
            for subgraph in self._path[1:]:
                subgraph.members[v] = None
            while self._accept(":"):
                self._name()
            if not self._accept(","):
                return nodes
            name = self._name()

    def _subgraph(self) -> Collection[int]:
        parent, start = self._path[-1], self.next
        if start.kind != "{":
            self._expect("a vertex or a subgraph", "subgraph")
        if len(self._path) > MAX_NESTING:
            raise self.source.error_at(start.offset, TOO_DEEP)
        subgraph = _Subgraph(parent.node_defaults)
        if self.next.kind in _NAME:
            subgraph = parent.children.setdefault(self._name().text, subgraph)
        self._path.append(subgraph)
        self._block()
        return self._path.pop().members

    def _attributes(self) -> Attributes:
        attributes: Attributes = {}
        while self._accept("["):
            while not self._accept("]"):
                key = self._name().text
                self._expect(f"'=' after {quoted(key)}", "=")
                value = self._name()
                if len(attributes) < _MOST_ATTRIBUTES_KEPT or key == "label":
                    attributes[key] = value
                self._accept(",", ";")
        return attributes

    def _apply(self, v: int, vertex_id: str, attributes: Attributes) -> None:
        if "shape" in attributes:
            self._records.discard(v)
            if attributes["shape"].text.endswith("record"):
                self._records.add(v)
        if label := attributes.get("label"):
            self.builder.labels.pop(v, None)
            if label.kind == "id" and (text := _label_text(label.text, vertex_id)):
                self.builder.labels[v] = text

    def _ignore(self, attributes: Attributes) -> None:
        if "dir" in attributes and attributes["dir"].text in ("back", "both", "none"):
            self.source.note(
                "Edges go as their arrows are written; the dir attribute changes only the drawing."
            )
        if len(self._edge_attributes) < _MOST_ATTRIBUTES_KEPT:
            self._edge_attributes.update(attributes)

    def _name(self) -> Token:
        name = self._expect("a name", *_NAME)
        if self.next.kind != "+":
            return name
        parts = [name.text]
        while self._accept("+"):
            parts.append(self._expect("a quoted text", "id").text)
        return name._replace(text="".join(parts))

    def _accept(self, *kinds: str) -> Token | None:
        if self.next.kind not in kinds:
            return None
        token, self.next = self.next, next(self._tokens)
        return token

    def _expect(self, what: str, *kinds: str) -> Token:
        token = self._accept(*kinds)
        if token is None:
            found = self.next.text if self.next.kind == "end" else quoted(self.next.text)
            raise self.source.error_at(self.next.offset, f"expected {what} but found {found}")
        return token


def _for_names(attributes: Attributes) -> Attributes:
    return {key: attributes[key] for key in ("label", "shape") if key in attributes}


def _label_text(label: str, vertex_id: str) -> str:
    """A label on one line. \\N stands for the id."""

    def replace(escape: re.Match[str]) -> str:
        if escape[1] is None:
            return " " if 0 < escape.start() and escape.end() < len(label) else ""
        return vertex_id if escape[1] == "N" else escape[1]

    return expand_entities(_LABEL_ESCAPE.sub(replace, label))
