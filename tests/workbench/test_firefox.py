"""A short walk through each screen in Firefox, which Playwright can drive only in its own build."""

import marionette_driver as driver
import pytest
from workbench.serving import COLUMN, SAMPLES, TUBES, small_rack

from programs import program
from support import EXAMPLES

# Only a failing test waits this long.
PATIENCE_SECONDS = 120
QUIET = {
    # With no proxy and no names to look up, it can reach only the test's own server.
    "network.proxy.type": 0,
    "network.dns.disabled": True,
    "network.trr.mode": 5,
    # Processes that it would start ahead of need.
    "dom.ipc.processPrelaunch.enabled": False,
    "browser.newtab.preload": False,
    "fission.autostart": False,
}


class Firefox:
    def __init__(self, browser):
        self.browser = browser

    def find(self, selector):
        return self.browser.find_element("css selector", selector)

    def expect(self, selector, text):
        def shows(browser):
            script = "return document.querySelector(arguments[0])?.innerText ?? ''"
            return text in browser.execute_script(script, [selector])

        driver.Wait(self.browser, PATIENCE_SECONDS).until(
            shows, message=f"{selector} never showed {text}"
        )


@pytest.fixture(scope="module")
def firefox(tmp_path_factory):
    folder = tmp_path_factory.mktemp("firefox")
    browser = driver.marionette.Marionette(
        bin=program("firefox-esr"),
        app="fxdesktop",
        prefs=QUIET,
        headless=True,
        port=0,
        workspace=str(folder),
        gecko_log=str(folder / "log"),
    )
    browser.start_session({"strictFileInteractability": False})
    browser.set_window_rect(width=1366, height=850)
    browser.timeout.implicit = PATIENCE_SECONDS
    yield Firefox(browser)
    browser.quit(in_app=False)
    browser.cleanup()


def test_a_member_its_working_and_its_table(firefox, server):
    firefox.browser.navigate(server.address("rect-tube", TUBES, COLUMN))
    firefox.expect("#verdicts", "0.818")
    firefox.find(".card .detail button").click()
    firefox.expect("#working .targeted", "H1-1")
    firefox.find("#tab-table").click()
    firefox.find("#table [data-role=table] input").send_keys(str(SAMPLES / "tubes.csv"))
    firefox.expect("#table-body", "1.509")
    firefox.browser.refresh()
    firefox.expect("#table-body", "1.509")
    firefox.find("[popovertarget]").click()
    firefox.expect("#downloads", "CSV table")


def test_a_job_and_a_pole_from_their_files(firefox, server, tmp_path):
    firefox.browser.navigate(server.url)
    firefox.find("#case-file").send_keys(str(small_rack(tmp_path)))
    firefox.expect("#job-awaited", "forces.csv and members.csv")
    for role, name in {"members": "members.csv", "table": "forces.csv"}.items():
        firefox.find(f"#whole [data-role={role}] input").send_keys(str(tmp_path / name))
    firefox.expect("#job-body", "1.099 FAIL")
    firefox.find("#case-file").send_keys(str(EXAMPLES / "pole.yaml"))
    firefox.find("#pole-codes input[value='asce-48-19/pole-section']").click()
    firefox.expect("#pole-report", "broken wire")
