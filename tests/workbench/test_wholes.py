"""A job and a pole: their forms against their files, and then in a browser."""

import json

import pypdf
import pytest
import yaml
from playwright.sync_api import expect
from workbench.serving import RACK, download, small_rack, upload

import clausewise
from clausewise.plugins.workbench.jobs.dispatch import answer

from support import ENGINE, EXAMPLES, run_cli

CODE = "asce-48-19/pole-section"
TABLES = {"table": "forces.csv", "members": "members.csv"}
SENT = {role: upload(name, (RACK / name).read_bytes()) for role, name in TABLES.items()}


def ask(job, **body):
    return json.loads(answer(ENGINE, job, body).content)


def opened(path):
    found = ask("open", file=upload(path.name, path.read_bytes()))
    return {"form": found["form"], **found.get("reading", {})}


def as_text(data):
    return yaml.load(data, yaml.BaseLoader)


@pytest.mark.parametrize("name", ["pole", "transmission-pole", "highway-sign", "pipe-rack/job"])
def test_a_file_comes_back_from_the_form_with_every_value(name):
    path, of = EXAMPLES / f"{name}.yaml", "job" if "job" in name else "pole"
    reply = answer(ENGINE, "download", opened(path) | SENT | {"of": of, "format": "yaml"})
    theirs = as_text(path.read_bytes())
    if "notes" in theirs:
        theirs["notes"] = theirs["notes"].strip()
    assert as_text(reply.content) == theirs


def test_a_fault_in_a_pole_is_told_at_its_field():
    body = opened(EXAMPLES / "transmission-pole.yaml") | {"provisions": [CODE]}
    body["form"]["segments"][1]["t"] = "1/4"
    found = ask("pole", **body)
    assert found["wrong"] == ["segments", 1, "t"]
    assert "pole.yaml" not in found["error"]
    body["form"]["wires"][1]["@name"] = "shield"
    assert ask("pole", **body)["wrong"] == ["wires", 1, "@name"]


def test_a_fault_within_a_scenario_or_a_point_load_is_told_at_its_field():
    body = opened(EXAMPLES / "pole.yaml") | {"provisions": [CODE]}
    body["form"]["scenarios"] = [{"@name": "rust", "losses": [{"from": "0 ft", "t": "0.2 kip"}]}]
    assert ask("pole", **body)["needed"] == [["scenarios", 0, "losses", 0, "to"]]
    body["form"]["scenarios"][0]["losses"][0]["to"] = "1 ft"
    assert ask("pole", **body)["wrong"] == ["scenarios", 0, "losses", 0, "t"]
    body["form"]["load_cases"][0]["points"][1]["Hy"] = "5 ft"
    assert ask("pole", **body)["wrong"] == ["load_cases", 0, "points", 1, "Hy"]


def test_what_a_scenario_takes_out_comes_back_from_the_form(tmp_path):
    file = tmp_path / "pole.yaml"
    text = "  a: {losses: [], wires: {shield: none, top phase: {d: 2 in}}}\n"
    text += "  b: {losses: none, site: {wind_span: 900 ft}, Fy: 50 ksi}\n  c: {}\n"
    file.write_text((EXAMPLES / "transmission-pole.yaml").read_text() + text)
    reply = answer(ENGINE, "download", opened(file) | {"of": "pole", "format": "yaml"})
    assert as_text(reply.content) == as_text(file.read_text())


def test_a_job_offers_every_code_for_i_shapes_and_what_the_chosen_ones_read():
    groups = {each["key"]: each for each in ask("job-form", documents="aisc-1989")["groups"]}
    offered = dict(groups["codes"]["blanks"][0]["choices"])
    assert {f"{each}/i-shape" for each in offered} >= {
        id for id in ENGINE.library.ids() if id.endswith("/i-shape") and "members/" not in id
    }
    shared = {each["key"]: dict(each["choices"]) for each in groups["case"]["blanks"]}
    assert shared["kind"].keys() >= {"i-shape", "channel", "rect-tube", "round-tube", "tee"}
    inputs = ENGINE.plan("aisc-1989/i-shape").inputs.values()
    assert shared.keys() >= {each.key for each in inputs if each.key and not each.load}


def test_a_slip_in_an_opened_jobs_reading_is_not_dropped():
    text = (RACK / "job.yaml").read_bytes().replace(b"compression:", b"compresion:")
    assert "Did you mean 'compression'?" in ask("open", file=upload("job.yaml", text))["error"]


