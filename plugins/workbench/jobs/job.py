"""A whole job: dropped tables, and a form in place of the job file."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from clausewise import InputError
from clausewise.plugin_api import quoted, table_options

from ..protocol import MAX_MEMBERS
from .forms import Form, described, form_of, locating, require_filled, to_form, to_text, to_tree
from .query import Query
from .ranking import listing
from .reading import offering, reading_of, titles_of
from .uploads import JOB_FILE, saved

_ROLES = ("table", "members", "layout")


def describe(query: Query) -> dict[str, Any]:
    return {"groups": described(query.task("job form")(), query.units)}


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
    with ran(query) as result:
        name, code = query.text("member"), query.text("provision")
        return {"html": query.html(query.task("job member")(result, name, code, query.request()))}


@contextmanager
def ran(query: Query) -> Iterator[Any]:
    """The files stay while the result is used, as its record holds their hashes."""
    groups, form = query.task("job form")(), _form(query)
    require_filled(form, [each for each in groups if each.key in form or each.key != "load_cases"])
    with saved(query, *_ROLES) as paths:
        text = _text(query, form, paths)
        Path(JOB_FILE).write_text(text, "utf-8", newline="")
        with locating(JOB_FILE, text, groups):
            yield query.task("job")(JOB_FILE)


def written(query: Query) -> str:
    """It need not be complete, and names its tables as they were dropped."""
    with saved(query, *_ROLES) as paths:
        return _text(query, _form(query), paths)


def _form(query: Query) -> Form:
    """Where every code takes the table's own combinations, the load cases need no types."""
    form = form_of(query)
    codes = form.get("codes", [])
    if codes and all("use" in code for code in codes):
        form.pop("load_cases", None)
    return form


def _text(query: Query, form: Form, paths: dict[str, Path]) -> str:
    tree = to_tree(form, query.task("job form")())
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
    """A job file as the page's state. Its tables must be dropped again."""
    tree = dict(tree)
    reading = tree.pop("reading", {})
    if not isinstance(reading, dict):
        raise InputError("'reading' must hold names and values.")
    words = {name: [each] if isinstance(each, str) else each for name, each in reading.items()}
    layouts = [str(each) for each in words.pop("layout", [])]
    wanted = [str(tree.pop(key)) for key in ("forces", "members") if key in tree]
    wanted += [each for each in layouts if Path(each).suffix]
    texts = {name: "; ".join(map(str, each)) for name, each in words.items()}
    texts["layouts"] = " ".join(each for each in layouts if not Path(each).suffix)
    if tree.get("format") == "1":
        del tree["format"]
    form = to_form(tree, query.task("job form")())
    return {"screen": "job", "form": form, "reading": texts, "wanted": wanted}
