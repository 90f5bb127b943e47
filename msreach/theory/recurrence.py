"""The paper's recurrence W(n) = 2 W(n/2) + MM(|S|, n/2), unrolled over the calls that a run made."""

from collections import Counter
from dataclasses import dataclass, field

from msreach.engine.trace import Log
from msreach.theory.exponents import omega


@dataclass
class Level:
    j: int  # 1 for the top call's product, as in the paper's sum
    shapes: Counter[tuple[int, int, int]] = field(default_factory=Counter)  # (rows, |V_l|, |V_r|): how many
    ones: int = 0  # in the level's products Z
    shortcuts: int = 0

    @property
    def products(self) -> int:
        return self.shapes.total()

    @property
    def multiplications(self) -> int:
        """By the schoolbook: one for each source, vertex of V_l and vertex of V_r."""
        return sum(a * b * c * times for (a, b, c), times in self.shapes.items())


@dataclass(frozen=True)
class Recurrence:
    rows: int  # sources, those in one component counted once
    n: int  # components
    levels: list[Level]
    base_cells: int  # filled by the base cases: the paper's term n · |S|

    @property
    def multiplications(self) -> int:
        return sum(level.multiplications for level in self.levels)


def unroll(log: Log) -> Recurrence:
    rows = len(set(log.solution.component[log.solution.sources].tolist()))
    levels: list[Level] = []
    depth = base_cells = 0
    for event in log.events:
        match event["kind"]:
            case "split":
                depth += 1
                if depth > len(levels):
                    levels.append(Level(depth))
            case "product":
                levels[depth - 1].shapes[rows, event["mid"] - event["lo"], event["hi"] - event["mid"]] += 1
                levels[depth - 1].ones += len(event["ones"])
            case "shortcuts":
                levels[depth - 1].shortcuts += len(event["edges"])
            case "join":
                depth -= 1
            case "base":
                base_cells += rows
    return Recurrence(rows, len(log.components), levels, base_cells)


def level_bound(j: int, sigma: float) -> float:
    """The paper's bound on level j with a fast product, in units of n^ω(σ). It never exceeds 1."""
    return 2 ** (j * (2 - omega(sigma)))
