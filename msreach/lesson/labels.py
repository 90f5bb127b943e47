"""Short, distinct labels for vertices and components. The full names appear on pointing."""

from collections import Counter
from collections.abc import Sequence


def vertex_labels(names: Sequence[str]) -> list[str]:
    longest = 18 if len(names) <= 24 else 12
    flat = [" ".join(name.split()) or "␣" for name in names]
    return _distinct([n if len(n) <= longest else f"{n[: longest - 4]}…{n[-3:]}" for n in flat])


def component_labels(labels: Sequence[str], components: Sequence[Sequence[int]]) -> list[str]:
    letters_only = all(len(label) == 1 and label.isalpha() for label in labels)

    def label(members: Sequence[int]) -> str:
        if len(members) == 1:
            return labels[members[0]]
        whole = ("" if letters_only else ",").join(labels[v] for v in members)
        return whole if len(whole) <= 7 else f"{labels[members[0]]} +{len(members) - 1}"

    return _distinct([label(members) for members in components])


def _distinct(labels: list[str]) -> list[str]:
    while len(set(labels)) < len(labels):
        times = Counter(labels)
        labels = [label if times[label] == 1 else f"{label}#{i + 1}" for i, label in enumerate(labels)]
    return labels
