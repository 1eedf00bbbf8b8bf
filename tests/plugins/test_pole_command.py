"""`clausewise pole` as a user meets it: its file, its output and its refusals."""

import csv
import json
import subprocess
import sys

import pytest

from clausewise.cli.main import run

from support import ROOT

OLD, NEW = "asce-1973/pole-section", "asce-48-19/pole-section"
EXAMPLE = (ROOT / "examples/pole.yaml").read_text()


@pytest.fixture
def pole(tmp_path, capsys, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def pole(*arguments, text=EXAMPLE, encoding="utf-8"):
        (tmp_path / "pole.yaml").write_text(text, encoding=encoding)
        status = run(["pole", "pole.yaml", *arguments])
        printed = capsys.readouterr()
        return status, printed.out or printed.err

    return pole


def test_text_leads_with_the_verdicts_and_fits_a_terminal(pole):
    status, text = pole(OLD, NEW)
    assert status == 0
    assert f"PASS at utilization 0.704 under {OLD}" in text.splitlines()[2]
    assert text.isascii()
    assert max(map(len, text.splitlines())) < 80
    assert text.count("Worst station under") == 2
    assert pole(OLD, NEW, "--all-traces")[1].count("Worst station under") == 4


def test_json_is_in_fixed_units(pole):
    results = json.loads(pole(OLD, NEW, "--json", "--units", "si")[1])["results"]
    assert [(each["load_case"], each["provision"]) for each in results] == [
        (case, provision) for case in ("heavy", "broken wire") for provision in (OLD, NEW)
    ]
    assert results[0]["height"] == {"value": pytest.approx(540), "unit": "in"}
    assert results[0]["base_moment"] == {"value": pytest.approx(8165.9, abs=0.1), "unit": "kip*in"}
    assert results[0]["station"]["utilization"] == results[0]["utilization"]


def test_other_units_and_encodings_change_nothing(pole):
    metric = EXAMPLE.replace("45 ft", "13.716 m").replace("90 ft", "27432 mm")
    metric = metric.replace("3/16 in", "4.7625 mm").replace("4 ft", "4’-0”")
    one, other = (
        [each["utilization"] for each in json.loads(printed)["results"]]
        for _, printed in (pole(NEW, "--json"), pole(NEW, "--json", text=metric, encoding="utf-16"))
    )
    assert one == pytest.approx(other, rel=1e-9)


def test_a_buckled_pole_fails_in_every_format(pole, tmp_path):
    text = EXAMPLE.replace("P: 4 kip", "P: 400 kip")
    status, printed = pole(NEW, "-o", "out.csv", "-o", "out.svg", "-o", "out.json", text=text)
    assert status == 1
    assert "The pole buckles" in printed
    assert "heavy: the pole buckles" in (tmp_path / "out.svg").read_text()
    assert (tmp_path / "out.csv").read_text().splitlines()[1].startswith(f"heavy,{NEW},fail,2.13")
    result = json.loads((tmp_path / "out.json").read_text())["results"][0]
    assert result["tip_deflection"] is result["base_moment"] is result["height"] is None


def test_no_full_verdict_exits_with_3(pole):
    assert pole(OLD, text=EXAMPLE.replace("sides: 12", "sides: 16"))[0] == 3
    assert pole(OLD, text=EXAMPLE.replace("waive:", "#"))[0] == 3


def test_names_stay_text_in_files(pole, tmp_path):
    name = r"=1+$\bad{$ <b>é"
    text = EXAMPLE.replace("broken wire", f"'{name}'")
    assert pole(NEW, "-o", "out.csv", "-o", "out.svg", "-o", "out.png", text=text)[0] == 0
    rows = list(csv.DictReader((tmp_path / "out.csv").read_text("utf-8-sig").splitlines()))
    assert {row["load_case"] for row in rows} == {"heavy", f"'{name}"}
    assert max(float(row["utilization"]) for row in rows) == pytest.approx(0.722, abs=5e-4)
    assert r"=1+$\bad{$ &lt;b&gt;é" in (tmp_path / "out.svg").read_text("utf-8")
    assert (tmp_path / "out.png").read_bytes().startswith(b"\x89PNG")


def test_the_input_is_never_overwritten(pole, tmp_path):
    (tmp_path / "pole.yaml").touch()
    (tmp_path / "link.csv").hardlink_to(tmp_path / "pole.yaml")
    assert pole(NEW, "-o", "link.csv")[0] == 2
    assert (tmp_path / "pole.yaml").read_text() == EXAMPLE


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        ("lap: 4 ft", "lap: -1 ft", 8, "gap"),
        ("lap: 4 ft", "lap: 45 ft", 8, "shorter than the segment"),
        (", lap: 4 ft", "", 8, "Give this segment its lap"),
        ("23.925 in", "20 in", 8, "gap between them"),
        ("23.925 in", "32.925 in", 8, "cannot slip over"),
        ("t: 1/4 in", "t: 1/4 in, lap: 1 ft", 9, "nothing to overlap"),
        ("length: 49 ft", "length: 4 ft", 8, "reaches down to the foot"),
        ("D_top: 12 in", "D_top: 30 in", 8, "less than D_top"),
        ("D_top: 12 in", "D_top: 12 mm", 8, "limit of 20 times"),
        ("t: 3/16 in", "t: 3 in", 8, "no flat"),
        ("t: 3/16 in", "t: 3/16", 8, "no unit"),
        ("t: 3/16 in, ", "", 8, "needs t"),
        ("45 ft", "1e9 ft", 8, "outside the limits"),
        ("Fy: 65 ksi", "", 8, "needs Fy"),
        ("Fy: 65 ksi", "Fy: -65 ksi", 6, "above 0"),
        ("sides: 12", "sides: 10", 5, "16"),
        ("sides: 12", "sides:", 5, "no value"),
        ("loads: factored", "loads: ultimate", 3, "service or factored"),
        ("waive: [V, T]", "waive: [Hy]", 4, "not a load"),
        ("self_weight: 1.5", "self_weight: -1", 12, "negative"),
        ("self_weight: 1.5", "selfweight: 1.5", 12, "Did you mean 'self_weight'"),
        ("self_weight: 1.5", "wind_load: 5 plf", 12, "not both"),
        ("10 psf", "90 mph", 13, "wind_pressure"),
        ("90 ft, P: 1.2", "91 ft, P: 1.2", 15, "above the tip, at 90 ft"),
        ("90 ft, P: 1.2", "-1 ft, P: 1.2", 15, "below the ground"),
        ("height: 90 ft, P: 1.2", "P: 1.2", 15, "needs height"),
        ("1.2 kip", "1,200 lb", 15, "a comma ends a value"),
        ("1.2 kip", "[1 kip]", 15, "single value"),
        ("1.2 kip", "nan", 15, "finite"),
    ],
)
def test_bad_input_names_its_line(pole, old, new, line, words):
    status, message = pole(NEW, text=EXAMPLE.replace(old, new))
    assert status == 2
    assert f"pole.yaml, line {line}:" in message
    assert words in message


