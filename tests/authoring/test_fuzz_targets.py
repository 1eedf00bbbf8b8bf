"""The fuzzer's targets, on awkward inputs and on any that it has found."""

import runpy

import pytest

from support import ROOT

FUZZ = runpy.run_path(str(ROOT / "fuzz/targets.py"))
AWKWARD = [
    ("expression", b"-(-x)^-(2) - -1"),
    ("expression", b"(x < 1) == (not sway)"),
    ("expression", b"exp(1e3) * 0 + mod(x, 0)"),
    ("expression", b"\xff\x00'"),
    ("quantity", "-0'-11 ¾\"|mm".encode()),
    ("quantity", b"1e-400 in^(1/3)|in^(1/3)"),
    ("provision", b"\xfe\xff\x00a\x00"),
    ("lint", FUZZ["HEAD"].encode() + b"steps: {y: {expr: 'if(exp(x) * exp(x) > L / L, 1, 0)'}}"),
    ("combinations", b"format: 1\nextends: asce-7-22/asd\ncombinations: {1: {sum: 1e308D + (}}"),
    ("table", b'member;P (kip)\n"A;1e308\n\x00'),
    ("sheet", b'<worksheet><sheetData><row><c r="XFD99999999999"><v>1</v></c></row>'),
    ("job", b"format: 1\nforces: members.csv\nload_cases: {}\ncodes: {a: []}"),
    ("pole", b"sides: 0\nsegments: [{}]\nload_cases: {a: {by: ~}}"),
    ("fleet", b"pole,type,flat 0 (in)\nA,transmission-pole.yaml,-1"),
    ("model", b"format: 1\nstrength: model.yaml"),
]
FOUND = [
    (path.name.partition("-")[0], path.read_bytes()) for path in sorted(ROOT.glob("fuzz/found/*"))
]


@pytest.mark.parametrize(("target", "data"), AWKWARD + FOUND)
def test_an_input_is_read_or_refused(target, data):
    """A target raises on a traceback, or on a reading that does not come back the same."""
    FUZZ["TARGETS"][target](data)
