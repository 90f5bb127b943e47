"""What an experiment is to measure, within the bounds on its size and time."""

import math
from dataclasses import dataclass

import numpy as np

from msreach.errors import InputError
from msreach.generators import edge_count, generate
from msreach.graph import Graph, Ints
from msreach.limits import check_limit

MOST_VERTICES = 200_000
MOST_EDGES = 5_000_000
MOST_CELLS = 60_000_000
MOST_SECONDS = 120
_MOST_DOUBLINGS = 8


@dataclass(frozen=True)
class Generated:
    """A graph of some family, which is built only by the process that measures."""

    family: str
    n: int
    degree: float
    sources: int
    seed: int = 0

    def __post_init__(self) -> None:
        check_limit(self.n, MOST_VERTICES, "vertices for an experiment")
        check_limit(self.m, MOST_EDGES, "edges for an experiment")
        if not 1 <= self.sources <= self.n:
            raise InputError(
                f"The number of sources must lie between 1 and n = {self.n:,}, not {self.sources:,}."
            )
        what = f"cells of R for an experiment ({self.sources:,} sources × {self.n:,} vertices)"
        check_limit(self.sources * self.n, MOST_CELLS, what)

    @property
    def m(self) -> int:
        return edge_count(self.family, self.n, self.degree)

    def build(self) -> tuple[Graph, Ints]:
        """The vertex numbers are shuffled, so that nobody is handed a topological order."""
        graph = generate(self.family, self.n, self.degree, self.seed, shuffle=True)
        return graph, random_sources(self.n, self.sources, self.seed)


@dataclass(frozen=True, eq=False)
class Given:
    """A user's graph, without its names."""

    graph: Graph
    sources: Ints

    def build(self) -> tuple[Graph, Ints]:
        return self.graph, self.sources


@dataclass(frozen=True)
class Design:
    subject: Generated | Given
    contenders: tuple[str, ...]
    seconds: float  # the bound; loading and compiling come before it

    def __post_init__(self) -> None:
        if not 0 < self.seconds <= MOST_SECONDS:
            raise InputError(f"The time bound must be above 0 and at most {MOST_SECONDS} seconds.")


def random_sources(n: int, count: int, seed: int = 0) -> Ints:
    # A stream of its own: the graph's would tie the sources to its hidden order.
    return np.random.default_rng([seed, 1]).permutation(n)[:count].astype(np.int32)


def sources_for(sigma: float, n: int) -> int:
    return round(n**sigma)


def source_counts(most: int) -> list[int]:
    """1, 2, 4 and so on, in longer strides where that would be many, and at last `most` itself."""
    factor = 2 if most <= 2**_MOST_DOUBLINGS else 4
    powers = (factor**i for i in range(math.ceil(math.log(most, factor)) + 1))
    return [*(count for count in powers if count * 1.25 < most), most]