def test_only_pole_section_provisions_fit(pole):
    status, message = pole("asce-1973/beam-column")
    assert status == 2
    assert "not a provision for a pole-section" in message


def test_doubtful_joints_and_pins_get_cautions(pole):
    _, text = pole(f"{NEW}@t=0.3in", text=EXAMPLE.replace("23.925 in", "23.2 in"))
    assert "does not fit closely" in text
    assert "MODIFIED" in text
    assert "pinning t changes" in text


def test_the_command_imports_nothing_slow():
    script = (
        "import sys; from clausewise.cli.main import run; run(sys.argv[1:]);"
        "sys.exit(len({'scipy', 'polars', 'matplotlib'} & sys.modules.keys()))"
    )
    command = [sys.executable, "-c", script, "pole", str(ROOT / "examples/pole.yaml"), NEW]
    assert subprocess.run(command, capture_output=True, check=False).returncode == 0


@pytest.mark.parametrize(
    ("point", "words"),
    [("height: 11 ft, P: 600 kip", "buckle inelastically"), ("height: 0, P: 1 kip", "at height 0")],
)
def test_what_the_elastic_analysis_cannot_see_gets_a_caution(pole, point, words):
    text = (
        "sides: 12\nFy: 65 ksi\n"
        "segments: [{length: 11 ft, D_top: 12 in, D_base: 12 in, t: 1/4 in}]\n"
        f"load_cases: {{only: {{points: [{{{point}}}]}}}}"
    )
    assert words in " ".join(pole(OLD, text=text)[1].split())
