"""A named section against the sizes that a case gives, at each door."""

import csv
import json

import pytest

import clausewise
from clausewise.plugin_api import open_engine

from support import run_cli

TUBE, ANGLE = "aisc-1989/rect-tube", "jec-127/angle"
LOADED = {"loads": "service", "L": "11.5 ft", "Fy": "46 ksi", "P": "200 kip", "Mx": "60 kip-ft"}
LARGE = {"d": "16 in", "b": "12 in", "t": "1/2 in"}
SMALL = {"d": "8 in", "b": "8 in", "t": "0.25 in"}
STRUT = {"L": "1 m", "Fy": "2300 kgf/cm^2", "P": "5 tf"}


@pytest.fixture
def case_file(tmp_path):
    def write(entries):
        path = tmp_path / "case.yaml"
        path.write_text("".join(f"{key}: {text}\n" for key, text in entries.items()))
        return path

    return write


def record_of(*words):
    return json.loads(run_cli(*words, "--json").out)


def ratio_of(sizes):
    return pytest.approx(clausewise.check(TUBE, LOADED | sizes).utilization)


def cautions_of(result):
    return " ".join(each.text for each in result.trace.remarks if each.kind == "caution")


def test_a_word_wins_over_the_files_sizes_and_the_record_verifies(case_file, tmp_path):
    words = ("check", TUBE, "--case", case_file(LOADED | LARGE), "section=HSS8x8x1/4")
    saved = tmp_path / "record.json"
    assert run_cli(*words, "-o", saved).status == 1
    record = json.loads(saved.read_text("utf-8"))
    assert record["utilization"] == ratio_of(SMALL)
    assert "Set aside: d = 16 in, b = 12 in, t = 1/2 in." in " ".join(record["messages"])
    found = record_of("verify", saved)
    assert found["matches"] and not found["rewordings"] and not found["installed"]["differs"]


@pytest.mark.parametrize(
    ("filed", "words", "wall"),
    [
        (LARGE, ["section=HSS8x8x1/4", "t=0.2in"], "0.2 in"),
        ({"section": "HSS8x8x1/4", "t": "0.2 in"}, [], "0.2 in"),
        ({"section": "HSS8x8x1/4", "t": "0.2 in"}, ["section=hss 8x8x1/4"], "0.2 in"),
        ({"section": "HSS16x12x1/2", "t": "0.4 in"}, ["section=HSS8x8x1/4"], "0.25 in"),
    ],
)
def test_a_size_wins_only_if_it_was_given_for_this_section(case_file, filed, words, wall):
    record = record_of("check", TUBE, "--case", case_file(LOADED | filed), *words)
    assert record["utilization"] == ratio_of(SMALL | {"t": wall})


def test_properties_go_with_the_sizes_but_bolt_holes_stay(case_file):
    filed = STRUT | {"A": "19 cm^2", "r_min": "2 cm", "A_net": "6 cm^2"}
    record = record_of("check", ANGLE, "--case", case_file(filed), "section=L65x65x6")
    assert record["inputs"]["A"]["value"] == pytest.approx(0.6 * (2 * 6.5 - 0.6))
    assert "A_net = 6 cm^2 is kept" in " ".join(record["messages"])


def test_studies_use_the_section(case_file):
    case = (TUBE, "--case", case_file(LOADED | LARGE), "section=HSS8x8x1/4")
    typed = (TUBE, *(f"{key}={text}" for key, text in (LOADED | SMALL).items()))
    for command, *options in (("rate", "--solve", "loads"), ("rate", "--solve", "t")):
        named, sized = (record_of(command, *words, *options) for words in (case, typed))
        assert named["value"] == sized["value"]
    named, sized = (record_of("sweep", *x, "--vary", "L=5ft:9ft:3") for x in (case, typed))
    assert named["points"] == sized["points"]


