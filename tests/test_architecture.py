"""The rules on who may import whom."""

import ast
import re
import subprocess
import sys
from collections import Counter

import pytest

from support import EXAMPLES, ROOT

LAYERS = [
    "errors",
    "reportable",
    "units",
    "expr",
    "load",
    "link",
    "result",
    "run",
    "combinations",
    "study",
]
LAYERS += ["authoring", "tables", "report", "host", "cli"]


def imports(path):
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            package = ["clausewise", *path.relative_to(ROOT).parent.parts]
            package = [part for part in package if part != "engine"]
            start = package[: len(package) - node.level + 1] if node.level else []
            yield ".".join([*start, *filter(None, [node.module])])


def own_imports(folder):
    return [
        (path.relative_to(ROOT).as_posix(), module)
        for path in (ROOT / folder).rglob("*.py")
        for module in imports(path)
        if module.split(".")[0] in ("clausewise", "engine", "plugins")
    ]


@pytest.mark.parametrize("layer", LAYERS[2:])
def test_an_engine_folder_imports_only_those_before_it(layer):
    allowed = LAYERS[: LAYERS.index(layer) + 1]
    found = own_imports(f"engine/{layer}")
    assert found
    assert [each for each in found if each[1].partition(".")[2].split(".")[0] not in allowed] == []


def test_the_engine_imports_no_plugin():
    found = own_imports("engine")
    assert [each for each in found if each[1].startswith("clausewise.plugins")] == []


def test_a_plugin_imports_only_itself_shared_pieces_and_the_public_engine():
    def is_allowed(file, module):
        own = file.split("/")[1].removesuffix(".py")
        packages = ("clausewise.report", "clausewise.plugins.shared", f"clausewise.plugins.{own}")
        is_inside = any(f"{module}.".startswith(f"{package}.") for package in packages)
        return is_inside or module in ("clausewise", "clausewise.plugin_api")

    found = own_imports("plugins")
    assert found
    assert [each for each in found if not is_allowed(*each)] == []


def test_no_plugin_names_another_in_text_to_import_it_late():
    for path in (ROOT / "plugins").rglob("*.py"):
        own = path.relative_to(ROOT / "plugins").parts[0]
        named = re.findall(r"[\"']clausewise\.plugins\.(\w+)", path.read_text("utf-8"))
        assert set(named) <= {own, "shared"}, path


def test_every_name_of_the_plugin_api_exists():
    from clausewise import plugin_api

    assert all(getattr(plugin_api, name) is not None for name in plugin_api.__all__)


def test_provisions_are_yaml_only():
    code = [path for path in (ROOT / "provisions").rglob("*.py") if path.name != "__init__.py"]
    assert code == []


def test_a_check_imports_nothing_heavy():
    script = (
        "import sys; from clausewise.cli.main import run;"
        "run(['check', 'aisc-1989/tube-worksheet', '--case', sys.argv[1]]);"
        "heavy = {'jsonschema', 'numpy', 'polars', 'scipy', 'matplotlib', 'numexpr', 'typst'};"
        "print(sorted(heavy & set(sys.modules)), file=sys.stderr)"
    )
    ran = subprocess.run(
        [sys.executable, "-c", script, EXAMPLES / "column.yaml"], capture_output=True
    )
    assert ran.stderr.decode().strip() == "[]"


def test_a_class_name_has_one_meaning():
    files = [*(ROOT / "engine").rglob("*.py"), *(ROOT / "plugins").rglob("*.py")]
    names = Counter(
        name
        for file in files
        for name in re.findall(r"(?m)^class ([A-Z]\w*)", file.read_text("utf-8"))
    )
    # A report has these, and plugin_api has released a sheet's under the same names.
    assert sorted(name for name, count in names.items() if count > 1) == ["Heading", "Table"]
