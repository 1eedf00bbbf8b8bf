"""The first text of a new provision or amendment."""

import os
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import yaml

from clausewise.authoring.coverage import reached_by, verdict_of
from clausewise.authoring.examples import Prepare, examples_of
from clausewise.errors import InputError, did_you_mean, quoted
from clausewise.expr.printer import format_expression
from clausewise.expr.tree import Expr, empirical_units
from clausewise.link.origins import COPIES, Entry, data_of, is_replaceable, origin_of
from clausewise.link.plan import Check, Input, Limit, Plan, Step, Use, reads_of
from clausewise.load.examples import written_examples
from clausewise.load.library import Library

SCHEMA_FILE = "clausewise.schema.json"

_HEADER = f"# yaml-language-server: $schema={SCHEMA_FILE}\n"
_YOUR_CLAUSE = "Your clause"
_AMENDMENT = """\
# Edit the formulas under `replace`, then the examples. base.NAME is the parent's formula.
format: 1
title: What this amendment changes
source: {document: Your document, status: amendment, evidence: primary}
"""
_NOTHING_CHOSEN = """\
# replace:
#   NAME:                 # a step, limit or check of the parent
#     clause: Your clause
#     expr: 0.9 * base.NAME
"""


class _Dumper(yaml.SafeDumper):
    """Scalars are read as text, so none needs quotes to keep it from being a number."""

    def resolve(self, kind: Any, value: Any, implicit: Any) -> Any:
        return super().resolve(kind, value, (False, False))  # type: ignore[no-untyped-call]

    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, False)


def new_provision() -> str:
    return _HEADER + Path(__file__).with_name("starter.txt").read_text(encoding="utf-8")


def new_amendment(
    parent: Plan, names: Sequence[str], path: Path, library: Library, prepare: Prepare
) -> str:
    """An amendment that changes nothing yet, with examples of the parent that reach `names`."""
    if parent.pins:
        raise InputError("An amendment extends a provision without pins; replace the step instead.")
    entries = [_entry(parent, name) for name in dict.fromkeys(names)]
    reference = parent.id
    if reference not in library.ids():
        reference = Path(os.path.relpath(parent.document.file, path.parent)).as_posix()
    blocks = [_HEADER + _AMENDMENT + _dump({"extends": reference})]
    replaced = {entry.name: _copy(parent, entry, path, library) for entry in entries}
    blocks.append(_dump({"replace": replaced}) if replaced else _NOTHING_CHOSEN)
    if examples := _examples_reaching(parent, entries, prepare):
        advice = "# The parent's answers. Work out yours by hand; never copy them from a run.\n"
        blocks.append(advice + _dump({"examples": examples}))
    return "\n".join(blocks)


def _entry(plan: Plan, name: str) -> Entry:
    entries: dict[str, Entry] = {**plan.nodes, **plan.uses, **plan.limits, **plan.checks}
    own = [key for key, each in entries.items() if is_replaceable(plan, each)]
    if plan.current_name(name) in own:
        return entries[plan.current_name(name)]
    reason = f"{plan.id} has no step, limit or check of that name.{did_you_mean(name, own)}"
    if isinstance(entries.get(name), Input):
        giver = "its 'use' step passes" if "." in name else "a case gives"
        reason = f"it is an input, which {giver} or a pin fixes."
    elif any(
        name in (key, key.rpartition(".")[0]) and "columns" in data.get("table", ())
        for key, data in plan.written.items()
    ):
        reason = "a table with 'columns' is not copied. Write the whole table under 'replace'."
    raise InputError(f"Cannot replace {quoted(name)}: {reason}")


def _copy(plan: Plan, entry: Entry, path: Path, library: Library) -> dict[str, Any]:
    """The parent's definition, less its citations, which would now point into the new document."""
    data: dict[str, Any] = _plain(data_of(plan, entry))
    for holder in (data, *data.get("cases", ())):
        for key in ("clause", "evidence", "note", "follows_from"):
            holder.pop(key, None)
    if isinstance(entry, Use):
        used = next(each for each in plan.documents if each.id == entry.id)
        data["use"] = entry.id
        if entry.id not in library.ids():
            data["use"] = Path(os.path.relpath(used.file, path.parent)).as_posix()
    # In the new file, `base.` and a hidden name would mean something else.
    reads = reads_of(entry) if not isinstance(entry, Use) else []
    can_copy = not any(COPIES & set(name.split(".")) for name in reads)
    if can_copy and entry.about.scope:
        can_copy = _write_names_in_full(entry, data)
    if not can_copy:
        if not isinstance(entry, Step):
            raise InputError(
                f"Cannot copy '{entry.name}': its names would mean something else in the new "
                "file. Leave it out, and write its replacement by hand."
            )
        data = {key: data[key] for key in ("title", "symbol", "unit") if key in data}
        data["expr"] = f"base.{entry.name}"
    return {"clause": _YOUR_CLAUSE} | data


def _write_names_in_full(entry: Entry, data: dict[str, Any]) -> bool:
    """Put the formulas of a used file as one outside it must write them, if that can be done."""
    formulas: list[tuple[dict[str, Any], str, Expr | None]] = []
    if isinstance(entry, Limit):
        formulas = [(data, "require", entry.require)]
    elif isinstance(entry, Check):
        formulas = [(data, key, getattr(entry, key)) for key in ("demand", "capacity", "ratio")]
    elif isinstance(entry, Step) and entry.form in ("expr", "cases"):
        for lines, branch in zip(data.get("cases", [data]), entry.branches, strict=True):
            formulas += [(lines, "expr", branch.expr), (lines, "otherwise", branch.expr)]
            formulas.append((lines, "when", branch.when))
            if isinstance(lines.get("jump"), dict):
                lines["jump"].pop("at", None)
    else:
        return False
    data.pop("when", None)  # a replacement keeps its parent's
    for lines, key, formula in formulas:
        if key in lines and formula:
            lines[key] = format_expression(formula)
    if "empirical" in data:
        data["empirical"] = empirical_units(*(formula for _, _, formula in formulas))
    return True


def _examples_reaching(plan: Plan, entries: list[Entry], prepare: Prepare) -> list[Any]:
    """The first example, and each that reaches a further branch of the entries."""
    wanted = {origin_of(entry) for entry in entries}
    chosen: list[Any] = []
    reached: set[object] = set()
    for example, data in zip(examples_of(plan), written_examples(plan.document), strict=True):
        verdict = verdict_of(plan, example, prepare)
        parts: set[object] = set()
        if verdict:
            parts |= {id for id in reached_by(verdict) if id[0] in wanted}
            parts |= {entry.name for entry in entries} & example.expect.keys()
        if not chosen or parts - reached:
            reached |= parts
            chosen.append(_plain(data) | {"origin": "computed"})
            chosen[-1].pop("source", None)
    return chosen


def _plain(node: Any) -> Any:
    if isinstance(node, dict):
        return {str(key): _plain(value) for key, value in node.items()}
    return [_plain(each) for each in node] if isinstance(node, list) else str(node)


def _dump(data: dict[str, Any]) -> str:
    return yaml.dump(data, Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=96)
