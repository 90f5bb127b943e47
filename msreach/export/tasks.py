"""The worksheet's tasks, each with its answer. A task is set only if it can be done by hand on one page."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from msreach.draw import lettering
from msreach.draw.matrices import condensed_adjacency, product_matrices, source_edges, vertex_table
from msreach.draw.matrix_figure import Matrix
from msreach.draw.moment import Moment
from msreach.draw.scene import Scene
from msreach.draw.scenes import condensed_scene, input_scene
from msreach.engine.recursion import Call
from msreach.export.names import Printable
from msreach.graph import NONE
from msreach.lesson.facts import Facts
from msreach.lesson.paths import example_path
from msreach.lesson.text import Text, counted, joined, listed, say

MOST_VERTICES = 24  # for the tasks on the whole graph
MOST_PRODUCTS = 6
MOST_ROWS = 6
_MOST_IN_A_PRODUCT = 16  # components in V_l and V_r together
_FILL = "Fill in R_l (who reaches what in the left half, V_l) and E (the edges into the right half, V_r)."
_GIVEN = "R_l says who reaches what in the left half, V_l, and E holds the edges into the right half, V_r."
_MULTIPLY = (
    "Multiply, and for each 1 of Z write a witness: a vertex of V_l that the source reaches and that has an edge "
    "to this column. A 1 becomes a shortcut, unless the source has an edge to that vertex already."
)


class Task(NamedTuple):
    title: Text
    question: Text
    scene: Scene | None = None
    matrices: Sequence[Matrix] = ()  # with their answers; those marked blank are the student's
    signs: str = ""
    prompt: Text = ()  # before the lines to write on
    answer: Text = ()
    new_page: bool = False


def tasks(shown: Printable) -> tuple[list[Task], list[str]]:
    """The tasks, and sentences on what was left out."""
    lesson, facts = shown.run.lesson, shown.run.lesson.facts

    def at(step: str) -> Moment:
        return shown.moment(lesson.number(step) or 0)

    whole = facts.graph.n <= MOST_VERTICES
    calls, worth = _chosen_products(facts)
    products = [_product(at(f"product-{call.lo}-{call.hi}"), call, whole, call == calls[0]) for call in calls]
    left_out = []
    if not whole:
        left_out.append(
            f"With more than {MOST_VERTICES} vertices, only small products are set, with R_ℓ and E given."
        )
    if worth > len(calls):
        left_out.append(f"Of the {counted(worth, 'product')} with a 1 in Z, this sheet has {len(calls)}.")
    if len(facts.sources) > MOST_ROWS:
        left_out.append(
            f"Each matrix has the rows of at most {MOST_ROWS} of the {len(facts.sources)} sources."
        )
    if not whole:
        return products, left_out
    return [*_opening(at("problem"), at("order")), *products, *_closing(at("answer"))], left_out


def _chosen_products(facts: Facts) -> tuple[list[Call], int]:
    """The largest that fit, in the order of the run; and how many have a 1 at all."""
    worth = [call for call, W in facts.W.items() if (W != NONE).any()]
    limit = MOST_VERTICES if facts.graph.n <= MOST_VERTICES else _MOST_IN_A_PRODUCT
    fitting = [call for call in facts.W if call.hi - call.lo <= limit and facts.S]
    ranked = sorted(fitting, key=lambda call: (call not in worth, call.lo - call.hi))
    chosen = ranked[: min(MOST_PRODUCTS, len(set(worth) & set(fitting)) or 1)]
    return [call for call in fitting if call in chosen], len(worth)


def _opening(problem: Moment, order: Moment) -> Iterator[Task]:
    facts = problem.facts
    cycles = [
        say("{c} = {{{members}}}", c=facts.c(c), members=joined(map(facts.v, facts.members[c]), ", "))
        for c in facts.cycles
    ]
    yield Task(
        say("Cycles"),
        say(
            "The sources are square. Vertices that can all reach one another form a component. "
            "Circle each component that has more than one vertex."
        ),
        input_scene(problem),
        prompt=say("Components:"),
        answer=joined(cycles, "; ") or say("None: no two vertices lie on a common cycle."),
    )
    yield Task(
        say("Order"),
        say(
            "Contract each component to one vertex. Line the vertices up so that every edge points to the right."
        ),
        prompt=say("An order:"),
        answer=say(
            "{order}. Any order in which every edge points right is correct.",
            order=joined(map(facts.c, range(facts.top.hi)), ", "),
        ),
    )
    yield Task(
        say("The edges as a matrix"),
        say(
            "From here on, use this order{cycles}. In the matrix E, write a 1 in row u and column v for each "
            "edge u → v. Why is nothing on or below the diagonal?",
            cycles=say(", where {all}", all=listed(cycles, 12)) if cycles else "",
        ),
        condensed_scene(order),
        [condensed_adjacency(order, True)._replace(blank=True, caption=())],
        prompt=say("Because:"),
        answer=say("every edge points to the right, so its column comes after its row."),
        new_page=True,  # the order gives away the first two answers
    )


def _product(moment: Moment, call: Call, from_graph: bool, first: bool) -> Task:
    facts = moment.facts
    ones = (facts.W[call] != NONE).sum(axis=1)
    rows = sorted(np.argsort(-ones, kind="stable")[:MOST_ROWS].tolist())
    R, E, Z = (_unringed(matrix) for matrix in product_matrices(moment, call))
    R, Z = _some_rows(R, rows), _some_rows(Z, rows)
    known = _some_rows(source_edges(moment, Call(call.mid, call.hi)), rows).cells
    arrows = [
        facts.shortcut(s, c) if cell.dashed else say("{s} → {c}", s=facts.c(s), c=facts.c(c))
        for (i, j), cell in sorted(known.items())
        for s, c in [(facts.S[rows[i]], call.mid + j)]
        if s < call.mid
    ]
    cells = [(facts.S[rows[i]], call.mid + j, (i, j) not in known) for i, j in sorted(Z.cells)]
    new = [facts.shortcut(s, c) for s, c, is_new in cells if is_new]
    choices = [
        say("Z[{s}, {c}]: {all}", s=facts.c(s), c=facts.c(c), all=listed([*map(facts.c, all_of)], 12, "or"))
        for s, c, _ in cells
        if len(all_of := facts.witnesses(call, s, c)) > 1
    ]
    return Task(
        say(
            "The top call's product" if call == facts.top else "The product of the call on {a} … {b}",
            a=facts.c(call.lo),
            b=facts.c(call.hi - 1),
        ),
        say(
            "{how} Source edges that enter V_r so far: {known}.",
            how=say(f"{_FILL if from_graph else _GIVEN} {_MULTIPLY}" if first else "Do the same here."),
            known=listed(arrows, 50) or "none",
        ),
        matrices=[
            R._replace(blank=from_graph),
            E._replace(blank=from_graph),
            Z._replace(blank=True, cell_ems=max(lettering.width(row.text, True) for row in E.rows)),
        ],
        signs="×=",
        prompt=say("New shortcuts:"),
        answer=say(
            "{new}.{others}",
            new=listed(new, 50) or "none",
            others=say(
                " Any of these witnesses is right: {all}.",
                all=joined(choices[:8], "; ") + say("; and others" * (len(choices) > 8)),
            )
            if choices
            else "",
        ),
    )


def _closing(answer: Moment) -> Iterator[Task]:
    facts = answer.facts
    if not facts.sources:
        return
    example = example_path(facts)
    rows = sorted([*dict.fromkeys([*(example or ())[:1], *range(len(facts.sources))])][:MOST_ROWS])
    widest = max(lettering.width(label, True) for label in facts.labels)
    yield Task(
        say("The answer"),
        say(
            "Open the components again. Wherever source s reaches v, write in P[s, v] the vertex just before v on a "
            "path from s; leave the other cells empty. A source reaches itself only if it lies on a cycle."
        ),
        matrices=[_some_rows(vertex_table(answer), rows)._replace(blank=True, cell_ems=widest)],
        prompt=say(
            "The path from {s} to {t}, read backwards off P:",
            s=facts.v(example[1][0]),
            t=facts.v(example[1][-1]),
        )
        if example
        else (),
        answer=say(
            "{path}. Other predecessors are right too, if following them always leads back to the source along edges.",
            path=facts.walk(example[1], 11),
        )
        if example
        else (),
    )


def _some_rows(matrix: Matrix, rows: list[int]) -> Matrix:
    cells = {(rows.index(i), j): cell for (i, j), cell in matrix.cells.items() if i in rows}
    return matrix._replace(rows=[matrix.rows[i] for i in rows], cells=cells)


def _unringed(matrix: Matrix) -> Matrix:
    return matrix._replace(cells={at: cell._replace(ring="") for at, cell in matrix.cells.items()})
