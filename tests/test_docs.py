"""The manual's own examples."""

import re
import shlex

from clausewise.authoring.examples import examples_of, run_example
from clausewise.errors import shell_word

from support import ENGINE, ROOT, run_cli


def blocks(page, language):
    text = (ROOT / page).read_text("utf-8")
    return re.findall(rf"```{language}\n(.*?)```", text, re.DOTALL)


def test_the_tutorial(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "column.yaml").write_text(blocks("docs/tutorial.md", "yaml")[0])
    runs = "".join(blocks("docs/tutorial.md", "console")).split("$ clausewise ")[1:]
    assert len(runs) > 4
    for command, *printed in map(str.splitlines, runs):
        status, out, err = run_cli(*shlex.split(command))
        assert status in (0, 3), err
        assert all(line in " ".join(out.split()) for line in printed), command


def test_the_readmes_comparison():
    command = blocks("README.md", "sh")[0].replace("\\\n", " ").rpartition("bin/clausewise")[2]
    status, out, _ = run_cli(*shlex.split(command))
    assert status == 0
    assert blocks("README.md", "text")[0].split("\n\n")[0] in out


def test_the_readmes_job(monkeypatch):
    monkeypatch.chdir(ROOT)
    command, *printed = blocks("README.md", "console")[0].splitlines()
    words = shlex.split(command.rpartition("bin/clausewise")[2])
    status, out, _ = run_cli(*words[: words.index("-o")])
    assert (status, [line for line in printed if line not in out]) == (1, [])


def test_the_readme_has_the_same_commands_for_windows():
    shown = [*blocks("README.md", "sh"), blocks("README.md", "console")[0].splitlines()[0]]
    commands = {" ".join(each.replace("\\\n", "").rpartition("bin/")[2].split()) for each in shown}
    lines = blocks("README.md", "bat")[0].splitlines()
    assert commands <= {line.removeprefix(".venv\\Scripts\\") for line in lines}
    assert not any(map(differs_between_shells, lines))


def test_the_causes_in_the_readme_and_the_manual():
    ids = ["aisc-1989/rect-tube", "aisc-360-22/rect-tube"]
    (change,) = ENGINE.compare(ids, ROOT / "examples" / "column.yaml").changes
    readme, manual = (
        (ROOT / page).read_text("utf-8") for page in ("README.md", "docs/comparing.md")
    )
    rows = re.findall(r"^\| (.*) \| .* \| (.*) \| ([-+]0\.\d+) \|$", readme, re.MULTILINE)
    assert rows == [
        (part.title, part.clause_after.partition(", ")[2], f"{part.delta:+.4f}")
        for part in change.parts
        if part.matters
    ]
    quoted = [
        " ".join(text.replace(">", "").split()) for text in re.findall("(?m)(?:^> .*\n)+", manual)
    ]
    assert quoted and set(quoted) <= {part["sentence"] for part in change.to_dict()["parts"]}


def test_the_python_page():
    exec("".join(blocks("docs/python.md", "python")), {})


def test_the_format_page(tmp_path):
    whole = [text for text in blocks("docs/format.md", "yaml") if text.startswith("format")]
    for number, text in enumerate(whole):
        (tmp_path / f"{number}.yaml").write_text(text)
    strut, amendment = (ENGINE.plan(tmp_path / f"{number}.yaml") for number in (0, 1))
    assert [each.agrees for each in run_example(strut, *examples_of(strut))] == [True] * 3
    assert amendment.amendments[0].replaced == ("allowable_stress",)


def shell_lines(page):
    for language in ("sh", "bat"):
        yield from "".join(blocks(page, language)).splitlines()
    for line in "".join(blocks(page, "console")).splitlines():
        if line.startswith("$ "):
            yield line.removeprefix("$ ")


def differs_between_shells(line):
    """In sh, PowerShell 5 and cmd."""
    bare = re.sub(r'"[^"$`%!]*"', "", line)
    return bool(re.search(r"""['"&|;<>^*?#$`%!,~(){}\[\]]|\\$| @|^\w+=""", bare))


def test_the_manuals_commands_are_the_same_in_every_shell():
    for line in ("a && b", "a \\", "a 'ASD*'", "a L=11'-6\"", "a A=5mm^2", "a # why", "A=1 a"):
        assert differs_between_shells(line)
    lines = [line for page in (ROOT / "docs").rglob("*.md") for line in shell_lines(page)]
    lines += re.findall(
        r"(?m)^ +(clausewise .*)", (ROOT / "docs/command-reference.md").read_text("utf-8")
    )
    assert len(lines) > 50
    assert [line for line in lines if differs_between_shells(line)] == []


def test_a_printed_command_is_the_same_in_every_shell():
    words = [
        "x",
        "L=3m",
        "A=5 mm^2",
        "ASD*",
        "K=Kx,Ky",
        "id@FS=1",
        "@a",
        r"C:\my rules\a",
        "11'-6in",
    ]
    line = " ".join(map(shell_word, words))
    assert shlex.split(line) == words
    assert not differs_between_shells(line)
    only_in_sh = ["11'-6\"", "$HOME", "a\\"]
    assert shlex.split(" ".join(map(shell_word, only_in_sh))) == only_in_sh
