import os
import shutil

import pytest
from playwright.sync_api import expect, sync_playwright
from workbench.serving import COLUMN, TIE, TIE_RULE, TUBES, expect_ratios, serving

# Only a failing test waits this long.
PATIENCE_MS = 45_000


@pytest.fixture(scope="session")
def server(tmp_path_factory):
    folder = tmp_path_factory.mktemp("workbench")
    (folder / "own/office").mkdir(parents=True)
    (folder / "own/office/tie.yaml").write_text(TIE_RULE, encoding="utf-8")
    (folder / "outside.yaml").write_text(TIE_RULE, encoding="utf-8")
    with serving(folder) as running:
        yield running


# Not for the session: Playwright's event loop would be in the way of other tests.
@pytest.fixture(scope="module")
def browser():
    if not (program := shutil.which("chromium")):
        give_up = pytest.fail if os.environ.get("CI") else pytest.skip
        give_up("The workbench's browser tests need 'chromium' on PATH.")
    expect.set_options(timeout=PATIENCE_MS)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program)


@pytest.fixture
def page(browser, server):
    """Every test also shows that no script fails and that nothing is fetched from elsewhere."""
    context = browser.new_context(viewport={"width": 1366, "height": 768})
    context.set_default_timeout(PATIENCE_MS)
    faults, fetched = [], []
    context.on("weberror", lambda error: faults.append(error.error))
    context.on("request", lambda request: fetched.append(request.url))
    yield context.new_page()
    context.close()
    assert faults == []
    assert [url for url in fetched if not url.startswith((server.url, "data:", "blob:"))] == []


@pytest.fixture
def column(page, server):
    page.goto(server.address("rect-tube", TUBES, COLUMN))
    expect_ratios(page, "0.882", "0.818")
    return page


@pytest.fixture
def tie(page, server):
    page.goto(server.address("office/tie", ["office/tie"], TIE))
    expect_ratios(page, "0.500")
    return page
