"""What holds for every command: repeated options, patterns, and plugins that end the program."""

import os
import subprocess
import sys
from types import SimpleNamespace

import click
import pytest

from clausewise.cli import main

from support import EXAMPLES, run_cli

CHECK = ("check", "aisc-1989/rect-tube", "--case", EXAMPLES / "column.yaml")
FAILING = (*CHECK, "P=900kip")
BATCH = ("batch", "aisc-1989/rect-tube", "--table", "a.csv")
HEADER = "import sys, click\nfrom clausewise import hookimpl\nfrom clausewise.plugin_api import *\n"
COMMAND = """
@click.command()
@click.option("--survey", "-s", type=click.Path())
@case_option
@common_options
def own(engine, output, survey, case_file):
    print(repr(case_file and case_file.name))
    sys.exit(7)
"""
RULE = "inputs: {x: {}}\nsteps: {y: {expr: 'quits(x)'}}"


def hook(name, items):
    return f"@hookimpl\ndef clausewise_{name}():\n    return {items}\n"


@pytest.fixture
def with_plugin(tmp_path):
    def run(source, *words):
        (tmp_path / "stray.py").write_text(HEADER + source)
        about = tmp_path / "stray-1.dist-info"
        about.mkdir(exist_ok=True)
        (about / "METADATA").write_text("Name: stray\nVersion: 1\n")
        (about / "entry_points.txt").write_text("[clausewise]\nstray = stray\n")
        path = os.pathsep.join(filter(None, [str(tmp_path), os.environ.get("PYTHONPATH")]))
        line = [sys.executable, "-m", "clausewise", *map(str, words)]
        environment = os.environ | {"PYTHONPATH": path}
        return subprocess.run(line, capture_output=True, text=True, cwd=tmp_path, env=environment)

    return run


@pytest.mark.parametrize(
    ("words", "option"),
    [
        ((*BATCH, "--table=b.csv"), "--table"),
        ((*BATCH, "--members", "m.csv", "--members", "n.csv"), "--members"),
        (("sweep", "x", "--tests", "a.csv", "--tests", "b.csv"), "--tests"),
    ],
)
def test_an_input_given_twice_is_refused(words, option):
    status, _, err = run_cli(*words)
    assert status == 2 and f"{option} is given twice" in err


def test_a_setting_may_be_overridden_and_a_name_repeated():
    assert run_cli(*CHECK, "--units", "us", "--units", "si") == run_cli(*CHECK, "--units", "si")
    assert "twice" not in run_cli(*BATCH, "--explain", "C1", "--explain", "C1").err
    assert "twice" not in run_cli(*BATCH, "--explain", "--table").err


def test_a_plugins_command_keeps_its_case_and_its_status(with_plugin):
    source = COMMAND + hook("commands", "[own, click.Group('nest', [own])]")
    ran = with_plugin(source, "own", "--case", "a.yaml")
    assert (ran.returncode, ran.stdout) == (7, "'a.yaml'\n")
    for words in (("own", "--case", "a", "--case", "b"), ("nest", "own", "-sa", "--survey", "b")):
        ran = with_plugin(source, *words)
        assert ran.returncode == 2 and "is given twice" in ran.stderr


def test_a_pattern_is_not_expanded_on_windows(tmp_path, monkeypatch, capsys):
    (tmp_path / "aisc-notes.txt").touch()
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(click.core, "os", SimpleNamespace(**vars(os) | {"name": "nt"}))
    monkeypatch.setattr(sys, "argv", ["clausewise", "show", "aisc*"])
    assert main.run() == 2
    assert "'aisc*'" in capsys.readouterr().err


@pytest.mark.parametrize("source", ["sys.exit()", hook("writers", "sys.exit(0)")])
def test_a_plugin_that_exits_as_it_loads_is_left_out(with_plugin, source):
    ran = with_plugin(source, *FAILING)
    assert ran.returncode == 1 and "FAIL" in ran.stdout
    assert "'stray' could not be loaded (SystemExit" in ran.stderr


@pytest.mark.parametrize("leave", ["sys.exit(0)", "click.get_current_context().exit(0)"])
def test_a_writer_cannot_end_the_program(with_plugin, leave):
    source = hook("writers", f"[Writer('odd', (), lambda *_: {leave})]")
    ran = with_plugin(source, *FAILING, "-o", "a.odd")
    assert ran.returncode == 2 and "module stray tried to end" in ran.stderr


def test_a_function_that_exits_has_no_answer(with_plugin, write_rule):
    source = hook("functions", "[Function('quits', ('',), '', '', lambda x: sys.exit(0))]")
    ran = with_plugin(source, "check", write_rule(RULE), "x=1")
    assert ran.returncode == 2 and "quits() gave no answer" in ran.stdout
