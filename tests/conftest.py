import gc
import math
import textwrap

import pytest

from programs import advice

HEAD = """\
format: 1
title: A test rule
source: {document: Test document, status: current, evidence: primary}
"""


def pytest_collection_finish():
    # As the command does: plans are many small objects, which are slow to search for garbage.
    gc.freeze()
    gc.set_threshold(50_000)


def pytest_terminal_summary(terminalreporter):
    skipped = terminalreporter.stats.get("skipped", [])
    if said := advice(report.longrepr[2] for report in skipped):
        terminalreporter.write_line(said, yellow=True)


@pytest.fixture(autouse=True, scope="session")
def _scratch_cache(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("CLAUSEWISE_CACHE", str(tmp_path_factory.mktemp("cache")))
        yield


@pytest.fixture(autouse=True)
def _no_outside_provisions(monkeypatch):
    monkeypatch.delenv("CLAUSEWISE_PATH", raising=False)


@pytest.fixture(autouse=True)
def _no_clock(monkeypatch):
    """What a test sees must not depend on how busy the machine is."""
    monkeypatch.setattr("clausewise.plugins.tables.commands._Progress.QUIET_SECONDS", math.inf)


@pytest.fixture
def write_rule(tmp_path):
    """Write a provision from its body, and give its path. The head is added if it has none."""

    def write(body, name="rule"):
        body = textwrap.dedent(body)
        head = "format: 1\ntitle: A test rule\n" if "source:" in body else HEAD
        is_edition_file = "abstract:" in body and "steps:" not in body
        needs_none = "basis:" in body or "extends:" in body or is_edition_file
        basis = "" if needs_none else "basis: service\n"
        path = tmp_path / f"{name}.yaml"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(head + basis + body, encoding="utf-8")
        return str(path)

    return write
