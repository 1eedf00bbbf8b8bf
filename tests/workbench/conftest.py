import pytest
from playwright.sync_api import expect, sync_playwright
from workbench.serving import COLUMN, TIE, TIE_RULE, TUBES, expect_ratios, serving

from programs import program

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
def window():
    """One for many tests, as opening it takes longer than most of them."""
    chromium = program("chromium")
    expect.set_options(timeout=PATIENCE_MS)
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium, args=["--disable-gpu"])
        context = browser.new_context()
        context.set_default_timeout(PATIENCE_MS)
        yield context.new_page()


@pytest.fixture
def page(window, server):
    """Every test also shows that no script fails and that nothing is fetched from elsewhere."""
    context, faults, fetched = window.context, [], []
    listeners = {
        "weberror": lambda error: faults.append(error.error),
        "request": lambda request: fetched.append(request.url),
    }
    for event, listener in listeners.items():
        context.on(event, listener)
    window.set_viewport_size({"width": 1366, "height": 768})
    yield window
    for other in context.pages[1:]:
        other.close()
    window.unroute_all()
    window.goto("about:blank")
    for event, listener in listeners.items():
        context.remove_listener(event, listener)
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
