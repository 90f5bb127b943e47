"""Slides are drawn by Python and the player by TypeScript. They must show the same cells and vertices."""

import pytest

from msreach.draw.matrices import component_table, vertex_table, work_matrices
from msreach.draw.moment import Moment
from msreach.draw.scenes import call_scene, scene_of
from msreach.player.run import Run
from msreach.player.standalone import standalone_page
from msreach.samples import samples
from tests.browser.test_walkthrough import open_file, press

EVERY_STEP = """async (next) => {
  const root = next.getRootNode(), steps = {};
  const shown = (selector) => [...root.querySelectorAll(selector)].filter((e) => e.checkVisibility());
  for (;;) {
    shown(".graph .choices button").find((view) => view.textContent === "This call").click();
    await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
    steps[root.querySelector("[data-step]").dataset.stepId] = {
      vertices: shown(".graph [data-vertex]").map((e) => e.dataset.vertex),
      matrices: shown("[data-matrix]").map((matrix) =>
        [...matrix.querySelectorAll("[data-row]:not([data-value=''])")].map(({ dataset }) =>
          [dataset.row, dataset.column, dataset.value].join(" "))),
    };
    if (next.getAttribute("aria-disabled") === "true") return steps;
    next.click();
  }
}"""


def filled(matrix):
    return sorted(
        f"{matrix.rows[i].text} {matrix.columns[j].text} {cell.text}"
        for (i, j), cell in matrix.cells.items()
        if cell.text
    )


@pytest.mark.parametrize("sample", ["first-example", "nested-cycles"])
def test_a_slide_shows_what_the_player_shows(page, tmp_path, sample):
    run = Run(samples()[sample])
    open_file(page, tmp_path, standalone_page(run))
    press(page, "All steps")
    shown = page.get_by_role("button", name="Next", exact=True).evaluate(EVERY_STEP)
    names = {
        label: ", ".join(run.lesson.facts.labels[v] for v in members)
        for label, members in zip(run.lesson.facts.component_labels, run.lesson.facts.members, strict=True)
    }
    for k, step in enumerate(run.lesson.steps):
        moment, player = Moment(run.lesson, run.views, k), shown[step.id]
        scene = call_scene(moment) if step.scope else scene_of(moment)
        vertices = [names.get(node.label, node.label) for node in scene.nodes.values()]
        assert sorted(player["vertices"]) == sorted(vertices), step.id
        work = [] if step.work in ("trees", "answer", "lookups") else work_matrices(moment)
        table = component_table if step.chapter in ("order", "recursion") else vertex_table
        assert [*map(sorted, player["matrices"])] == [*map(filled, [*work, table(moment)])], step.id
