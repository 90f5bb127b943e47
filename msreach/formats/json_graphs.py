"""Other programs' JSON: node-link, d3, Cytoscape, lists of edges, and plain mappings."""

import json
from typing import Any

from msreach.errors import InputError
from msreach.formats.builder import Builder, note_ignored
from msreach.formats.headers import find_ends, find_numbered_ends
from msreach.formats.messages import listed, quoted
from msreach.formats.source import Source
from msreach.graph import Graph

_NODE_LISTS = ("nodes", "vertices", "nodedataarray")
_EDGE_LISTS = ("links", "edges", "arcs", "relationships", "connections", "linkdataarray")
_WRAPPERS = ("elements", "graph", "graphs", "data", "network")
_IDS = ("id", "key", "_id", "v")
_LABELS = ("label", "name", "title")
_SUCCESSORS = ("children", "successors", "neighbors", "neighbours", "targets", "edges", "links", "adj", "out")
_SUCCESSORS += ("dependencies", "deps", "depends_on", "requires", "imports", "to", "next")
_MOST_KEYS_KEPT = 100


def read_json_graph(source: Source, value: Any) -> tuple[Graph, str]:
    """The graph, and the name of the layout it was in."""
    builder = Builder(source)
    value, undirected = _unwrap(source, value)
    fields = _fields(value) if isinstance(value, dict) else {}
    nodes, edges = _first(fields, _NODE_LISTS), _first(fields, _EDGE_LISTS)
    if isinstance(nodes, list) and isinstance(fields.get("adjacency"), list):
        edges = _adjacency_edges(nodes, fields["adjacency"])
    if _is_node_link(fields, nodes, edges):
        layout = "nodes and links"
        _add_node_link(builder, nodes or [], edges or [])
    elif isinstance(value, dict):
        layout = "mapping from each vertex to its successors"
        _add_mapping(builder, value)
    elif isinstance(value, list):
        layout = "list of nodes and edges"
        is_edge = [not isinstance(item, dict) or _ends(_fields(item)) is not None for item in value]
        nodes = [item for item, flag in zip(value, is_edge, strict=True) if not flag]
        _add_node_link(builder, nodes, [item for item, flag in zip(value, is_edge, strict=True) if flag])
    else:
        raise InputError("This JSON is a single value, not a graph.")
    return builder.graph(all_undirected=undirected), layout


def name_of(value: Any) -> str:
    """12.0 and 12 are the same number in JSON. networkx writes a tuple as a list."""
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    return value if isinstance(value, str) else json.dumps(value, ensure_ascii=False)


def _unwrap(source: Source, value: Any) -> tuple[Any, bool]:
    """The part that holds the graph, and whether anything on the way there says it is undirected."""
    undirected = False
    while isinstance(value, dict):
        fields = _fields(value)
        options = fields.get("options")
        said = fields | options if isinstance(options, dict) else fields
        undirected |= _says_undirected(said)
        if _is_node_link(fields, _first(fields, _NODE_LISTS), _first(fields, _EDGE_LISTS)):
            break
        inner = [value[key] for key in value if key.lower() in _WRAPPERS and _holds_graph(value[key])]
        if not inner:
            break
        value = inner[0]
        if isinstance(value, list) and _first(_fields(value[0]), _NODE_LISTS) is not None:
            if len(value) > 1:
                source.note("The file holds several graphs; only the first was read.")
            value = value[0]
    return value, undirected


def _holds_graph(value: Any) -> bool:
    if isinstance(value, dict):
        return any(
            isinstance(inner, list | dict) and (inner or key in _NODE_LISTS) for key, inner in value.items()
        )
    return isinstance(value, list) and bool(value) and isinstance(value[0], dict)


def _says_undirected(fields: dict[str, Any]) -> bool:
    is_said = fields.get("undirected") is True or fields.get("directed") in (False, "false")
    return is_said or str(fields.get("type")).lower() == "undirected"


