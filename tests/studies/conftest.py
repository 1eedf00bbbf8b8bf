import json

import pytest

from support import run_cli

HEAD = """format: 1
title: A rule for a test
source: {document: Test rule, status: current, evidence: primary}
"""

# The capacity is 100 - x to 40, jumps to x + 25 until 60, has no value to 70, and is then 150 - x.
RAGGED = """basis: service
inputs:
  x: {above: 0}
  P: {unit: kN, load: yes}
steps:
  capacity:
    unit: kN
    cases:
      - {when: x < 40, expr: "(100 - x) * 1[kN]", clause: "1"}
      - {when: 40 <= x <= 60, expr: "(x + 25) * 1[kN]", clause: "2"}
      - {when: 70 <= x <= 140, expr: "(150 - x) * 1[kN]", clause: "3"}
checks:
  load: {demand: P, capacity: capacity}
"""


@pytest.fixture
def write(tmp_path):
    """Write a provision, less its heading, and give its path."""

    def write(name, body):
        path = tmp_path / f"{name}.yaml"
        path.write_text(HEAD + body, "utf-8")
        return str(path)

    return write


@pytest.fixture
def ragged(write):
    return write("ragged", RAGGED)


@pytest.fixture
def run_json():
    def run(*words, status=0):
        ran = run_cli(*words, "--json")
        assert ran.status == status, ran.err
        return json.loads(ran.out)

    return run


@pytest.fixture
def refusal():
    def run(*words):
        ran = run_cli(*words)
        assert ran.status == 2 and "Traceback" not in ran.err, ran
        return " ".join(ran.err.split())

    return run
