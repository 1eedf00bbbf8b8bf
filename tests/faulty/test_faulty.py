"""Each file here holds one slip, and ends with the message that its author should get.

After rewording a message, run this file as a script, and read the difference as a newcomer would.
"""

import os
import textwrap
from pathlib import Path

import pytest

from clausewise.authoring.lint.report import Lint
from clausewise.host.engine import open_engine

HERE = Path(__file__).parent
FILES = sorted(HERE.glob("*.yaml"))
MARK = "\n# Expected:\n"
HEAD = "format: 1\ntitle: T\nsource: {document: D, status: current, evidence: primary}\n"


def message_for(file):
    (message,) = Lint(open_engine(), [str(file)]).selection.faults.values()
    return " ".join(message.replace(os.sep, "/").split())


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)
def test_message(path, monkeypatch):
    monkeypatch.chdir(HERE)
    expected = path.read_text("utf-8").partition(MARK)[2]
    assert message_for(path.name) == " ".join(line[2:] for line in expected.splitlines())


def _steps(lines):
    return (HEAD + "basis: none\nsteps:\n" + "".join(f"  {line}\n" for line in lines)).encode()


def _chain(link, count, last):
    return {f"f{n}.yaml": link(f"f{n + 1}.yaml") for n in range(count)} | {f"f{count}.yaml": last}


ONE_STEP = _steps(["y: {expr: 1}"])
LONG_SUM = "max(" + ",".join(["1"] * 1900) + ")"
TOO_BIG_TO_KEEP = {
    "Save the file with the encoding UTF-8": {"f0.yaml": b"title: r\xe9gle\n"},
    "it holds a control character": {"f0.yaml": b"title: a\x07b\n"},
    "larger than the limit of 1,000,000 bytes": {"f0.yaml": b"#" * 1_000_001},
    "the limit is 4000": {"f0.yaml": _steps(["y: {expr: 1" + " " * 4000 + "+ 1}"])},
    "'extends' goes deeper": _chain(lambda f: f"{HEAD}extends: {f}\n".encode(), 18, ONE_STEP),
    "'use' goes deeper": _chain(lambda f: _steps([f"y: {{use: {f}}}"]), 14, ONE_STEP),
    "than the limit of 5,000": _chain(
        lambda f: _steps([f"{name}: {{use: {f}}}" for name in "abcd"]), 7, ONE_STEP
    ),
    "more terms than the limit": _chain(
        lambda f: _steps([f"{name}: {{use: {f}}}" for name in "abcd"]),
        4,
        _steps([f"y: {{expr: '{LONG_SUM}'}}"]),
    ),
}


@pytest.mark.parametrize("words", TOO_BIG_TO_KEEP)
def test_message_of_a_made_file(words, tmp_path):
    for name, content in TOO_BIG_TO_KEEP[words].items():
        (tmp_path / name).write_bytes(content)
    assert words in message_for(tmp_path / "f0.yaml")


if __name__ == "__main__":
    os.chdir(HERE)
    for path in FILES:
        body = path.read_text("utf-8").partition(MARK)[0].rstrip("\n") + "\n"
        path.write_text(body + MARK, "utf-8")
        lines = textwrap.wrap(
            message_for(path.name), 96, break_long_words=False, break_on_hyphens=False
        )
        path.write_text(body + MARK + "".join(f"# {line}\n" for line in lines), "utf-8")
