"""What Predict asks before a step, every right answer, and why each other answer is wrong."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from typing import Literal

import networkx as nx

from msreach.engine.recursion import Call
from msreach.graph import NONE
from msreach.lesson.facts import Facts
from msreach.lesson.lesson import Lesson
from msreach.lesson.paths import example_path
from msreach.lesson.phrases import template
from msreach.lesson.steps import Step
from msreach.lesson.text import Text, say

_MOST_OF_A_KIND = 5
_LARGEST_COMPONENT = 12
_MOST_ROWS, _WIDEST_HALF = 10, 8  # a larger product is a heat map, and cannot be worked by hand


@dataclass(frozen=True)
class Question:
    """An option is a vertex of the stage's view ("4"), or a cell of Z ("row,component")."""

    before: int  # the number of the step that reveals the answer
    concept: str
    stage: Step  # shown meanwhile: its headline is the question
    choose: Literal["all", "one", "path"]
    among: Literal["vertices", "cells"]
    right: list[str]  # "all": pick exactly these; "one": any of them; "path": an example, backwards
    why: dict[str, Text]  # for each option, why it is or is not right; for a path, by kind of mistake
    conceal: Literal["", "Z", "W", "P"] = ""
    given: list[str] = field(default_factory=list)  # picked from the start


def questions(lesson: Lesson) -> list[Question]:
    askers: dict[str, Callable[[Facts, int, Step], Iterator[Question]]] = {
        "component": _component,
        "product": _product,
        "shortcuts": _shortcuts,
        "repair": _repair,
        "lookup": _path,
    }
    asked = []
    for kind, ask in askers.items():
        candidates = [(k, s) for k, s in enumerate(lesson.steps) if s.kind == kind and _askable(lesson.facts, s)]
        # Larger calls make better questions than products of one cell.
        candidates.sort(key=lambda each: each[1].call.lo - each[1].call.hi if each[1].call else 0)
        for k, step in candidates[:_MOST_OF_A_KIND]:
            asked += ask(lesson.facts, k, step)
    return sorted(asked, key=lambda question: question.before)


def _askable(facts: Facts, step: Step) -> bool:
    if step.call:
        small = len(facts.S) <= _MOST_ROWS and step.call.hi - step.call.mid <= _WIDEST_HALF
        return small and not step.quiet and bool((facts.W[step.call] != NONE).any())
    return len(step.vertices) <= _LARGEST_COMPONENT if step.kind == "component" else step.id == "lookup-1"


def _stage(step: Step, question: Text, hint: Text, **changes: object) -> Step:
    """The step with everything that would give the answer away taken out."""
    bare = {"note": (), "cell": None, "vertices": (), "edges": (), "component": None, "scope": step.call}
    return replace(step, id=f"ask-{step.id}", headline=question, detail=hint, **{**bare, **changes})  # type: ignore[arg-type]


def _component(facts: Facts, k: int, step: Step) -> Iterator[Question]:
    root = step.vertices[0]
    graph = nx.DiGraph(facts.graph.edges())
    from_root = nx.descendants(graph, root)

    def why(v: int) -> Text:
        words = {"v": facts.v(v), "root": facts.v(root)}
        if v in step.vertices:
            there, back = nx.shortest_path(graph, root, v), nx.shortest_path(graph, v, root)
            return say("{v} belongs: {round_trip}.", round_trip=facts.walk(there + back[1:]), **words)
        if v in from_root:
            return say("{root} reaches {v}, but no path leads from {v} back to {root}.", **words)
        return say("{root} does not reach {v}.", **words)

    stage = _stage(
        step,
        say("Which vertices form a component with {root}?", root=facts.v(root)),
        say("Pick every vertex that {root} can reach and that can get back to it.", root=facts.v(root)),
        work="adjacency",
        line=1,
    )
    reasons = {str(v): why(v) for v in range(facts.graph.n) if v != root}
    yield Question(k, "Components", stage, "all", "vertices", [*map(str, step.vertices)], reasons, given=[str(root)])


def _cells(facts: Facts, call: Call) -> Iterator[tuple[str, int, int, int]]:
    """Each cell of Z: its option, its source, its column, and its witness or NONE."""
    for row, s in enumerate(facts.S):
        for c in range(call.mid, call.hi):
            yield f"{row},{c}", s, c, int(facts.W[call][row, c - call.mid])


