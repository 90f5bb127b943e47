"""Remakes docs/pictures/ from the real app: make pictures"""

from playwright.sync_api import sync_playwright

from tests.browser.harness import ROOT, launch, serve, settle

PICTURES = {"walkthrough": "/?step=product-0-8"}


def main() -> None:
    with sync_playwright() as playwright, serve() as (url, _):
        browser = launch(playwright)
        for name, address in PICTURES.items():
            page = browser.new_page(viewport={"width": 1280, "height": 720}, reduced_motion="reduce")
            page.goto(url + address)
            page.locator("[data-vertex]").first.wait_for()
            settle(page)
            page.screenshot(path=ROOT / "docs" / "pictures" / f"{name}.png")


if __name__ == "__main__":
    main()
