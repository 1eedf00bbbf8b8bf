"""The guards and limits, tried on the tests' own server, and the command."""

import json
import socket
import sys
from contextlib import closing

import pytest
from workbench.serving import TIE, upload

from clausewise.plugins.workbench.command import _listen
from clausewise.plugins.workbench.server import workers

from support import run_cli

JSON = {"Content-Type": "application/json"}
HEAD = "format: 1\ntitle: T\nsource: {document: D, status: amendment, evidence: primary}\n"


def test_it_listens_on_loopback_only():
    with _listen(0) as listener:
        assert listener.getsockname()[0] == "127.0.0.1"


@pytest.mark.parametrize("name", ["127.0.0.1", "localhost"])
def test_its_own_page_is_answered(server, name):
    host = f"{name}:{server.port}"
    reply = server.post("verdicts", {"Host": host, "Origin": f"http://{host}"})
    assert reply.status == 200
    assert "default-src 'none'; script-src 'self';" in reply.headers["Content-Security-Policy"]


@pytest.mark.parametrize(
    ("header", "value"),
    [
        ("Host", "other.example"),
        ("Host", "other.example:{port}"),
        ("Host", "localhost.other.example:{port}"),
        ("Host", "127.0.0.1:1"),
        ("Origin", "http://other.example"),
        ("Origin", "http://127.0.0.1:1"),
        ("Origin", "null"),
    ],
)
def test_a_foreign_host_or_origin_is_refused(server, header, value):
    headers = {header: value.format(port=server.port)}
    assert server.send("GET", "/", headers=headers).status == 403
    assert server.post("library", headers).status == 403


@pytest.mark.parametrize("path", ["/../command.py", "/..%2Fcommand.py", "/outside.yaml"])
def test_only_the_pages_own_files_are_served(server, path):
    assert server.send("GET", path).status == 404


def paths_to_outside(server):
    """Each names a sound provision that the command line would read."""
    whole = server.folder / "outside.yaml"
    return ["outside", "outside.yaml", "../outside", str(whole), str(whole.with_suffix(""))]


def test_a_provision_is_never_a_path(server):
    assert server.post("verdicts", provisions=["office/tie"], case=TIE).json["ran"]
    for path in [*paths_to_outside(server), "outside@f=1MPa", "office/tie@/../../outside"]:
        for reply in server.post("form", provisions=[path]), server.post("amend", provision=path):
            assert "There is no provision" in reply.json["error"]


@pytest.mark.parametrize(
    "body",
    [
        "extends: {}",
        "steps: {{x: {{use: {}}}}}\nbasis: none",
        "member: {}\nbasis: none\nsteps: {{x: {{expr: 1}}}}",
    ],
)
def test_an_amendment_cannot_name_a_path(server, body):
    for path in paths_to_outside(server):
        fault = server.post("form", amendment=HEAD + body.format(json.dumps(path))).json["fault"]
        assert fault["message"].startswith("There is no")
        assert fault["line"] == 4


def test_a_provision_that_warmed_the_workers_can_be_amended(server):
    text = server.post("amend", provision="aisc-1989/rect-tube", clause="Fa").json["text"]
    assert "extends: aisc-1989/rect-tube" in text


def test_an_amendment_is_gone_with_its_request(server):
    amended = server.post("verdicts", amendment=HEAD + "extends: office/tie", case=TIE).json
    assert [card["utilization"] for card in amended["cards"]] == ["0.500"]
    assert server.post("verdicts", provisions=["draft:amendment"], case=TIE).status == 400


def test_a_broken_amendment_is_not_left_out_of_a_download_in_silence(server):
    reply = server.post(
        "download", provisions=["office/tie"], case=TIE, amendment="x", format="pdf"
    )
    assert "The amendment does not load" in reply.json["error"]


def test_a_case_is_never_a_path(server):
    (server.folder / "case.yaml").write_text(json.dumps(TIE))
    reply = server.post("verdicts", provisions=["office/tie"], case="case.yaml")
    assert "A case is a mapping" in reply.json["error"]