def test_a_member_that_is_opened_alone_has_its_verdict_in_the_whole_job(tmp_path):
    job = small_rack(tmp_path)
    with (tmp_path / "members.csv").open("a") as schedule:
        schedule.write("idle,HSS4x4x3/16,10,46\n")
    sent = {role: upload(name, (tmp_path / name).read_bytes()) for role, name in TABLES.items()}
    body = opened(job) | sent
    for each in clausewise.job(job).to_dict()["members"][1::2]:
        html = ask("job-member", **body, member=each["member"], provision=each["code"])["html"]
        assert f"{each['utilization']:.3f}" in html
        assert each["combination"] in html
    assert "No member with forces" in ask("job-member", **body, member="idle")["error"]


def test_a_value_for_every_member_that_a_table_overrules_is_cautioned(tmp_path):
    body = opened(small_rack(tmp_path))
    body |= {role: upload(name, (tmp_path / name).read_bytes()) for role, name in TABLES.items()}
    body["form"]["case"] = [{"Ky": "1.2"}]
    body["form"]["codes"][0]["case"] = "Fy: 33 ksi"
    said = [each for each in ask("job", **body)["cautions"] if "The tables give" in each]
    assert [each.partition(",")[0] for each in said] == ["Under built: The tables give Fy"]


def test_the_columns_of_members_and_of_load_cases_are_named_by_choosing():
    table, chosen = upload("t.csv", b"Bar,Which,P (kip)\nC1,DEAD,5\n"), []
    for wanted in ("Bar=member", "Which=combination"):
        (offer,) = ask("job-forces", table=table, column="; ".join(chosen))["offers"]
        assert wanted in dict(offer["parts"][0]["choices"])
        chosen.append(wanted)
    found = ask("job-forces", table=table, column="; ".join(chosen), compression="positive")
    assert found["load_cases"] == [["DEAD", ""]]


def test_a_key_that_the_form_does_not_know_is_never_dropped(tmp_path):
    slip = tmp_path / "slip.yaml"
    slip.write_text((EXAMPLES / "pole.yaml").read_text() + "loses: [{from: 0 ft, t: 0.1 in}]\n")
    assert "Did you mean 'losses'?" in ask("pole", **opened(slip), provisions=[CODE])["error"]


def test_neither_form_can_name_a_file():
    body = opened(EXAMPLES / "transmission-pole.yaml") | {"provisions": [CODE]}
    body["form"]["load_cases"][0]["by"] = ENGINE.plan("nesc-2017/structure-wind").document.file
    assert "There is no provision" in ask("pole", **body)["error"]
    paths = {
        "combinations": ENGINE.plan("asce-7-22/asd").document.file,
        "document": ENGINE.plan("aisc-360-22/tee").document.file.removesuffix("/tee.yaml"),
    }
    for key, path in paths.items():
        body = opened(RACK / "job.yaml") | SENT
        body["form"]["codes"][0][key] = path
        assert ask("job", **body)["error"].startswith(
            ("There is no provision", "No installed code")
        )
    body = opened(RACK / "job.yaml") | {"table": SENT["table"], "of": "job", "format": "yaml"}
    body["form"][""][0]["members"] = str(RACK / "members.csv")
    assert "members" not in as_text(answer(ENGINE, "download", body).content)


def test_a_job_may_take_the_tables_own_combinations():
    files = {"table": "sap2000-frames.csv", "members": "members.csv"}
    sent = {role: upload(n, (EXAMPLES / "tables" / n).read_bytes()) for role, n in files.items()}
    code = {"@name": "then", "document": "aisc-1989", "combinations": "the table's own"}
    form = {"codes": [code | {"use": "ASD2*", "loads": "service"}], "load_cases": [{"@name": "D"}]}
    form["case"] = [{"kind": "rect-tube"}]
    assert ask("job", form=form, **sent)["members"][0]["cells"][0]["utilization"] == "0.882"


def fill(page, name, **values):
    entry = page.locator("#groups").get_by_role("group", name=name, exact=True)
    for key, value in values.items():
        control = entry.locator(f"[name={key.rstrip('_')}]")
        is_choice = control.evaluate("e => e.tagName") == "SELECT"
        (control.select_option if is_choice else control.fill)(value)


def open_group(page, title):
    page.locator("#groups summary", has_text=title).click()


