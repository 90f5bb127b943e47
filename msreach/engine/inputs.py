"""Turns a caller's graph and sources, of whatever type, into a Graph and vertex numbers."""

import sys
from collections.abc import Hashable, Iterable, Sequence
from functools import cached_property
from numbers import Integral
from typing import Any

import numpy as np
from scipy import sparse

from msreach.errors import InputError
from msreach.graph import Graph, Ints, Numerals, unknown_vertex
from msreach.limits import check_graph_size


class Vertices:
    """The caller's own vertices: names, networkx nodes, or a matrix's row numbers."""

    def __init__(self, labels: Sequence[Hashable]) -> None:
        self.labels = labels

    def number(self, label: object, role: str) -> int:
        if isinstance(self.labels, range):
            if isinstance(label, Integral) and 0 <= int(label) < len(self.labels):
                return int(label)
        elif isinstance(label, Hashable) and label in self._numbers:
            return self._numbers[label]
        raise unknown_vertex(label, self.labels, role)

    def source_numbers(self, sources: object) -> Ints:
        if isinstance(sources, str):  # one name, not its letters
            sources = [sources]
        if not isinstance(sources, Iterable):
            raise InputError(f"The sources must be a list of vertices, such as [{sources!r}].")
        numbers = [self.number(source, "source") for source in sources]
        # A set's own order changes from process to process.
        return np.array(sorted(numbers) if isinstance(sources, set | frozenset) else numbers, np.int32)

    @cached_property
    def _numbers(self) -> dict[Hashable, int]:
        return {label: v for v, label in enumerate(self.labels)}


def as_graph(given: Any) -> tuple[Graph, Vertices]:
    if isinstance(given, Graph):
        return given, Vertices(given.names)
    if sparse.issparse(given) or isinstance(given, np.ndarray):
        graph = _from_matrix(given)
        return graph, Vertices(range(graph.n))
    networkx = sys.modules.get("networkx")  # whoever holds one of its graphs has imported it
    if networkx and isinstance(given, networkx.Graph):
        return _from_networkx(given), Vertices(list(given))
    raise InputError(
        "The graph must be a msreach Graph (see read_graph), a networkx graph, "
        f"a SciPy sparse matrix or a NumPy array, not {type(given).__name__}."
    )


def _from_matrix(matrix: Any) -> Graph:
    if matrix.ndim != 2 or matrix.shape[0] != matrix.shape[1]:
        raise InputError(f"An adjacency matrix must be square, and this one has shape {matrix.shape}.")
    if matrix.dtype.kind not in "biufc":
        raise InputError(f"An adjacency matrix must hold numbers, and this one holds {matrix.dtype}.")
    check_graph_size(matrix.shape[0], 0 if sparse.issparse(matrix) else int(np.count_nonzero(matrix)))
    if not sparse.issparse(matrix):
        _refuse_nan(matrix)
        return Graph.from_csr(Numerals(matrix.shape[0]), sparse.csr_array(np.asarray(matrix) != 0))
    matrix = matrix.tocsr()
    _refuse_bad_indices(matrix)
    # One pass over the values shows the usual case: no stored 0 and no NaN.
    positive = matrix.dtype.kind != "c" and matrix.data.min(initial=1) > 0
    if not positive:
        _refuse_nan(matrix.data)
    if not (matrix.has_canonical_format and (positive or matrix.data.all())):
        matrix = matrix.copy()  # the caller's matrix stays as it is
        matrix.sum_duplicates()
        matrix.eliminate_zeros()
    return Graph.from_csr(Numerals(matrix.shape[0]), matrix)


def _refuse_bad_indices(matrix: Any) -> None:
    """SciPy builds a CSR matrix from arrays unchecked, and compiled code would read beyond them."""
    indptr, indices = matrix.indptr, matrix.indices
    if (indptr[1:] < indptr[:-1]).any():
        raise InputError("The sparse matrix is damaged: its indptr must never decrease.")
    if len(indices) > 64 * len(indptr) and matrix.has_canonical_format:  # long sorted rows: their ends do
        filled = indptr[1:] > indptr[:-1]
        indices = indices[np.r_[indptr[:-1][filled], indptr[1:][filled] - 1]]
    if len(indices) and not 0 <= indices.min() <= indices.max() < matrix.shape[1]:
        raise InputError("The sparse matrix is damaged: it has an entry outside its columns.")


def _refuse_nan(values: Any) -> None:
    if values.dtype.kind in "fc" and values.size and np.isnan(values.max()):
        raise InputError("The adjacency matrix holds NaN, which is neither an edge nor 0.")


def _from_networkx(given: Any) -> Graph:
    names = tuple(map(str, given))
    if len(set(names)) < len(names):  # such as the nodes 1 and "1"
        names = tuple(f"{name} #{v}" for v, name in enumerate(names))
    number = {node: v for v, node in enumerate(given)}
    # An undirected graph lists each edge under both of its ends.
    neighbours = [neighbours for _, neighbours in given.adjacency()]
    tails = np.repeat(
        [number[node] for node, _ in given.adjacency()], [len(each) for each in neighbours] or 0
    )
    heads = np.fromiter((number[node] for each in neighbours for node in each), np.int32)
    return Graph.from_arrays(names, tails, heads)