def test_an_uploads_name_is_only_shown(server):
    name = str(server.folder / "written.csv")
    table = upload(name, b"member,A (mm^2),N (kN)\nT1,200,10\n")
    found = server.post("table", provisions=["office/tie"], table=table).json
    assert found["accounts"][0][0] == ["File", "written.csv"]
    assert found["members"][0]["cells"][0]["utilization"] == "0.500"
    assert not (server.folder / "written.csv").exists()


def test_the_form_reaches_a_table_with_its_load_basis_alone(server):
    def cell(rows, **more):
        case = TIE | {"f": "50 MPa"}
        table = upload("t.csv", rows)
        found = server.post("table", provisions=["office/tie"], case=case, table=table, **more)
        return found.json["members"][0]["cells"][0]

    assert cell(b"A (mm^2),N (kN)\n200,8\n")["utilization"] == "0.400"
    assert cell(b"A (mm^2),N (kN)\n200,8\n", every_row="f=50 MPa")["utilization"] == "0.800"
    assert cell(b"N (kN)\n8\n", every_row="A=200 mm2, f=50 MPa")["utilization"] == "0.800"
    assert cell(b"member,A (mm^2)\nT1,200\n")["word"] == "COMPUTED"


def test_sizes_are_capped(server):
    declared = server.send("POST", "/api/table", headers=JSON | {"Content-Length": "50000000"})
    assert declared.status == 413
    assert server.send("POST", "/api/form", iter([b" " * 1_000_001]), JSON).status == 413
    rows = upload("t.csv", b"A (mm^2),N (kN)\n" + b"200,1\n" * 200_001)
    for job, body, reason in [
        ("open", {"file": upload("c.yaml", b" " * 10_000_001)}, "10,000,000 bytes"),
        ("table", {"provisions": ["office/tie"], "table": rows}, "200,000 rows"),
        ("form", {"provisions": ["office/tie"] * 9}, "8 provisions"),
        ("verdicts", {"case": {"A": "1" * 1001}}, "1,000 characters"),
    ]:
        assert reason in server.post(job, **body).json["error"]
    assert "100,000" in server.post("form", amendment="#" * 100_001).json["fault"]["message"]


@pytest.mark.parametrize(
    "body",
    ["", "[]", "[" * 9000, '{"case": {"A": "\\ud800"}}', '{"case": {"A": 1}}', '{"provisions": 1}'],
    ids=range(6),
)
def test_a_malformed_request_gets_a_reason(server, body):
    reply = server.send("POST", "/api/verdicts", body, JSON)
    assert (reply.status, list(reply.json)) == (400, ["error"])


def test_a_plain_forms_post_is_refused(server):
    assert server.post("library", {"Content-Type": "text/plain"}).status == 415


def test_work_past_its_time_is_stopped_and_the_next_job_is_answered(monkeypatch):
    monkeypatch.setattr(workers, "FEWEST", 1)
    slow = {"amendment": HEAD + "extends: aisc-360-22/rect-tube"}
    with closing(workers.Workers([], [])) as pool:
        (first,) = pool._all
        assert b"limit of 0.001 seconds" in pool.run("lint", slow, 0.001, True).content
        assert not first.process.is_alive()
        assert pool.run("verdicts", {}, 60, False).status == 200


def test_work_that_takes_too_much_memory_is_stopped_and_the_next_job_is_answered(monkeypatch):
    monkeypatch.setattr(workers, "FEWEST", 1)
    slow = {"amendment": HEAD + "extends: aisc-360-22/rect-tube"}
    with closing(workers.Workers([], [])) as pool:
        with monkeypatch.context() as patch:
            patch.setattr(workers, "MAX_MEMORY_BYTES", 10_000_000)
            assert b"limit of 0.01 GB of memory" in pool.run("lint", slow, 60, True).content
        assert pool.run("verdicts", {}, 60, False).status == 200


def test_without_the_extra_it_says_what_to_install(monkeypatch):
    monkeypatch.setitem(sys.modules, "uvicorn", None)
    status, _, err = run_cli("serve")
    assert status == 2
    assert "clausewise[web]" in err


def test_a_port_in_use_is_refused():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        status, _, err = run_cli("serve", "--no-browser", "--port", taken.getsockname()[1])
    assert status == 2
    assert "another program is using it. Name another with --port" in err