@pytest.mark.parametrize(
    ("provision", "case", "larger"),
    [
        (TUBE, LOADED | {"section": "HSS8x8x1/4", "t": "0.3 in"}, ["t"]),
        (TUBE, LOADED | {"section": "HSS8x8x1/4", "t": "6.35 mm", "d": "7 in"}, []),
        (ANGLE, STRUT | {"section": "L65x65x6", "A": "9 cm^2", "r_min": "1 cm"}, ["A"]),
        (ANGLE, STRUT | {"section": "L65x65x6", "A": "7 cm^2", "t": "4 mm"}, ["A"]),
    ],
)
def test_a_larger_size_or_property_is_a_caution(provision, case, larger):
    said = cautions_of(clausewise.check(provision, case))
    assert [key for key in case if f" {key} is given as larger" in f" {said}"] == larger


def test_a_property_is_held_against_a_catalog_that_cannot_rework_it(tmp_path):
    catalog = tmp_path / "own.csv"
    catalog.write_text("name,t (mm),A (cm^2),r_min (cm)\nOwn-1,7,12,1.8\n")
    case = STRUT | {"section": "Own-1", "t": "5 mm", "A": "13 cm^2", "r_min": "1.8 cm"}
    assert "A is given as larger" in cautions_of(clausewise.check(ANGLE, case, catalogs=catalog))


NAMES = ["HSS8x8x1/4", "", "HSS12x8x1/2", "HSS8x8x1/4"]


@pytest.mark.parametrize("walls", [None, ["", "0.4 in", "0.3 in", "0.3 in"]])
@pytest.mark.parametrize("filed", [LARGE, {"section": "HSS12x8x1/2", "d": "11 in"}])
def test_each_row_has_the_ratio_and_the_caution_of_its_single_case(case_file, filed, walls):
    path = case_file(LOADED | filed)
    columns = {"section": (NAMES, None)} | ({"t": (walls, None)} if walls else {})
    batch = open_engine().check_columns(TUBE, columns, path)
    for row, name in enumerate(NAMES):
        words = [f"{key}={cells[row]}" for key, (cells, _) in columns.items() if cells[row]]
        single = record_of("check", TUBE, "--case", path, *words)
        assert batch.utilization[row] == pytest.approx(single["utilization"]), name
        said = [text for rows, text in batch.cautions if row in rows and "as larger" in text]
        assert said == [text for text in single["messages"] if "as larger" in text]
    assert batch.utilization[0] == ratio_of(SMALL)
    assert any(3 in rows and "t is given" in text for rows, text in batch.cautions) == bool(walls)
    assert any(0 in rows and "Set aside" in text for rows, text in batch.cautions)


def test_rows_of_angles_drop_the_files_properties(case_file):
    path = case_file(STRUT | {"A": "19 cm^2", "r_min": "2 cm"})
    table = {"section": ["L65x65x6", ""], "P": ["5 tf", "5 tf"]}
    singles = [STRUT | {"section": "L65x65x6"}, path]
    expected = [clausewise.check(ANGLE, case).utilization for case in singles]
    found = clausewise.check_many(ANGLE, table, case=path)["utilization"]
    assert found.to_list() == pytest.approx(expected)


@pytest.mark.parametrize(
    ("table", "words"),
    [
        ("member,section\nC1,HSS8x8x1/4\n", []),
        ("member,section,t (in)\nC1,HSS8x8x1/4,\nC2,HSS16x12x1/2,0.4\n", []),
        ("member,t (in)\nC1,\nC2,0.5\n", ["section=HSS8x8x1/4"]),
    ],
)
def test_a_blank_in_a_table_is_the_sections_size_not_the_files(case_file, tmp_path, table, words):
    members, forces, out = (tmp_path / f"{name}.csv" for name in ("members", "forces", "out"))
    members.write_text(table)
    forces.write_text("member,P (kip)\nC1,200\n")
    files = ("--case", case_file(LOADED | LARGE), "--table", forces, "--members", members)
    assert run_cli("batch", TUBE, *words, *files, "-o", out).status == 1
    row = next(csv.DictReader(out.read_text("utf-8-sig").splitlines()))
    assert float(row["utilization"]) == pytest.approx(ratio_of(SMALL).expected, abs=1e-3)
