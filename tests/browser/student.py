"""What a student does in the player while Predict is on."""

from playwright.sync_api import expect


class Student:
    def __init__(self, page):
        self.page = page
        self.narration = page.locator(".narration")

    def press(self, *names):
        for name in names:
            self.button(name).click()

    def button(self, name):
        return self.page.locator(f'.player button:text-is("{name}")')

    def at(self, step_id):
        expect(self.page.locator(".narration [data-step-id]")).to_have_attribute("data-step-id", step_id)

    def reads(self, words):
        expect(self.narration).to_contain_text(words)

    def pick(self, *options):
        """A vertex by its name, or a cell of Z as (row, column)."""
        for option in options:
            if isinstance(option, tuple):
                self.cell("Z", *option).click()
            else:
                self.page.mouse.click(*centre(self.page.locator(f'.graph [data-vertex="{option}"]')))

    def cell(self, matrix, row, column):
        return self.page.locator(f'[data-matrix="{matrix}"] [data-row="{row}"][data-column="{column}"]')

    def values(self, matrix):
        return set(self.page.locator(f'[data-matrix="{matrix}"]:visible [data-row]').all_inner_texts())

    def score(self):
        rows = self.page.locator(".score tr")
        expect(rows.first).to_be_visible()
        return dict(
            rows.evaluate_all("rows => rows.map(r => [r.cells[0].textContent, r.cells[1].textContent])")
        )


def centre(vertex):
    """Of a vertex on a canvas, which takes the clicks itself."""
    vertex.evaluate("() => new Promise(drawn => requestAnimationFrame(() => requestAnimationFrame(drawn)))")
    box = vertex.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
