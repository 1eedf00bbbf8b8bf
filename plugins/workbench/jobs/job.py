"""A whole job: dropped tables, and a form in place of the job file."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path, PureWindowsPath
from typing import Any

from clausewise import InputError
from clausewise.plugin_api import did_you_mean, quoted, table_options
from clausewise.plugins.shared.forms import Group

from ..protocol import MAX_MEMBERS
from .forms import Form, described, form_of, locating, require_filled, to_form, to_text, to_tree
from .query import Query
from .ranking import listing
from .reading import OPTIONS, offering, reading_of, titles_of
from .uploads import JOB_FILE, saved

_ROLES = ("table", "members", "layout")


def describe(query: Query) -> dict[str, Any]:
    groups = query.task("job form")(query.text("documents").split())
    return {"groups": described(groups, query.units)}


def look(query: Query) -> dict[str, Any]:
    """How the tables read, before the form is filled in."""
    plans = query.task("job plans")(query.text("documents").split())
    with (
        saved(query, *_ROLES) as paths,
        offering(titles_of(plans) | {"kind": "The kind of member"}),
    ):
        options = table_options(query.engine.registry, **_reading(query, paths))
        found = query.task("job forces")(plans, _forces(paths), paths.get("members"), options)
    return dict(found)


def members(query: Query) -> dict[str, Any]:
    with ran(query) as result:
        return listing(query.task("job ranking")(result, MAX_MEMBERS))


def member(query: Query) -> dict[str, Any]:
    name, code = query.text("member"), query.text("provision")
    with _as_file(query) as file:
        return {"html": query.html(query.task("job member")(file, name, code, query.request()))}


@contextmanager
def ran(query: Query) -> Iterator[Any]:
    """The files stay while the result is used, as its record holds their hashes."""
    with _as_file(query) as file:
        yield query.task("job")(file)


@contextmanager
def _as_file(query: Query) -> Iterator[str]:
    groups = query.task("job form")()
    form, asked = _in_use(form_of(query), groups)
    require_filled(form, asked)
    with saved(query, *_ROLES) as paths:
        text = _text(query, to_tree(form, groups), paths)
        Path(JOB_FILE).write_text(text, "utf-8", newline="")
        with locating(JOB_FILE, text, groups):
            yield JOB_FILE


def written(query: Query) -> str:
    """It need not be complete, and names its tables as they were dropped."""
    form, groups = _in_use(form_of(query), query.task("job form")())
    with saved(query, *_ROLES) as paths:
        return _text(query, to_tree(form, groups), paths)


def _in_use(form: Form, groups: Sequence[Group]) -> tuple[Form, Sequence[Group]]:
    """Where every code takes the table's own combinations, the load cases need no types."""
    own = {blank.omitted for group in groups for blank in group.blanks if blank.omitted}
    codes = form.get("codes", [])
    if not codes or not all(str(code.get("combinations")) in own for code in codes):
        return form, groups
    rest = {key: entries for key, entries in form.items() if key != "load_cases"}
    return rest, [each for each in groups if each.key != "load_cases"]


def _text(query: Query, tree: dict[str, Any], paths: dict[str, Path]) -> str:
    installed = {id.rpartition("/")[0] for id in query.installed.library.ids()}
    for code in tree.get("codes", {}).values():
        named = code.get("document", [])
        for document in named if isinstance(named, list) else [named]:
            if str(document).rstrip("/") not in installed - {""}:
                raise InputError(f"No installed code is named {quoted(str(document))}.")
    files: dict[str, Any] = {"forces": _forces(paths).name}
    if "members" in paths:
        files["members"] = paths["members"].name
    if reading := _reading(query, paths):
        files["reading"] = {k: v if isinstance(v, str) else list(v) for k, v in reading.items()}
    # No request names a file.
    own = {key: value for key, value in tree.items() if key not in ("forces", "members", "reading")}
    return to_text({"format": "1"} | files | own)


def _forces(paths: dict[str, Path]) -> Path:
    if "table" not in paths:
        raise InputError("Drop the table of forces first.")
    return paths["table"]


def _reading(query: Query, paths: dict[str, Path]) -> dict[str, Any]:
    """Each code picks its own combinations."""
    reading = {name: each for name, each in reading_of(query).items() if name != "combinations"}
    layouts = [paths["layout"].name] if "layout" in paths else []
    for name in query.text("layouts").split():
        if name.lower() not in ("plain", *query.engine.registry.layout_files):
            raise InputError(f"There is no built-in layout {quoted(name)}.")
        layouts.append(name)
    return reading | ({"layout": layouts} if layouts else {})


def opened(query: Query, tree: dict[str, Any]) -> dict[str, Any]:
    """A job file as the page's state. The files that it names are `wanted`, by their roles."""
    tree = dict(tree)
    reading = tree.pop("reading", {})
    if not isinstance(reading, dict):
        raise InputError("'reading' must hold names and values.")
    words = {name: [each] if isinstance(each, str) else each for name, each in reading.items()}
    layouts = [str(each) for each in words.pop("layout", [])]
    known = [name for name in OPTIONS if name != "combinations"]
    for name in (name for name in words if name not in known):
        raise InputError(f"'reading' has no key {quoted(name)}.{did_you_mean(name, known)}")
    own_layouts = [each for each in layouts if Path(each).suffix]
    if own_layouts[1:]:
        raise InputError("The workbench takes one layout file, and this job names several.")
    named = {"table": tree.pop("forces"), "members": tree.pop("members", "")}
    named["layout"] = "".join(own_layouts)
    wanted = {role: PureWindowsPath(str(file)).name for role, file in named.items() if file}
    texts = {name: "; ".join(map(str, each)) for name, each in words.items()}
    texts["layouts"] = " ".join(each for each in layouts if not Path(each).suffix)
    if tree.get("format") == "1":
        del tree["format"]
    form = to_form(tree, query.task("job form")())
    return {"screen": "job", "form": form, "reading": texts, "wanted": wanted}
