"""A real browser, as fixtures."""

import pytest

from tests.browser import installed_chromium


@pytest.fixture(scope="module")
def browser():
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        quiet = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-gpu"]
        yield playwright.chromium.launch(executable_path=installed_chromium(), args=quiet)


@pytest.fixture
def visit(browser):
    """Opens a file with no network, and fails the test on any console message, error, dialog or request."""
    context, complaints = browser.new_context(offline=True, viewport={"width": 1240, "height": 1300}), []

    def opened(path):
        page = context.new_page()
        page.on("console", lambda message: complaints.append(message.text))
        page.on("pageerror", complaints.append)
        page.on("dialog", complaints.append)
        page.on(
            "request",
            lambda request: request.url.startswith(("file:", "data:", "blob:")) or complaints.append(request.url),
        )
        page.goto(path.resolve().as_uri())
        if path.name == "report.html":
            page.wait_for_selector("body[data-ready]")
        return page

    yield opened
    context.close()
    assert complaints == []
