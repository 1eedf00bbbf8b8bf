"""What `-o` does to the file that is there, and when it cannot write."""

import codecs
import os
import signal
import subprocess
import sys
from contextlib import contextmanager

import pytest

from clausewise.host.engine import Engine
from clausewise.plugins.tables.batch import run as batch_run

from support import ENGINE, EXAMPLES, run_cli

CHECK = ["check", "aisc-1989/tube-worksheet", "--case", EXAMPLES / "column.yaml"]
BATCH = ["batch", "aisc-1989/rect-tube", "--table", EXAMPLES / "tables/tubes.csv"]
# A file that is written at once, and one that is written row by row.
both_ways = pytest.mark.parametrize(("command", "name"), [(CHECK, "a.txt"), (BATCH, "a.csv")])
posix_only = pytest.mark.skipif(os.name != "posix", reason="Windows has no such thing.")


def names(folder):
    return sorted(os.listdir(folder))


@pytest.fixture
def old(tmp_path, name):
    (tmp_path / name).write_text("before")
    return tmp_path / name


@posix_only
@both_ways
@pytest.mark.parametrize("mode", [0o600, 0o664])
def test_permissions_are_kept_and_the_date_is_not(command, old, mode):
    old.chmod(mode)
    os.utime(old, (0, 0))
    assert f"Wrote {old}" in run_cli(*command, "-o", old).err
    assert (old.stat().st_mode & 0o777, old.stat().st_mtime > 0) == (mode, True)
    assert "aisc-1989" in old.read_text("utf-8")


@posix_only
@both_ways
def test_a_link_is_written_through(command, old):
    link = old.with_stem("link")
    link.symlink_to(old)
    run_cli(*command, "-o", link)
    assert link.samefile(old)
    assert "aisc-1989" in old.read_text("utf-8")
    assert names(old.parent) == [old.name, link.name]


@posix_only
def test_a_hard_linked_copy_such_as_a_backups_keeps_its_content(tmp_path):
    (old := tmp_path / "a.txt").write_text("Last year's")
    (backup := tmp_path / "b.txt").hardlink_to(old)
    assert run_cli(*CHECK, "-o", old).status == 0
    assert (backup.read_text(), "aisc-1989" in old.read_text("utf-8")) == ("Last year's", True)


@posix_only
def test_a_named_pipe_is_filled_and_not_replaced(tmp_path):
    os.mkfifo(pipe := tmp_path / "a.txt")
    reader = os.open(pipe, os.O_RDONLY | os.O_NONBLOCK)
    assert run_cli(*CHECK, "-o", pipe).status == 0
    assert b"PASS" in os.read(reader, 1000)
    os.close(reader)
    assert pipe.is_fifo()


def test_the_longest_name_can_be_written(tmp_path):
    path = tmp_path / ("a" * (251 if os.name == "posix" else 100) + ".txt")
    assert run_cli(*CHECK, "-o", path).status == 0


@contextmanager
def held_open(path, monkeypatch):
    """As Excel holds a file. Only Windows refuses by itself."""
    real = os.open

    def refusing(file, *arguments, **named):
        if os.fspath(file) == os.path.realpath(path):
            raise PermissionError(13, "Permission denied")
        return real(file, *arguments, **named)

    with open(path), monkeypatch.context() as patch:
        if os.name == "posix":
            patch.setattr(os, "open", refusing)
        yield


@both_ways
def test_a_file_that_is_open_is_refused_before_any_work(command, old, monkeypatch):
    monkeypatch.setattr(Engine, "plan", lambda *_: pytest.fail("The work began."))
    with held_open(old, monkeypatch):
        status, out, err = run_cli(*command, "-o", old)
    assert (status, out) == (2, "")
    assert "open in another program" in err
    assert (names(old.parent), old.read_text()) == ([old.name], "before")