def _fields(item: dict[str, Any]) -> dict[str, Any]:
    """An object's fields in lower case. Cytoscape keeps them under data, and graphology under attributes."""
    fields = {key.strip().lower(): value for key, value in item.items()}
    for key in ("data", "attributes"):
        if isinstance(fields.get(key), dict):
            fields = {name.lower(): value for name, value in fields[key].items()} | fields
    return fields


def _first(fields: dict[str, Any], keys: tuple[str, ...]) -> Any:
    return next((fields[key] for key in keys if fields.get(key) is not None), None)


def _is_node_link(fields: dict[str, Any], nodes: Any, edges: Any) -> bool:
    """Not so if "nodes" or "links" is just a vertex in a plain mapping."""
    has_nodes = isinstance(nodes, list | dict)
    if not isinstance(edges, list | dict):
        return has_nodes and (len(fields) == 1 or not nodes or any(isinstance(node, dict) for node in nodes))
    items = edges.values() if isinstance(edges, dict) else edges
    return has_nodes or not edges or any(isinstance(edge, list | dict) for edge in items)


def _adjacency_edges(nodes: list[Any], lists: list[Any]) -> list[Any]:
    if len(nodes) != len(lists) or not all(isinstance(heads, list) for heads in lists):
        raise InputError('In this JSON "adjacency" must hold one list for each node.')
    return [[_end(node), _end(head)] for node, heads in zip(nodes, lists, strict=True) for head in heads]


def _end(value: Any) -> Any:
    """After a d3 simulation, and in lists of neighbours, an end is a whole node."""
    return (
        _first(_fields(value), (*_IDS, "target", "to", "node", *_LABELS, "index"))
        if isinstance(value, dict)
        else value
    )


def _ends(fields: dict[str, Any]) -> tuple[str, str] | None:
    """The keys of an edge's two ends."""
    for pair in (("source", "target"), ("from", "to"), ("v", "w")):
        if pair[0] in fields and pair[1] in fields and not (pair[0] == "v" and "u" in fields):
            return pair
    keys = list(fields)
    columns = find_ends(keys) or find_numbered_ends(keys)
    return (keys[columns[0]], keys[columns[1]]) if columns else None


def _add_node_link(builder: Builder, nodes: Any, edges: Any) -> None:
    if isinstance(nodes, dict):
        nodes = [
            (fields if isinstance(fields, dict) else {"label": fields}) | {"id": key}
            for key, fields in nodes.items()
        ]
    if isinstance(edges, dict) and all(isinstance(heads, list) for heads in edges.values()):
        edges = [[tail, head] for tail, heads in edges.items() for head in heads]
    links = _links(builder.source, edges.values() if isinstance(edges, dict) else edges)
    nodes = [_fields(node) if isinstance(node, dict) else {"name": node, "id": node} for node in nodes]
    ends = [end for tail, head, _ in links for end in (tail, head)]
    ids = _node_ids(builder.source, nodes, ends)
    for node, node_id in zip(nodes, ids, strict=True):
        label = _first(node, _LABELS)
        builder.declare(node_id, None if label is None else name_of(label))
    by_position = _are_positions(ends, len(nodes)) and not set(map(name_of, ends)) <= set(ids)
    if by_position:
        builder.source.note("The ends of the links were read as positions in the list of nodes, from 0.")
    for tail, head, undirected in links:
        builder.edge(
            *((ids[int(tail)], ids[int(head)]) if by_position else (name_of(tail), name_of(head))), undirected
        )
    if not links:
        for node, node_id in zip(nodes, ids, strict=True):
            if _first(node, _SUCCESSORS) is not None:
                _add_successors(builder, node_id, _first(node, _SUCCESSORS))


