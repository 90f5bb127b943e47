"""Makes sure that the browser tests have a Chromium: one already here, Playwright's, or Debian's."""

import os
import shutil
import subprocess
import sys

from playwright.sync_api import sync_playwright

from tests.browser.harness import find_chromium


def is_there() -> bool:
    with sync_playwright() as playwright:
        return find_chromium(playwright) is not None


def from_playwright() -> None:
    subprocess.run([sys.executable, "-m", "playwright", "install", "--no-shell", "chromium"], check=False)


def from_debian() -> None:
    """Only as root, as in a container, where Playwright's build would also lack its libraries."""
    if shutil.which("apt-get") and os.geteuid() == 0:
        subprocess.run(["apt-get", "update", "-qq"], check=False)
        subprocess.run(
            ["apt-get", "install", "-y", "-qq", "--no-install-recommends", "chromium"], check=False
        )


def main() -> None:
    for install in (from_debian, from_playwright):
        if is_there():
            return
        install()
    if not is_there():
        sys.exit("Chromium could not be installed. Install it yourself, or set MSREACH_CHROMIUM to its path.")


if __name__ == "__main__":
    main()
