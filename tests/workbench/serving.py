"""A workbench of the tests' own, on loopback, and talking to it."""

import base64
import http.client
import json
import re
import shutil
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple
from urllib.parse import urlencode

from playwright.sync_api import expect

from support import EXAMPLES

SAMPLES, RACK = EXAMPLES / "tables", EXAMPLES / "pipe-rack"
TUBES = ["aisc-1989/rect-tube", "aisc-360-22/rect-tube"]
COLUMN = {"title": "Column C-1", "loads": "service", "d": "16 in", "b": "12 in", "t": "1/2 in"}
COLUMN |= {"L": "11'-6\"", "Fy": "46 ksi", "P": "200 kip", "Mx": "120 kip-ft", "My": "40 kip-ft"}
MARKUP = "<img src=x onerror=alert(1)><b id=injected>"

# Its capacity is 100 MPa x 200 mm2 = 20 kN, so the utilization is 0.5.
TIE = {"A": "200 mm^2", "N": "10 kN"}
TIE_RULE = f"""\
format: 1
title: "Tie rod {MARKUP}"
source: {{document: Office manual, status: current, evidence: primary}}
basis: service
inputs:
  A: {{title: "Net area {MARKUP}", unit: mm^2, above: 0}}
  f: {{title: Allowable stress, unit: MPa, above: 0, default: "100[MPa]"}}
  N: {{title: Tension, unit: kN, min: 0, load: yes}}
steps:
  strength: {{title: "Strength {MARKUP}", unit: kN, clause: "1.1", expr: f * A}}
checks:
  tension: {{title: "Yielding {MARKUP}", clause: "1.2", demand: N, capacity: strength}}
"""


class Reply(NamedTuple):
    status: int
    headers: http.client.HTTPMessage
    content: bytes

    @property
    def json(self):
        return json.loads(self.content)


class Server(NamedTuple):
    process: subprocess.Popen
    port: int
    folder: Path

    @property
    def url(self):
        return f"http://127.0.0.1:{self.port}/"

    def address(self, kind, provisions, case, **settings):
        pairs = [("_kind", kind), *(("_p", id) for id in provisions), *case.items()]
        return f"{self.url}#{urlencode([*pairs, *((f'_{k}', v) for k, v in settings.items())])}"

    def send(self, method, path, body=None, headers=()):
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=120)
        try:
            connection.request(method, path, body, dict(headers))
            response = connection.getresponse()
            return Reply(response.status, response.headers, response.read())
        finally:
            connection.close()

    def post(self, job, headers=(), **body):
        headers = {"Content-Type": "application/json", **dict(headers)}
        return self.send("POST", f"/api/{job}", json.dumps(body), headers)


@contextmanager
def serving(folder):
    """`folder` is the server's working directory, and `own` within it holds a user's provisions."""
    words = ["serve", "--no-browser", "--port", "0", "--provisions", "own"]
    command = [sys.executable, "-m", "clausewise", *words]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, cwd=folder) as process:
        try:
            port = re.search(r"http://127\.0\.0\.1:(\d+)/", process.stdout.readline())[1]
            yield Server(process, int(port), folder)
        finally:
            process.terminate()


def small_rack(folder, members=("D-2", "U-A")):
    """The example job with a few of its members. D-2 fails today, and only in the reversed wind."""
    for name in ("forces.csv", "members.csv"):
        header, *rows = (RACK / name).read_text().splitlines(keepends=True)
        kept = [row for row in rows if row.partition(",")[0] in members]
        (folder / name).write_text("".join([header, *kept]))
    return Path(shutil.copy(RACK / "job.yaml", folder))


def upload(name, data):
    return {"name": name, "data": base64.b64encode(data).decode()}


def field(page, name):
    return page.locator(f"#fields [name='{name}']")


def open_tab(page, name):
    page.get_by_role("tab", name=name).click()


def expect_ratios(page, *ratios):
    expect(page.locator("#verdicts[data-state=current] .ratio")).to_have_text(list(ratios))


def saved(page, button, folder):
    with page.expect_download() as caught:
        page.get_by_role("button", name=button).click()
    path = folder / caught.value.suggested_filename
    caught.value.save_as(path)
    return path


def download(page, label, folder):
    page.get_by_role("button", name="Download", exact=True).click()
    return saved(page, label, folder)
