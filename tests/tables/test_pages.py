"""The commands in the manual print what it shows."""

import re
import shlex

import pytest

from support import EXAMPLES, ROOT, run_cli


@pytest.mark.parametrize("page", ["batch", "layouts", "calibrate"])
def test_the_examples(page, monkeypatch):
    monkeypatch.chdir(EXAMPLES / "tables")
    text = (ROOT / "docs" / f"{page}.md").read_text("utf-8")
    runs = re.findall(r"```console\n\$ clausewise (.*?)```", text, re.DOTALL)
    assert runs
    for command, *printed in map(str.splitlines, runs):
        out = run_cli(*shlex.split(command)).out
        assert [line for line in printed if line not in out] == []
