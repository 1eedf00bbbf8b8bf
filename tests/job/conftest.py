import json
import textwrap

import pytest

from support import run_cli

JOB = {
    "format": "1",
    "forces": "forces.csv",
    "case": "{section: HSS8x8x3/8, L: 14 ft, Fy: 46 ksi}",
    "load_cases": "{DEAD: D, LIVE: L}",
    "codes": "{today: {document: aisc-360-22, combinations: asce-7-22/strength}}",
}


class Ran:
    def __init__(self, ran):
        self.status, self.out, self.err = ran
        assert "Traceback" not in self.err, self.err
        self.data = json.loads(self.out) if self.out else None

    def __getitem__(self, key):
        """A member's entry under the only code, or with (member, code) under one of several."""
        assert self.data, self.err
        (entry,) = (
            each
            for each in self.data["members"]
            if key in (each["member"], (each["member"], each["code"]))
        )
        return entry

    def stopped(self, *phrases):
        said = " ".join(self.err.split())
        assert self.status == 2 and not self.out and all(each in said for each in phrases), said
        return True


@pytest.fixture
def write_job(tmp_path):
    """Write a job's files, and give its path. A key of None is left out."""

    def write(table, schedule=None, **keys):
        (tmp_path / "forces.csv").write_text(textwrap.dedent(table).lstrip(), encoding="utf-8")
        if schedule:
            (tmp_path / "members.csv").write_text(textwrap.dedent(schedule).lstrip())
            keys = {"members": "members.csv", "case": "{Fy: 46 ksi}"} | keys
        lines = [f"{key}: {value}\n" for key, value in (JOB | keys).items() if value]
        (tmp_path / "job.yaml").write_text("".join(lines), encoding="utf-8")
        return tmp_path / "job.yaml"

    return write


@pytest.fixture
def job(write_job):
    def run(table, schedule=None, words=(), **keys):
        return Ran(run_cli("job", write_job(table, schedule, **keys), "--json", *words))

    return run
