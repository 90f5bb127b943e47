"""Names that a file cannot show as they are, and what it shows instead."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from msreach.draw.lettering import in_font, scripts_of
from msreach.draw.moment import Moment
from msreach.graph import Graph
from msreach.player.run import Run

_MOST_LISTED = 6


@dataclass(frozen=True)
class Printable:
    """A run whose labels can all be printed. Its steps are the original's, under the same ids."""

    run: Run
    title: str
    notice: str  # why there are stand-ins, if there are any
    full_names: dict[str, str]  # of the labels that are stand-ins or were shortened

    def moment(self, k: int) -> Moment:
        return Moment(self.run.lesson, self.run.views, k)

    def notes(self) -> list[str]:
        stand_ins = [f"{label} is {name[:40]}" for label, name in self.full_names.items() if label[0] == "#"]
        more = ", and so on" * (len(stand_ins) > _MOST_LISTED)
        return [f"{self.notice} {', '.join(stand_ins[:_MOST_LISTED])}{more}."] * bool(self.notice)


def printable(run: Run, can_print: Callable[[str], bool] = in_font, font: str = "The font") -> Printable:
    """A vertex whose label has a letter that cannot be printed is called by its number, as in #3."""
    document, labels = run.document, run.lesson.facts.labels
    originals = document.graph.names
    lacking = {letter for letter in set("".join(labels)) if not can_print(letter)}
    notice = ""
    if lacking:
        notice = f"{font} lacks {scripts_of(lacking)}, so a vertex with such a name is shown by its number."
        names = {name: name for name in originals}
        for v, (name, label) in enumerate(zip(originals, labels, strict=True)):
            if lacking.intersection(label):
                names[name] = f"#{v + 1}"
                while names[name] in document.graph:
                    names[name] += "'"
        graph = Graph.from_arrays(list(names.values()), *document.graph.edge_arrays())
        positions = {names[name]: at for name, at in document.positions.items() if name in names}
        sources = tuple(names[name] for name in document.sources)
        run = Run(replace(document, graph=graph, sources=sources, positions=positions))
    title = " ".join(document.title.split())[:80]
    pairs = zip(run.lesson.facts.labels, originals, strict=True)
    full_names = {label: " ".join(name.split()) for label, name in pairs if label != name}
    return Printable(run, title if all(map(can_print, title)) else "", notice, full_names)