def _product(facts: Facts, k: int, step: Step) -> Iterator[Question]:
    call = step.call
    assert call is not None

    def why(s: int, c: int, w: int) -> Text:
        words = {"s": facts.c(s), "c": facts.c(c)}
        if w != NONE:
            return say("Z[{s}, {c}] is 1: {s} reaches {w}, and {w} → {c} is an edge.", w=facts.c(w), **words)
        if (s, c) in facts.kept:
            return say("Z[{s}, {c}] is 0: {s} → {c} is an edge, but Z counts only paths through V_l.", **words)
        return say("Z[{s}, {c}] is 0: nothing that {s} reaches in V_l has an edge to {c}.", **words)

    cells = list(_cells(facts, call))
    stage = _stage(
        step,
        say("Which cells of Z = R_l × E[V_l → V_r] are 1?"),
        say("Pick them in Z. A cell is 1 when its row of R_l and its column of E have a 1 for the same vertex."),
    )
    ones = [option for option, _, _, w in cells if w != NONE]
    yield Question(k, "Products", stage, "all", "cells", ones, {o: why(s, c, w) for o, s, c, w in cells}, "Z")

    if call.mid - call.lo > 1:  # otherwise there is only one vertex to name
        s, c = max(((s, c) for _, s, c, _ in cells), key=lambda cell: len(facts.witnesses(call, *cell)))
        question = say("Z[{s}, {c}] is 1. Name a witness.", s=facts.c(s), c=facts.c(c))
        hint = say("Pick a vertex of V_l through which {s} gets to {c} in one more edge.", s=facts.c(s), c=facts.c(c))
        yield _witness_question(facts, k, "Witnesses", _stage(step, question, hint, cell=(facts.row[s], c)))


def _repair(facts: Facts, k: int, step: Step) -> Iterator[Question]:
    assert step.cell is not None
    s, c = facts.S[step.cell[0]], step.cell[1]
    question = say(
        "P[{s}, {c}] is {s}, but {edge} is only a shortcut. What replaces this predecessor?",
        s=facts.c(s),
        c=facts.c(c),
        edge=facts.shortcut(s, c),
    )
    hint = say("Pick a vertex of V_l that really comes just before {c} on a path from {s}.", s=facts.c(s), c=facts.c(c))
    yield _witness_question(facts, k, "Predecessors", _stage(step, question, hint, cell=step.cell))


def _witness_question(facts: Facts, k: int, concept: str, stage: Step) -> Question:
    assert stage.call is not None
    assert stage.cell is not None
    call, s, c = stage.call, facts.S[stage.cell[0]], stage.cell[1]

    def why(w: int) -> Text:
        words = {"s": facts.c(s), "c": facts.c(c), "w": facts.c(w)}
        if w == s:
            return say("{s} is the source itself; a witness is a vertex that it reaches.", **words)
        if not call.lo <= w < call.mid:
            return say("{w} is not in V_l, so it cannot be a witness of this product.", **words)
        if not facts.reaches(s, w):
            return say("{s} does not reach {w}, so it cannot be the witness.", **words)
        if (w, c) not in facts.kept:
            return say("{s} reaches {w}, but there is no edge {w} → {c}.", **words)
        return say("{s} reaches {w}, and {w} → {c} is an edge.", **words)

    right = [*map(str, facts.witnesses(call, s, c))]
    return Question(k, concept, stage, "one", "vertices", right, {str(w): why(w) for w in range(facts.top.hi)}, "W")


def _shortcuts(facts: Facts, k: int, step: Step) -> Iterator[Question]:
    call = step.call
    assert call is not None
    [event] = [e for e in facts.events("shortcuts") if (e["lo"], e["hi"]) == call]
    new = [f"{facts.row[s]},{c}" for s, c, _ in event["edges"]]

    def why(option: str, s: int, c: int, w: int) -> Text:
        words = {"s": facts.c(s), "c": facts.c(c), "edge": facts.shortcut(s, c)}
        if option in new:
            return say("{edge} is new: Z has a 1 there, and no source edge led from {s} to {c}.", **words)
        if w == NONE:
            return say("Z[{s}, {c}] is 0, so there is no path for a shortcut to stand for.", **words)
        if (s, c) in facts.kept:
            return say("{s} → {c} is an edge already, so it needs no shortcut.", **words)
        return say("An earlier call added {edge} already.", **words)

    stage = _stage(
        step,
        say("Which 1s of Z become new shortcuts?"),
        say("Pick them in Z, or none. A source that has an edge or a shortcut to that vertex needs no other."),
    )
    reasons = {cell[0]: why(*cell) for cell in _cells(facts, call)}
    yield Question(k, "Shortcuts", stage, "all", "cells", new, reasons)


def _path(facts: Facts, k: int, step: Step) -> Iterator[Question]:
    example = example_path(facts)
    assert example is not None
    row, path = example
    ends = {"s": facts.v(path[0]), "t": facts.v(path[-1])}
    stage = _stage(
        step,
        say("Click a path back from {t} to {s}.", **ends),
        say("Pick the vertex before {t}, then the one before that, until you reach {s}. Any valid path counts.", **ends),
        work="adjacency",
        cell=(row, path[-1]),
    )
    why = {
        "noEdge": template("There is no edge {u} → {v}, so {u} cannot come just before {v}."),
        "unreached": template("{s} does not reach {u}, so no path from {s} passes through it."),
        "repeated": template("{u} is on the path already; going round a cycle gets no nearer to {s}."),
        "arrived": template("{path} follows edges of the input."),
    }
    yield Question(k, "Paths", stage, "path", "vertices", [*map(str, path[::-1])], why, "P", [str(path[-1])])
