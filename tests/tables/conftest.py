import json

import pytest

from support import run_cli


class Ran:
    def __init__(self, ran):
        self.status, self.out, self.err = ran
        assert "Traceback" not in self.err, self.err
        self.data = json.loads(self.out) if self.out else None

    def column(self, name):
        assert self.data, self.err
        return [row[name] for row in self.data["rows"]]

    @property
    def ratios(self):
        return [each and round(each, 3) for each in self.column("utilization")]

    @property
    def members(self):
        return [(each["member"], each["status"]) for each in self.data["members"]]

    def stopped(self, *phrases):
        return self.status == 2 and not self.out and all(each in self.err for each in phrases)


@pytest.fixture
def batch():
    return lambda *words: Ran(run_cli("batch", *words, "--json"))


@pytest.fixture
def calibrate():
    return lambda *words: Ran(run_cli("calibrate", *words, "--json"))


@pytest.fixture
def save(tmp_path):
    def write(text, name="table.csv", encoding="utf-8"):
        path = tmp_path / name
        path.parent.mkdir(exist_ok=True)
        path.write_bytes(text.encode(encoding))
        return path

    return write
