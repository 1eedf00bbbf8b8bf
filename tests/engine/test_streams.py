"""Printing to a pipe or a file."""

import errno
import io
import os
import subprocess
import sys

import pytest

from clausewise import InputError
from clausewise.cli import streams

from support import EXAMPLES

FAILS = ["check", "jec-127-proposed/angle", "--case", EXAMPLES / "web-angle.yaml"]


def run(words, **named):
    command = [sys.executable, "-m", "clausewise", *words]
    return subprocess.run(command, stdin=subprocess.DEVNULL, stderr=subprocess.PIPE, **named)


@pytest.mark.parametrize(("words", "status"), [(FAILS, 1), (["check", "--help"], 0)])
def test_a_closed_pipe_changes_no_status(words, status):
    reader, writer = os.pipe()
    os.close(reader)
    ran = run(words, stdout=writer)
    os.close(writer)
    assert (ran.returncode, ran.stderr) == (status, b"")


def failing_with(number, must_arrive, file):
    class Failing(io.FileIO):
        def write(self, _):
            raise OSError(number, os.strerror(number))

    return type("Stream", (streams._Redirected, Failing), {})(file.fileno(), must_arrive)


def test_a_closed_pipe_on_windows_is_quiet_and_a_full_disk_is_not(tmp_path):
    with open(tmp_path / "out", "wb") as file:
        assert failing_with(errno.EINVAL, True, file).write(b"abc") == 3
        assert failing_with(errno.ENOSPC, False, file).write(b"abc") == 3
        with pytest.raises(InputError, match="No space left"):
            failing_with(errno.ENOSPC, True, file).write(b"abc")


def test_windows_gives_a_file_utf_8_and_a_pipe_the_consoles_page(tmp_path):
    with open(tmp_path / "out", "wb") as file:
        assert streams.windows_encoding(file.fileno(), 437) == "utf-8"
    ends = os.pipe()
    found = [streams.windows_encoding(ends[1], page) for page in (437, 932, 65001, 0)]
    assert found == ["cp437", "cp932", "utf-8", "utf-8"]
    for end in ends:
        os.close(end)


def test_redirected_text_keeps_its_letters(tmp_path):
    with open(tmp_path / "out", "wb") as file:
        run([*FAILS, "title=φ塔"], stdout=file)
    assert (tmp_path / "out").read_text("utf-8").startswith("φ塔")


def test_what_an_encoding_lacks_is_spelled_out():
    title = "title=φ Ω λ ≤ 10⁶ in⁴ 10⁻³ ½"
    ran = run(
        [*FAILS, title], stdout=subprocess.PIPE, env=os.environ | {"PYTHONIOENCODING": "cp1251"}
    )
    assert ran.stdout.startswith(rb"phi Omega lambda <= 10^6 in^4 10^-3 \xbd")
