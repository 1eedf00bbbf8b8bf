"""A mkdocs hook that makes gallery.md by running the commands in gallery.yaml."""

import contextlib
import io
import json
import re
import tempfile
import textwrap
from collections.abc import Iterator
from itertools import groupby
from operator import itemgetter
from pathlib import Path
from typing import TYPE_CHECKING, Any

import yaml

from clausewise.cli.main import run

if TYPE_CHECKING:
    from mkdocs.config.defaults import MkDocsConfig
    from mkdocs.structure.files import Files

EXAMPLES = Path(__file__).resolve().parent.parent / "examples"
CONTENTS = Path(__file__).with_suffix(".yaml")


def on_files(files: "Files", config: "MkDocsConfig") -> "Files":
    from mkdocs.structure.files import File

    for path, content in build().items():
        files.append(File.generated(config, path, content=content))
    return files


def build() -> dict[str, str]:
    """The page, its pictures and the files that its commands read, by their paths in the site."""
    contents = yaml.safe_load(CONTENTS.read_text("utf-8"))
    inputs = _inputs(contents)
    blocks = ["# Gallery", contents["introduction"]]
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        for name, text in inputs.items():
            Path(name).write_text(text, "utf-8")
        for section in contents["sections"]:
            blocks += [f"## {section['title']}", section.get("text", "")]
            blocks += [block for each in section["figures"] for block in _figure(each, inputs)]
        page = "\n\n".join(filter(None, blocks)) + "\n"
        linked = [path for path in Path().iterdir() if f"(gallery/{path.name})" in page]
        return {"gallery.md": page} | {f"gallery/{p.name}": p.read_text("utf-8") for p in linked}


def _inputs(contents: dict[str, Any]) -> dict[str, str]:
    header, *rows = (EXAMPLES / "wakabayashi-1965-tests.csv").read_text("utf-8").splitlines(True)
    column = header.split(",").index("series")
    tests = {
        name: header + "".join(row for row in rows if row.split(",")[column] in series)
        for name, series in contents["tests"].items()
    }
    examples = {path.name: path.read_text("utf-8") for path in EXAMPLES.glob("*.yaml")}
    return examples | tests | dict(contents["cases"])


def _figure(figure: dict[str, Any], inputs: dict[str, str]) -> Iterator[str]:
    picture = f"{figure['name']}.svg"
    study = figure.get("study", "sweep")
    words = [study, *figure["command"].split(), "-o", picture]
    printed, errors = io.StringIO(), io.StringIO()
    with contextlib.redirect_stdout(printed), contextlib.redirect_stderr(errors):
        status = run([*words, "--json"] if figure.get("findings", True) else words)
    if status:
        raise RuntimeError(f"The gallery's {picture} could not be drawn. {errors.getvalue()}")
    yield figure["text"]
    yield f"![{figure['text'].partition('. ')[0]}](gallery/{picture})"
    if figure.get("findings", True):
        yield "\n".join(_FINDINGS[study](json.loads(printed.getvalue())))
    # A flag stays on the line of its value.
    line = re.sub(r"( -[-\w]+) ", "\\1\0", " ".join(["clausewise", *words]))
    lines = textwrap.wrap(line, 76, subsequent_indent="    ", break_on_hyphens=False)
    yield "```sh\n" + " \\\n".join(lines).replace("\0", " ") + "\n```"
    if links := [f"[{word}](gallery/{word})" for word in words if word in inputs]:
        yield f"Files: {', '.join(links)}"


def _sweep_findings(sweep: dict[str, Any]) -> Iterator[str]:
    name = sweep["x"]["name"]
    for curve in sweep["curves"]:
        for each in (each for each in curve["extremes"] if each["kind"] == "peak"):
            yield f"- `{curve['label']}` peaks at {each['value']:.3f}, at {name} = {each['x']:.1f}."
    for each in sweep["crossings"]:
        first, *other = (f"`{label}`" for label in each["curves"])
        verb = "jumps past" if each["kind"] == "jump" else "crosses"
        what = other[0] if other else f"{each['value']:g}"
        yield f"- {first} {verb} {what} at {name} = {each['x']:.1f}."


def _impact_findings(impact: dict[str, Any]) -> Iterator[str]:
    ratio, verdicts = impact["ratio"], impact["verdicts"]
    said = f"- Of {impact['n']:,} members, {impact['changed']:,} change."
    said += f" The ratio runs from {ratio['min']:.2f} to {ratio['max']:.2f}."
    if impact["show"]["name"] == "utilization":
        failing, passing = verdicts["pass_to_fail"], verdicts["fail_to_pass"]
        said += f" {failing:,} newly fail, and {passing:,} newly pass."
    yield said
    for region in impact["regions"]:
        size = f"median {region['median']:.3f}" if region["median"] else "no ratio"
        yield f"- `{region['when']}`: {region['n']:,} members, {size}."


def _reliability_findings(reliability: dict[str, Any]) -> Iterator[str]:
    for provision, points in groupby(reliability["results"], itemgetter("provision")):
        betas = [point["beta"] for point in points]
        yield f"- Under `{provision}`, β runs from {min(betas):.2f} to {max(betas):.2f}."


_FINDINGS = {
    "sweep": _sweep_findings,
    "impact": _impact_findings,
    "reliability": _reliability_findings,
}
