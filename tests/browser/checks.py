from axe_playwright_python.sync_playwright import Axe


def assert_accessible(page):
    """axe finds nothing serious in our own components, which must be on the page."""
    page.locator(".msreach:visible").first.wait_for()
    page.evaluate(Axe().axe_script)
    faults = page.locator(".msreach:visible").evaluate_all(
        """async (roots) => (await axe.run(roots, {resultTypes: ["violations"]})).violations
            .filter((rule) => ["serious", "critical"].includes(rule.impact))
            .map(({id, nodes}) => `${id}: ${nodes[0].html.slice(0, 160)} ${nodes[0].failureSummary}`)"""
    )
    assert faults == [], "\n".join(faults)
