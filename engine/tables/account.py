"""The account that a run gives of how it read each table."""

from collections.abc import Collection, Sequence
from typing import Any, NamedTuple

from clausewise.errors import listed, quoted
from clausewise.link.plan import Plan
from clausewise.load.case import Case
from clausewise.tables.fields import Field
from clausewise.tables.header import Table
from clausewise.tables.keys import Key
from clausewise.tables.mapping import MappedTable
from clausewise.tables.sheet import Cell, cell_text


class Account(NamedTuple):
    """`lines` pairs a topic, such as "Layout", with a statement."""

    file: str
    lines: tuple[tuple[str, str], ...]

    def adding(self, topic: str, statement: str) -> "Account":
        return self._replace(lines=(*self.lines, (topic, statement))) if statement else self

    def adding_unread(self, tables: Sequence[Table]) -> "Account":
        return self.adding("Sheets not read", listed(quoted(each.sheet.name) for each in tables))

    def to_dict(self) -> dict[str, Any]:
        topics = {topic.lower().replace(" ", "_"): statement for topic, statement in self.lines}
        return {"file": self.file} | topics


def account_of(
    source: MappedTable, plan: Plan, file: str = "", is_schedule: bool = False
) -> Account:
    table, layout = source.table, source.layout
    form = [table.sheet.form]
    if source.decimal in ("point", "comma"):
        form.append(f"decimal {source.decimal}")
    if table.header[0][0]:
        form.append(f"header in row {table.header[0][0]}")
    origin = "built in" if layout.built_in else layout.file
    rows = "a member a row" if is_schedule else "a case a row"
    if source.has_stations:
        rows = "a member's stations under one combination make a case"
    lenient = list(dict.fromkeys(f.heading.name for f in source.fields if f.blank_is_default))
    blanks = [f"take the default in {listed(lenient)}" if lenient else "are missing values"]
    if source.giving("section"):
        blanks.append("a blank dimension takes the section's")
    lines = {
        "Format": ", ".join(filter(None, form)),
        "Layout": f"{layout.title} ({origin}); {rows}",
        "Columns": "; ".join(_use(field) for field in sorted(source.fields, key=_position)),
        "Compression": _compression(source),
        "Strong axis": _strong_axis(source, plan),
        "Caution": " ".join(source.cautions),
        "Titles": "; ".join(_title(cells) for _, cells in table.above),
        "Blank cells": "; ".join(blanks),
        "Unused columns": ", ".join(each.text for each in source.columns.unused) or "none",
    }
    return Account(file or table.file, tuple(line for line in lines.items() if line[1]))


def with_case(
    account: Account, plans: Sequence[Plan], case: Case, given: Collection[str]
) -> Account:
    """Add the load basis, and how the case meets the inputs that are `given` row by row."""
    inputs = {node.key: node for plan in plans for node in plan.inputs.values() if node.key}
    shared = [f"{k} = {text}" for k, text in case.entries.items() if k in (*inputs, "section")]
    shared = [each for each in shared if each.partition(" ")[0] not in given]
    beaten = [key for key in case.entries if key in given]
    absent = [node for key, node in inputs.items() if key not in given and key not in case.entries]
    zero = [node.name for node in absent if node.load]
    bases = {plan.basis for plan in plans} - {"none"}
    basis = f"{case.loads}, as stated" if case.loads else ""
    if "loads" in given:
        basis = "as each row states"
    elif bases and not basis:
        basis = f"taken as {listed(sorted(bases))}, the basis of the provisions"
    if basis and case.load_factor:
        basis += f"; factored = {case.load_factor:g} x service"
    if bases and any(node.load for node in inputs.values() if node not in absent):
        account = account.adding("Loads", basis)
        if zero:
            account = account.adding("Loads not given", f"{listed(zero)}: zero, or the default")
    account = account.adding("Waived", listed(case.waived))
    account = account.adding("For every row", "; ".join(shared))
    if beaten:
        account = account.adding("Overridden", f"the table's {listed(beaten)}, not the case's")
    return account


def _title(cells: Sequence[Cell]) -> str:
    return quoted(" ".join(cell_text(cell) for cell in cells if cell != ""))


def _position(field: Field) -> int:
    return field.heading.position


def _use(field: Field) -> str:
    """Such as `M3 (kip*ft) as Mx`."""
    name, key, rule = field.heading.name, field.target.key.removeprefix("@"), field.rule
    unit = "unit in each cell" if field.needs_units else field.unit.text
    text = f"{name} ({unit})" if unit else name
    if rule.factor:
        text += f" x {rule.factor}"
    if name != key:
        text += f" as part of {key}" if rule.combine == "resultant" else f" as {key}"
    return f"{text} in the case '{rule.case}'" if rule.case else text


def _compression(source: MappedTable) -> str:
    signs = [
        f"{'positive' if field.factor > 0 else 'negative'} in {field.heading.name}"
        for field in source.giving(Key.AXIAL)
    ]
    if signs and source.layout.rows == "end-actions":
        return f"{listed(signs)} at the start joint; every sign flips at the end joint"
    return listed(signs)


def _strong_axis(source: MappedTable, plan: Plan) -> str:
    axes: Sequence[Any] = (
        plan.member.data.get("stations", {}).get("bending", []) if plan.member else []
    )
    for axis in axes[:1]:
        moments, shears = (source.giving(axis.get(key, "")) for key in ("moment", "shear"))
        if moments:
            with_shear = f", with {shears[0].heading.name}" if shears else ""
            name = moments[0].heading.name
            key = str(axis["moment"])
            return name + with_shear + ("" if name == key else f" (the input {key})")
    return ""