def test_an_export_becomes_a_package_and_a_job_file(page, server, tmp_path):
    small_rack(tmp_path)
    page.goto(server.url)
    page.get_by_role("link", name="A whole frame").click()
    for role, name in TABLES.items():
        page.set_input_files(f"#whole [data-role={role}] input", tmp_path / name)
    page.locator(".offer select").select_option("positive")
    page.get_by_role("button", name="Apply").click()
    expect(page.locator("#job-reading")).to_contain_text("positive in P")
    expect(page.locator("#groups .needed")).to_have_count(7)
    for name, load in {"STEEL": "D", "PIPES": "D", "LIVE": "L"}.items():
        fill(page, name, type=load)
    fill(page, "WX", type="W", level="strength")
    fill(page, "WZ", type="W", level="strength", reversible="yes")
    fill(page, "today", document="aisc-360-22", combinations="asce-7-22/strength")
    expect(page.locator("#groups .needed")).to_have_count(1)
    fill(page, "WX", reversible="yes")

    members = clausewise.job(tmp_path / "job.yaml").to_dict()["members"]
    worst = max((x for x in members if x["code"] == "today"), key=lambda x: x["utilization"])
    first = page.locator("#job-body[data-state=current] td button").first
    expect(first).to_have_text(f"{worst['utilization']:.3f} FAIL")
    open_group(page, "Cover")
    fill(page, "Cover", title="Rack: bay 3", author="A. Engineer")
    assert page.locator("#job-body").get_attribute("data-state") == "current"
    page.reload()
    first.click()
    expect(page.locator("#job-working")).to_contain_text(worst["combination"])
    page.go_back()
    expect(first).to_be_visible()

    package = download(page, "PDF report", tmp_path)
    assert "A. Engineer" in pypdf.PdfReader(package).pages[0].extract_text()
    job = download(page, "Job file", tmp_path).rename(tmp_path / "job.yaml")
    assert run_cli("verify", package, "--job", job).status == 0


DROP = """files => {
    const dataTransfer = new DataTransfer();
    for (const [name, text] of files) dataTransfer.items.add(new File([text], name));
    document.body.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true}));
}"""


def test_an_opened_job_waits_for_its_files_and_ranks_by_any_code(page, server, tmp_path):
    def drop(*names):
        page.evaluate(DROP, [(name, (tmp_path / name).read_text()) for name in names])

    # K-B2 is the worse under the first code, but D-2 fails under the second.
    small_rack(tmp_path, ("K-B2", "D-2"))
    (tmp_path / "other.csv").write_text("member,load case,P (kip)\nD-2,SELF,1\n")
    page.goto(server.url)
    drop("forces.csv", "job.yaml", "other.csv")
    expect(page.locator("#notice")).to_contain_text("Not read: other.csv")
    expect(page.locator("#job-awaited")).to_contain_text("names members.csv.")
    drop("members.csv")
    expect(page.locator(".members tbody th")).to_have_text(["D-2", "K-B2"])
    drop("other.csv")
    page.locator(".offer select").select_option("positive")
    expect(page.locator(".members")).to_have_count(0)
    page.get_by_role("button", name="Apply").click()
    expect(page.locator("[data-group=load_cases] [name='@name']")).to_have_count(1)


def test_a_corroded_pole_is_typed_in_drawn_and_rated(page, server, tmp_path):
    page.goto(server.url)
    page.get_by_role("link", name="A whole pole").click()
    page.locator(f"#pole-codes input[value='{CODE}']").check()
    fill(page, "Pole", sides="12", Fy="65 ksi")
    fill(page, "segment 1", length="60 ft", D_top="12 in", D_base="24 in", t="1/4")
    fill(page, "load case 1", by="nesc-2017", rule="250B", district="heavy", grade="B")
    expect(page.locator("#groups [aria-invalid=true]")).to_have_value("1/4")
    fill(page, "segment 1", t="1/4 in")
    open_group(page, "Wires")
    page.get_by_role("button", name="Add a wire").click()
    fill(page, "wire 1", height="58 ft", d="1.1 in", w="1.1 plf")
    open_group(page, "Site and line")
    fill(page, "Site and line", wind_span="900 ft", line_angle="10 deg", tension="9000 lb")
    open_group(page, "Measured walls")
    page.get_by_role("button", name="Add a loss").click()
    fill(page, "loss 1", from_="0 ft", to="1 ft", flats="1: 0.15 in, 2: 0.18 in")
    page.get_by_role("button", name="Add a point load").click()
    fill(page, "point load 1", height="50 ft", Hy="1 kip")
    report = page.locator("#pole-report[data-state=current]")
    expect(report.locator(".verdict").first).to_contain_text("flat 1")
    expect(report.locator("figure").first).to_be_in_viewport()

    page.locator("#pole-find").select_option("loads")
    file = download(page, "Pole file", tmp_path)
    case = as_text(file.read_text())["load_cases"]["load case 1"]
    assert case["points"] == [{"height": "50 ft", "Hy": "1 kip"}]
    value = clausewise.pole(file, CODE, solve="loads").value
    expect(report.locator("strong").first).to_contain_text(f"load multiplier = {str(value)[:4]}")
    page.goto(server.url)
    page.set_input_files("#case-file", file)
    expect(report.locator(".verdict").first).to_contain_text("flat 1")
    page.set_viewport_size({"width": 768, "height": 1024})
    parts = page.locator("html, #whole-form, #whole-results")
    assert parts.evaluate_all("all => all.map(e => e.scrollWidth - e.clientWidth)") == [0] * 3