def _links(source: Source, edges: Any) -> list[tuple[Any, Any, bool]]:
    links = []
    ignored: set[str] = set()
    for number, edge in enumerate(edges, 1):
        fields = _fields(edge) if isinstance(edge, dict) else {}
        keys = _chosen_ends(source, fields)
        pair = [fields.get(key) for key in keys] if keys else edge[:2] if isinstance(edge, list) else []
        ends = [end for end in map(_end, pair) if end is not None]
        if len(ends) < 2:
            found = f"its keys are {listed(list(edge))}" if fields else f"it is {quoted(name_of(edge))}"
            raise InputError(f"Edge {number:,} of the JSON needs a source and a target, but {found}.")
        links.append((ends[0], ends[1], _says_undirected(fields)))
        if len(ignored) < _MOST_KEYS_KEPT:
            ignored.update(
                fields.keys() - {*(keys or ()), "data", "attributes", "directed", "undirected", *_IDS}
            )
    note_ignored(source, ignored)
    return links


def _chosen_ends(source: Source, fields: dict[str, Any]) -> tuple[str, ...] | None:
    columns = source.options.columns
    return tuple(map(str.lower, columns)) if columns and fields else _ends(fields)


def _are_positions(ends: list[Any], n: int) -> bool:
    return bool(ends) and all(type(end) in (int, float) and 0 <= end < n and end == int(end) for end in ends)


def _node_ids(source: Source, nodes: list[dict[str, Any]], ends: list[Any]) -> list[str]:
    """The field of the nodes that the links refer to, or else their positions."""
    named = set(map(name_of, ends))
    are_positions = _are_positions(ends, len(nodes))
    keys = (*_IDS, "node", "name", "label", "title")
    candidates = [key for key in keys if all(node.get(key) is not None for node in nodes)]
    if are_positions:
        candidates = [key for key in candidates if key not in _LABELS]
    if candidates:
        best = max(candidates, key=lambda key: len(named & {name_of(node[key]) for node in nodes}))
        return [name_of(node[best]) for node in nodes]
    if not are_positions:
        for number, node in enumerate(nodes, 1):
            if _first(node, keys) is None:
                raise InputError(
                    f"Node {number:,} of the JSON has no id: its keys are {listed(list(node)) or 'none'}."
                )
        return [name_of(_first(node, keys)) for node in nodes]
    source.note("The ends of the links were read as positions in the list of nodes, from 0.")
    return [str(position) for position in range(len(nodes))]


def _add_mapping(builder: Builder, mapping: dict[str, Any]) -> None:
    if isinstance(mapping.get("children"), list) and isinstance(_end(mapping), str | int):
        _add_successors(builder, name_of(_end(mapping)), mapping["children"])  # d3's tree
        return
    for name in mapping:
        builder.vertex(name)
    for name, successors in mapping.items():
        _add_successors(builder, name, successors)
    kinds = {type(successors) for successors in mapping.values() if successors is not None}
    if bool in kinds or (dict in kinds and kinds - {dict, list}):
        raise InputError(
            f"This JSON is not a graph: it has no nodes or links, and its keys are {listed(list(mapping))}."
        )


def _add_successors(builder: Builder, name: str, successors: Any) -> None:
    builder.vertex(name)
    if isinstance(successors, dict) and any(isinstance(value, list) for value in successors.values()):
        keys, successors = list(successors), _first(_fields(successors), _SUCCESSORS)
        if successors is None:
            raise InputError(
                f"The JSON does not say which of {listed(keys)} holds the successors of {quoted(name)}."
            )
    for item in (
        successors if isinstance(successors, list | dict) else [] if successors is None else [successors]
    ):
        head = _end(item[0] if isinstance(item, list) and item else item)  # [name, weight]
        if head is None or isinstance(head, list | dict):
            raise InputError(
                f"A successor of {quoted(name)} in the JSON has no name: {quoted(name_of(item))}."
            )
        builder.edge(name, name_of(head))
        if isinstance(item, dict) and isinstance(item.get("children"), list):
            _add_successors(builder, name_of(head), item["children"])
