"""What a release offered still works, and what was saved with it still opens.

Never save a release's folder anew: a failure here means that users' programs would fail too.
"""

import gzip
import json
from pathlib import Path

import pytest
from released.saving import answer_to, commands_in, interface

from support import run_cli

RELEASE = Path(__file__).with_name("bfbea29")
SAVED = json.loads(gzip.decompress((RELEASE / "saved.json.gz").read_bytes()))
# What is installed, sentences for people, and how finely a difference is split into causes.
MAY_CHANGE = {"files", "versions", "messages", "notes", "not_checked", "because", "parts"}
# The words that programs act on.
FIXED_WORDS = {"status", "provision", "member", "unit", "kind", "governing", "name"}


def departures(old, new, path=()):
    """Each key that is gone, and each number, truth or fixed word that differs."""
    if path and path[-1] in MAY_CHANGE:
        return
    if isinstance(old, dict) and isinstance(new, dict):
        for key, value in old.items():
            if key in new:
                yield from departures(value, new[key], (*path, key))
            else:
                yield (*path, key), "is gone"
    elif isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        for index, pair in enumerate(zip(old, new, strict=True)):
            yield from departures(*pair, (*path, index))
    elif isinstance(old, str) and isinstance(new, str) and path[-1] not in FIXED_WORDS:
        return
    elif new != (pytest.approx(old, rel=1e-6) if isinstance(old, float) else old):
        yield path, f"was {str(old)[:60]}, is {str(new)[:60]}"


@pytest.mark.parametrize("command", commands_in(RELEASE))
def test_a_command_on_saved_files_answers_as_it_did(command, tmp_path, monkeypatch):
    monkeypatch.chdir(RELEASE)
    old, new = SAVED["answers"][command], answer_to(command, tmp_path)
    assert list(departures(old["json"], new["json"])) == []
    assert new["status"] == old["status"]
    columns = old["columns"].split(",")
    assert new["columns"].split(",")[: len(columns)] == columns


@pytest.mark.parametrize("kind", SAVED["reports"])
def test_the_record_in_a_saved_report_verifies(kind, tmp_path):
    report = tmp_path / "report.html"
    report.write_text(SAVED["reports"][kind], "utf-8")
    status, out, _ = run_cli("verify", report)
    assert (status, out[:7]) == (0, "MATCHES"), out


def takes_the_same_calls(old, new):
    by_name = {each["name"]: each for each in new}
    places = [each["name"] for each in old if each["by_place"]]
    required = {each["name"] for each in old if each["required"]}
    return (
        all(each["name"] in by_name for each in old)
        and [each["name"] for each in new if each["by_place"]][: len(places)] == places
        and all(each["name"] in required for each in new if each["required"])
    )


def test_every_name_argument_option_and_route_is_still_there():
    old, new = SAVED["interface"], interface()
    assert sorted(old.keys() - new.keys()) == []
    assert [name for name in old if not takes_the_same_calls(old[name], new[name])] == []
