"""The tutorials, followed to the letter, and what happens when their plugin is broken."""

import os
import re
import shlex
import shutil
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest

from clausewise import plugin_api
from clausewise.host.hooks import Hooks

from support import EXAMPLES, ROOT, Ran, run_cli

FENCE = re.compile(r'(?ms)^```(\w+)(?: title="(.*?)")?\n(.*?)^```$')


def install(package, site):
    """What pip would do, offline. tools/check_installs.sh really installs it."""
    project = tomllib.loads((package / "pyproject.toml").read_text())["project"]
    shutil.copytree(package, site)
    (info := site / "example-1.dist-info").mkdir()
    (info / "METADATA").write_text(f"Name: {project['name']}\nVersion: {project['version']}\n")
    points = (f"{k} = {v}\n" for k, v in project["entry-points"]["clausewise"].items())
    (info / "entry_points.txt").write_text("[clausewise]\n" + "".join(points))


def run_with(site, *words):
    command = [sys.executable, "-m", "clausewise", *map(str, words)]
    environment = os.environ | {"PYTHONPATH": str(site)}
    ran = subprocess.run(command, env=environment, capture_output=True, encoding="utf-8")
    return Ran(ran.returncode, ran.stdout, ran.stderr)


def follow(command, site):
    program, *words = shlex.split(command)
    if program == "pip":
        install(Path(words[1]), site)
        return ""
    if program == "more":
        return Path(words[0]).read_text("utf-8")
    ran = run_with(site, *words) if site.exists() else run_cli(*words)
    assert ran.status in (0, 1), ran.err
    return ran.out.replace(os.sep, "/")


def apply_difference(path, difference):
    lines = difference.splitlines(keepends=True)
    old, new = ("".join(line[1:] for line in lines if line[0] == sign) for sign in "-+")
    assert old in path.read_text("utf-8")
    path.write_text(path.read_text("utf-8").replace(old, new), "utf-8")


@pytest.mark.parametrize(
    "name", ["add-a-provision", "amend-a-clause", "write-a-plugin", "how-to-add"]
)
def test_tutorial(name, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    blocks = FENCE.findall((ROOT / "docs/tutorials" / f"{name}.md").read_text("utf-8"))
    assert blocks
    for language, title, body in blocks:
        if language == "diff":
            apply_difference(Path(title), body)
        elif language != "console":
            Path(title).parent.mkdir(parents=True, exist_ok=True)
            Path(title).write_text(body, "utf-8")
            assert not title.startswith("plugin/") or (EXAMPLES / title).read_text("utf-8") == body
        for step in re.split(r"(?m)^\$ ", body)[1:] if language == "console" else ():
            command, _, shown = step.partition("\n")
            pattern = ".*".join(re.escape(" ".join(part.split())) for part in shown.split("..."))
            out = follow(command, tmp_path / "site")
            assert re.search(pattern, " ".join(out.split())), f"{command}\n{out}"


def test_a_broken_plugin_is_named_and_the_rest_work(tmp_path):
    install(EXAMPLES / "plugin", site := tmp_path / "site")
    (site / "clausewise_example/__init__.py").write_text("import a_missing_library\n")
    working = run_with(site, "test", "jec-127/angle")
    assert working.status == 0
    assert "The plugin 'example' could not be loaded" in working.err
    needy = run_with(site, "test", site / "clausewise_example/provisions/example/tie-rod.yaml")
    assert needy.status == 2
    assert "there is no function 'thread_area'" in needy.err
    assert "Traceback" not in working.err + needy.err


def test_the_command_in_the_hook_reference_works(tmp_path):
    page = (ROOT / "docs/hooks.md").read_text("utf-8")
    (source,) = (body for _, _, body in FENCE.findall(page) if "click.command" in body)
    install(EXAMPLES / "plugin", site := tmp_path / "site")
    (site / "clausewise_example/__init__.py").write_text(source)
    words = ["jec-127/angle", "jec-127-proposed/angle", "--case", EXAMPLES / "web-angle.yaml"]
    ran = run_with(site, "worst", *words)
    assert (ran.status, "under jec-127-proposed/angle" in ran.out) == (1, True)


def test_every_hook_is_in_the_reference():
    named = re.findall(r"\[`(clausewise_\w+)`\]", (ROOT / "docs/hooks.md").read_text("utf-8"))
    assert set(named) == {name for name in vars(Hooks) if name.startswith("clausewise_")}


@pytest.mark.parametrize(
    "name",
    [
        "Function",
        "Catalog",
        "Section",
        "TableReader",
        "Sheet",
        "Reporter",
        "Format",
        "Writer",
        "Backend",
        "Op",
    ],
)
def test_the_reference_has_every_field_of_what_a_hook_returns(name):
    page = (ROOT / "docs/hooks.md").read_text("utf-8")
    sections = (each for each in page.split("\n## ") if re.search(rf"`{name}(\(|` field)", each))
    spelt = re.findall(r"\w+", " ".join(re.findall(r"`(.*?)`", next(sections))))
    assert set(getattr(plugin_api, name)._fields) <= set(spelt)


def test_the_names_in_the_reference_exist():
    names = (ROOT / "docs/hooks.md").read_text("utf-8").partition("\n## Names")[2]
    members = {*dir(plugin_api.Engine), *dir(plugin_api.Sections), *dir(plugin_api.View)}
    spelt = set(re.findall(r"`(\w+)`", names))
    assert spelt - members <= set(plugin_api.__all__)
    assert "open_engine" in spelt
