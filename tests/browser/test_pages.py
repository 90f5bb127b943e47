import pytest
from playwright.sync_api import expect

from msreach.ui.navigation import PAGES
from tests.browser.harness import serve, settle


@pytest.mark.parametrize("name", PAGES)
def test_a_page_opens_with_its_navigation_as_the_first_request(page, name):
    with serve() as (url, _):
        page.goto(url if name == "walkthrough" else f"{url}/{name}")
        expect(page.locator(".st-key-nav-current")).to_have_text(PAGES[name])
        expect(page.locator(".st-key-top-bar").get_by_role("link")).to_have_text(list(PAGES.values()))
        settle(page)
        assert page.locator(".st-key-top-bar").bounding_box()["height"] < 60
        expect(page.locator(".msreach [data-vertex]").first).to_be_attached()
        page.get_by_role("link", name="Walkthrough", exact=True).click()
        expect(page.locator("[data-step]")).to_contain_text("Which vertices can a, b and g reach")