@pytest.mark.parametrize(("path", "said"), [("no/a.txt", "folder does not"), (".", "is a folder")])
def test_a_bad_place_is_refused_before_any_work(path, said, tmp_path, monkeypatch):
    monkeypatch.setattr(Engine, "plan", lambda *_: pytest.fail("The work began."))
    assert said in run_cli(*CHECK, "-o", tmp_path / path).err


@both_ways
def test_a_file_that_is_opened_during_the_run_loses_no_result(command, old, monkeypatch):
    monkeypatch.setattr("clausewise.host.writing.require_can_write", lambda _: None)
    other, spare = old.with_stem("b"), old.with_stem("a-3")
    old.with_stem("a-2").write_text("another")
    with held_open(old, monkeypatch):
        status, out, err = run_cli(*command, "-o", old, "-o", other)
    assert (status, "aisc-1989" in out, old.read_text()) == (2, True, "before")
    assert spare.read_bytes() == other.read_bytes()
    assert f"{spare.name} instead" in err
    assert f"Wrote {old}" not in err
    assert old.with_stem("a-2").read_text() == "another"


@contextmanager
def no_room():
    """No file may grow past 100 bytes, which fails a write as a full disk does."""
    import resource

    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (100, limits[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)


@posix_only
@pytest.mark.parametrize(
    ("command", "name"),
    [(CHECK, f"a.{each}") for each in ENGINE.registry.extensions("check")]
    + [(BATCH, f"a.{each}") for each in ("csv", "parquet", "xlsx")],
)
def test_a_full_disk_is_a_message_and_spares_the_old_file(command, old, monkeypatch):
    monkeypatch.setattr(sys, "dont_write_bytecode", True)
    with no_room():
        status, out, err = run_cli(*command, "--detail", "summary", "-o", old)
    assert (status, "aisc-1989" in out) == (2, True)
    assert err.startswith("Error: ") and "too large" in err
    assert (names(old.parent), old.read_text()) == ([old.name], "before")


STOPPED_WHILE_WRITING = """
import os, pathlib, signal, sys
from clausewise.cli.main import main
from clausewise.host.writing import Draft

number = int(sys.argv.pop())
def stop(draft):
    assert draft.file.stat().st_size > 100
    signal.raise_signal(number)
Draft.commit = stop
main()
"""


@pytest.mark.parametrize("name", ["a.txt"])
@pytest.mark.parametrize("number", [signal.SIGTERM, signal.SIGINT])
def test_a_run_that_is_stopped_leaves_no_draft(old, number):
    script = "import signal; signal.signal(2, signal.default_int_handler)" + STOPPED_WHILE_WRITING
    words = [sys.executable, "-c", script, *CHECK, "-o", old, str(int(number))]
    ran = subprocess.run(words, capture_output=True, stdin=subprocess.DEVNULL)
    terminated = -number if os.name == "posix" else 3
    assert ran.returncode == (130 if number == signal.SIGINT else terminated)
    assert (names(old.parent), old.read_text(), ran.stderr.strip()) == ([old.name], "before", b"")


@pytest.mark.parametrize("bom", [False, True])
def test_the_byte_order_mark_is_asked_for(bom, tmp_path):
    table, path = tmp_path / "in.csv", tmp_path / "a.csv"
    table.write_text("member,P (kip)\nPoteau é,10\n", "utf-8")
    words = [*BATCH[:2], *CHECK[2:], "--table", table, "-o", path, "-o", tmp_path / "a.json"]
    run_cli(*words, *(["--bom"] if bom else []))
    streamed = path.read_bytes()
    assert streamed.startswith(codecs.BOM_UTF8) == bom
    assert "Poteau é" in streamed.decode()
    assert (tmp_path / "a.json").read_bytes().startswith(b"{")
    case = ENGINE.prepare(CHECK[3], [ENGINE.plan(BATCH[1])])
    batch_run.check_table(ENGINE, [BATCH[1]], table, case).save(path, bom=bom)
    assert path.read_bytes() == streamed
