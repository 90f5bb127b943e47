"""Kogan and Parter's recursion. The numbers are the lines of the pseudocode in docs/algorithm.md."""

from collections.abc import Callable
from typing import NamedTuple, Protocol, TypeVar

Cells = TypeVar("Cells")  # some (source, vertex) cells, in whatever form suits the kernel


class Call(NamedTuple):
    """The range [lo, hi) of the topological order: V_l is [lo, mid) and V_r is [mid, hi)."""

    lo: int
    hi: int

    @property
    def mid(self) -> int:
        return (self.lo + self.hi) // 2


class Kernel(Protocol[Cells]):
    """Holds R, P and the source edges for all calls; each call fills its own columns."""

    leaf_size: int

    def solve_leaf(self, call: Call) -> Cells: ...
    def multiply(self, call: Call) -> Cells: ...
    def add_shortcuts(self, Z: Cells) -> Cells: ...
    def repair(self, shortcuts: Cells) -> Cells: ...


Observer = Callable[[str, Call, Cells | None], None]


def unobserved(kind: str, call: Call, cells: object) -> None:
    """The observer of a run that nobody watches."""


def direachability(call: Call, kernel: Kernel[Cells], observe: Observer[Cells] = unobserved) -> None:
    if call.hi - call.lo <= kernel.leaf_size:
        observe("base", call, kernel.solve_leaf(call))  # 1  reached by the sources with an edge to it
        return
    V_l, V_r = Call(call.lo, call.mid), Call(call.mid, call.hi)  # 2
    observe("split", call, None)
    direachability(V_l, kernel, observe)  # 3  gives R_l and P_l
    Z = kernel.multiply(call)  # 4  R_l × E[V_l → V_r], a witness for each 1
    observe("product", call, Z)
    shortcuts = kernel.add_shortcuts(Z)  # 5  the 1s that are no source edges yet; this makes G_r
    observe("shortcuts", call, shortcuts)
    direachability(V_r, kernel, observe)  # 6  gives R_r and P_r
    observe("repair", call, kernel.repair(shortcuts))  # 7  P_r[s, u] = W[s, u]
    observe("join", call, None)  # 8  the halves already lie side by side
