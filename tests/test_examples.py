"""Every example of every shipped provision."""

import shutil

import nbclient
import nbformat
import pytest

from clausewise.authoring.examples import examples_of, run_example

from support import ENGINE, EXAMPLES, SHIPPED


@pytest.mark.parametrize("id", SHIPPED)
def test_examples_hold(id):
    plan = ENGINE.plan(id)
    examples = examples_of(plan)
    assert examples
    wrong = [
        f"{example.place} ({example.name}): {each.name} is {each.found}, not {each.expected}"
        for example in examples
        for each in run_example(plan, example, ENGINE.prepare)
        if not each.agrees
    ]
    assert not wrong, "\n".join(wrong)


def test_the_notebook_goes_from_an_analysis_to_a_package(tmp_path):
    folder = shutil.copytree(EXAMPLES / "pipe-rack", tmp_path / "rack")
    notebook = nbformat.read(folder / "notebook.ipynb", 4)
    nbclient.execute(notebook, cwd=str(folder), timeout=600)
    shown = [
        out["data"] for cell in notebook.cells for out in cell.get("outputs", []) if "data" in out
    ]
    assert sum('class="clausewise' in each.get("text/html", "") for each in shown) == 4
    assert shown[-1]["text/plain"] == "True"
