"""The answers themselves, with no server between."""

import json

import pytest
from workbench.serving import COLUMN, SAMPLES, TUBES, upload

from clausewise.plugins.workbench.jobs.dispatch import answer
from clausewise.plugins.workbench.jobs.library import starters

from support import ENGINE, VARIED


def ask(job, **body):
    reply = answer(ENGINE, job, body)
    assert reply.status == 200, reply.content
    return json.loads(reply.content)


@pytest.mark.parametrize("starter", starters(), ids=lambda each: each["title"])
def test_each_starter_gets_a_verdict_from_every_provision(starter):
    words = [card["word"] for card in ask("verdicts", **starter)["cards"]]
    assert len(words) == len(starter["provisions"])
    assert set(words) <= {"PASS", "FAIL"}


@pytest.mark.parametrize("id", VARIED)
def test_every_provision_has_a_form_that_holds_its_example_and_a_curve(id):
    form = ask("form", provisions=[id])
    keys = [field["key"] for group in form["groups"] for field in group["fields"]]
    case = form["examples"][0]["cases"][0]["case"]
    assert len(keys) == len(set(keys))
    assert case.keys() <= set(keys)
    assert ask("curve", provisions=[id], case=case).get("svg")


def test_the_form_starts_with_what_cannot_be_done_without():
    member, *_ = ask("form", provisions=["aisc-360-22/i-shape"])["groups"]
    keys = {field["key"] for field in member["fields"]}
    assert keys >= {"section", "d", "Fy", "L"}
    assert keys.isdisjoint({"diagram_A", "Cb"})


def test_faults_of_every_kind_are_placed_at_once():
    case = COLUMN | {"loads": "factored", "Fy": "46", "waive": "Q"}
    fields = ask("verdicts", provisions=TUBES, case=case)["fields"]
    assert "load_factor" in fields["load_factor"]["needed"]
    assert [key for key, note in fields.items() if "error" in note] == ["Fy", "waive"]


def test_a_half_typed_value_does_not_hide_what_is_still_needed():
    fields = ask("verdicts", provisions=TUBES, case=COLUMN | {"Fy": "46", "t": ""})["fields"]
    assert (list(fields["Fy"]), list(fields["t"])) == (["error"], ["needed"])


def test_impossible_geometry_belongs_to_no_one_field():
    found = ask("verdicts", provisions=TUBES, case=COLUMN | {"t": "5 in"})
    assert not found["ran"]
    assert "at least 4t" in found["problems"][0]


def test_each_of_several_curves_is_followed_to_the_limit():
    notes = ask("curve", provisions=TUBES, case=COLUMN, vary="P")["notes"]
    assert {note[:13] for note in notes} >= {"(1) reaches 1", "(2) reaches 1"}


def test_a_load_is_marked_as_typed_though_the_provision_rescales_it():
    case = COLUMN | {"loads": "factored", "load_factor": "1.5"}
    case |= {"P": "300 kip", "Mx": "180 kip-ft", "My": "60 kip-ft"}
    curve = ask("curve", provisions=TUBES[:1], case=case, vary="P")
    assert (curve["present"], curve["legend"][0][2]) == ("P = 300 kip", "0.882")


def test_a_step_is_drawn_for_the_provisions_that_have_it():
    curve = ask("curve", provisions=TUBES[::-1], case=COLUMN, show="Fa")
    assert curve["legend"] == [[2, TUBES[0], "25.277 ksi"]]
    assert "(1) has no column.Fa, and is not drawn." in curve["notes"]


def test_a_case_file_cannot_reach_the_settings_in_the_address():
    reply = answer(ENGINE, "open", {"file": upload("c.yaml", b"d: 16 in\n_units: si\n")})
    assert "c.yaml, line 2: _units" in json.loads(reply.content)["error"]


def reopened(text):
    return ask("open", file=upload("c.yaml", text))


AMENDMENT = """\
format: 1
title: With a factor
source: {document: D, status: amendment, evidence: primary}
extends: aisc-1989/rect-tube
inputs:
  wear: {above: 0}

replace:
  Fa: {expr: wear * base.Fa}
"""


def test_a_case_file_reopens_with_its_provisions_pins_and_amendment():
    work = {"provisions": [TUBES[1], f"{TUBES[0]}@Fa=20 ksi,Kx=2"], "amendment": AMENDMENT}
    work["case"] = COLUMN
    found = reopened(answer(ENGINE, "download", work | {"format": "yaml"}).content)
    assert {key: found[key] for key in work} == work


@pytest.mark.parametrize(
    ("comment", "provisions"),
    [
        (f"# A case for {TUBES[1]}\n# {TUBES[0]}\n# by J. Smith\n", TUBES[::-1]),
        ("# A case for the roof column\n", []),
        ("", []),
    ],
)
def test_a_case_file_of_the_first_release_names_its_provisions_in_a_comment(comment, provisions):
    found = reopened(f"{comment}section: HSS8x8x1/2\n".encode())
    assert (found["kind"], found["provisions"]) == ("rect-tube", provisions)


def test_an_input_that_one_provision_waits_for_blanks_its_own_card_alone():
    found = ask("verdicts", provisions=TUBES[:1], case=COLUMN, amendment=AMENDMENT)
    assert [card.get("utilization") for card in found["cards"]] == ["0.882", None]
    assert "needed" in found["fields"]["wear"]


def test_no_card_shows_while_the_loads_could_be_of_either_basis():
    found = ask("verdicts", provisions=TUBES, case=COLUMN | {"loads": ""})
    assert [card.get("word") for card in found["cards"]] == [None, None]


def test_a_slip_of_units_in_the_first_case_is_marked_on_its_own_line():
    cases = "\n    unit: ksi\n    cases:\n      - {when: L < d, expr: L}\n"
    cases += "      - {when: L >= d, expr: Fy}"
    text = AMENDMENT.replace(" {expr: wear * base.Fa}", cases)
    fault = ask("form", provisions=TUBES[:1], amendment=text)["fault"]
    assert "expr: L}" in text.splitlines()[fault["line"] - 1]


def test_a_table_is_cautioned_where_its_combinations_belie_the_stated_loads():
    files = {"table": "sap2000-frames.csv", "members": "members.csv"}
    sent = {role: upload(name, (SAMPLES / name).read_bytes()) for role, name in files.items()}
    found = ask("table", provisions=TUBES[:1], case=COLUMN, combinations="LRFD*", **sent)
    assert "checked as service loads" in found["cautions"][0]


def test_a_slip_in_a_value_for_every_row_is_refused_though_a_column_would_win():
    table = upload("t.csv", (SAMPLES / "tubes.csv").read_bytes())
    body = {"provisions": TUBES[:1], "table": table, "every_row": "Fy=46 ksi Ky=2.5"}
    assert b"For every row, Fy" in answer(ENGINE, "table", body).content
