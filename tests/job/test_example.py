"""The pipe rack, against the combinations of the program that analysed it."""

import re
import runpy
import shutil
from pathlib import Path

import polars as pl
import pytest

import clausewise

from support import EXAMPLES, ROOT, run_cli

RACK = EXAMPLES / "pipe-rack"
WINDS = [(case, sign) for case in ("WX", "WZ") for sign in (1, -1)]


def combination(dead, live=0, wind=0, case="WX", sign=1):
    return {"STEEL": dead, "PIPES": dead, "LIVE": live, case: sign * wind}


# Written out from the standards. The wind is at strength level, so in 1988 it is 0.6 of that.
COMBINATIONS = {
    "ASD": [combination(1), combination(1, 1)]
    + [combination(0.75, live, 0.45, *wind) for live in (0, 0.75) for wind in WINDS],
    "LRFD": [combination(*each) for each in [(1.4,), (1.2,), (0.9,), (1.2, 1.6), (1.2, 1)]]
    + [
        combination(*each, *wind)
        for each in [(1.2, 0, 0.5), (1.2, 1, 1), (1.2, 0, 1), (0.9, 0, 1)]
        for wind in WINDS
    ],
}
COMBINED_JOB = """\
format: 1
forces: combined.csv
members: members.csv
codes:
  built: {document: aisc-1989, use: 'ASD*', loads: service}
  today: {document: aisc-360-22, use: 'LRFD*', loads: factored}
"""


@pytest.fixture(scope="module")
def analysed(tmp_path_factory):
    """A folder with the example's tables made anew, and one of PyNite's own combinations."""
    folder, script = tmp_path_factory.mktemp("rack"), runpy.run_path(RACK / "analyse.py")
    model, names = script["frame"](), []
    for basis, sums in COMBINATIONS.items():
        for number, factors in enumerate(sums, 1):
            names.append(f"{basis} {number}")
            model.add_load_combo(names[-1], factors)
    model.analyze_linear()
    for file, cases in {"forces.csv": script["LOAD_CASES"], "combined.csv": names}.items():
        script["write"](folder / file, [script["HEADER"], *script["forces"](model, cases, 6)])
    script["write"](folder / "members.csv", script["schedule"](model))
    shutil.copy(RACK / "job.yaml", folder)
    (folder / "combined.yaml").write_text(COMBINED_JOB)
    return folder


def test_the_shipped_tables_are_the_scripts(analysed):
    assert (analysed / "members.csv").read_text() == (RACK / "members.csv").read_text()
    shipped, fresh = (pl.read_csv(folder / "forces.csv") for folder in (RACK, analysed))
    assert shipped[:, :2].equals(fresh[:, :2])
    assert shipped[:, 2:].to_numpy() == pytest.approx(fresh[:, 2:].to_numpy(), abs=6e-4)


def test_adding_load_cases_gives_what_the_programs_combinations_do(analysed):
    added, combined = (
        {
            (check.member, check.code): (check.status, check.utilization)
            for checks in clausewise.job(analysed / name).members()
            for check in checks
        }
        for name in ("job.yaml", "combined.yaml")
    )
    assert len(added) == 2 * 39
    assert added == {
        key: (status, pytest.approx(ratio, rel=1e-4)) for key, (status, ratio) in combined.items()
    }


def test_the_tutorial(tmp_path, monkeypatch):
    """With records in place of its PDFs, which take long to print."""
    page = (ROOT / "docs/tutorials/does-it-pass-now.md").read_text("utf-8")
    monkeypatch.chdir(shutil.copytree(RACK, tmp_path / "rack"))
    assert page.split("```yaml\n")[1].split("```")[0] in Path("job.yaml").read_text()
    runs = re.findall(r"```console\n\$ clausewise (.*?)```", page, re.DOTALL)
    assert len(runs) == 4
    for command, *printed in map(str.splitlines, runs):
        if "--against" in command:
            schedule = Path("members.csv")
            schedule.write_text(schedule.read_text().replace("D-2,HSS4x4", "D-2,HSS5x5"))
        said = " ".join(run_cli(*command.replace(".pdf", ".json").split()).out.split())
        assert [line for line in printed if line not in said] == []
