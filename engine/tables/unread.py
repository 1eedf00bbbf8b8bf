"""The parts of a table that nothing reads. Each must show that it holds no load."""

from collections.abc import Collection, Sequence
from difflib import get_close_matches

import polars as pl

from clausewise.errors import InputError, Place, Remedy, listed, quoted
from clausewise.tables import suspects
from clausewise.tables.fields import tidy
from clausewise.tables.frames import MISALIGNED
from clausewise.tables.header import Table, filled_rows
from clausewise.tables.headings import Heading, fold, unit_in
from clausewise.tables.keys import Key
from clausewise.tables.mapping import MappedTable
from clausewise.tables.sheet import Row, cell_text, is_numeral, is_word

_NOTHING = r"(?i)^(?:[-–—]+|n/?a|none|nil)$"


def require_labels(source: MappedTable, frame: pl.DataFrame) -> None:
    """Stop unless every cell of the frame's unread columns is plainly a label."""
    if MISALIGNED in frame:
        frame = frame.filter(~pl.col(MISALIGNED))  # these rows are refused
    found: dict[Heading, tuple[int, str]] = {}
    for heading in source.columns.watched:
        cells = tidy(frame[str(heading.position)].cast(pl.String))
        texts = cells.drop_nulls().unique(maintain_order=True)
        if len(suspected := texts.filter(_may_matter(source, heading, texts))):
            found[heading] = frame[Key.ROW].filter(cells == suspected[0])[0], suspected[0]
    if found:
        heading, (row, text) = next(iter(found.items()))
        columns = "columns" if len(found) > 1 else "column"
        raise InputError(
            f"nothing reads the {columns} {listed(quoted(each.text) for each in found)}, which may "
            f"matter: row {row} has {quoted(text)} under {quoted(heading.text)}. "
            + _what_columns_give(source, heading),
            source.table.place,
            kind="unread column",
            name=heading.text,
            remedies=ways_to_map(source, list(found)),
        )


def _may_matter(source: MappedTable, heading: Heading, texts: pl.Series) -> pl.Series:
    has = texts.str.contains
    if unit_in(heading.unit) or suspects.has_load_unit(heading) or _slip_for(source, heading):
        return ~has(_NOTHING)
    suspected = has(suspects.BROKEN) | has(suspects.QUALIFIER)
    if suspects.names_a_load(heading):
        return suspected | has(r"\d")
    is_figure = has(suspects.FIGURE) & ~has(suspects.DATE)
    quantities = [text for text in texts.filter(has(r"^[^\w]*\d")) if _is_quantity(text)]
    return suspected | is_figure | has(suspects.FORCE_QUANTITY) | texts.is_in(quantities)


def _slip_for(source: MappedTable, heading: Heading) -> str:
    """The input that a column of words was most likely meant for, such as `sway_x` for "sway"."""
    given = {field.target.key for field in source.fields}
    words = {
        fold(name): name
        for name, target in source.targets.items()
        if name == target.key and not target.is_number and name not in given
    }
    close = get_close_matches(fold(heading.name), words, 1, cutoff=0.8)
    return words[close[0]] if close else ""


def _is_quantity(text: str) -> bool:
    return unit_in(text.lstrip("<>≤≥~±+-−.,/ 0123456789")) is not None


def _what_columns_give(source: MappedTable, heading: Heading) -> str:
    if slip := _slip_for(source, heading):
        return f"Did you mean {quoted(slip)}?"
    inputs = [key for key, each in source.targets.items() if each.is_number and key == each.key]
    roles = ["the member", "the combination"]
    if "station" in source.targets:
        roles += ["the extreme (Max or Min)", "the station"]
    return f"The inputs are {listed(inputs)}. A column may also give {listed(roles, 'or')}."


def ways_to_map(source: MappedTable, headings: Sequence[Heading]) -> list[Remedy]:
    """Analysis programs differ in the sign of compression, so that is asked for in one breath."""
    name = next((each for each in headings if suspects.names_a_load(each)), headings[0]).name
    mapping = Remedy("say what a column gives", "column", f"{name}=INPUT")
    renaming = "rename or remove it"
    lacks_axial = Key.AXIAL in source.targets and not source.giving(Key.AXIAL)
    if lacks_axial and not source.columns.compression:
        sign = Remedy(f"the sign of compression in {Key.AXIAL}", "compression", "positive|negative")
        mapping = mapping._replace(also=sign)
        renaming += f" (compression is positive in {Key.AXIAL})"
    # Advice gets pasted, so it never lists a column that looks like a load.
    harmless = [each.name for each in headings if not suspects.names_a_load(each)]
    ignored = ",".join(dict.fromkeys(harmless)) or "NAME"
    return [mapping, Remedy("pass over what is no load", "ignore", ignored), Remedy(renaming)]


def require_titles(source: MappedTable) -> None:
    """Stop unless the rows above the header are plainly titles. The user may ignore "row 2"."""
    table, excused = source.table, set(map(fold, source.options.ignored))
    rows = [row for row in table.above if f"row{row[0]}" not in excused]
    positions = {field.heading.position for field in source.fields if field.target.is_load}
    require_no_table_above(table._replace(above=rows), positions)
    for row in rows:
        require_harmless_remark(source, row)


def require_no_table_above(table: Table, positions: Collection[int] = ()) -> None:
    """`positions` are those of the table's loads."""
    rows = table.above
    if found := suspects.find_load(rows, positions) or _row_of_numbers(rows, len(table.headings)):
        number, text = found
        raise InputError(
            f"row {number} holds numbers, such as {quoted(text)}, yet the header seems to be row "
            f"{table.header[0][0]}.",
            table.place,
            kind="unread row",
            remedies=[
                Remedy("give each table a file or a sheet of its own, with its header on top"),
                Remedy("if it is only a title, pass it over", "ignore", f"row {number}"),
            ],
        )


def _row_of_numbers(rows: Sequence[Row], width: int) -> tuple[int, str] | None:
    for number, cells in rows:
        numerals = [cell for cell in cells if is_numeral(cell)]
        if len(numerals) >= max(width / 2, 3):
            return number, cell_text(numerals[0])
    return None


def require_harmless_remark(source: MappedTable, row: Row) -> None:
    """Stop at a title or a footnote that gives the loads a scale or a sign."""
    number, text = row[0], " ".join(cell_text(cell) for cell in row[1] if cell != "")
    loads = [field for field in source.fields if field.target.is_load]
    if suspects.says_loads_are_scaled(text) and not any(field.rule.factor for field in loads):
        remedies = [Remedy("write the loads in full and remove the remark")]
        remedies.append(Remedy("give their factor in a layout", "layout", "FILE"))
        said = "a scale"
    elif suspects.says_tension_is_positive(text) and source.has_unsigned_axial:
        remedies = [Remedy("say which sign is compression", "compression", "negative")]
        remedies.append(Remedy("make compression positive and remove the remark"))
        said = "a sign"
    else:
        return
    reason = f"row {number} seems to give the loads {said}: {quoted(text)}."
    raise InputError(reason, source.table.place, kind="unread row", remedies=remedies)


def require_no_loads(table: Table, sources: Sequence[MappedTable]) -> None:
    """Stop at a sheet or a file beside the `sources` that could hold more of their loads."""
    if table.title.upper().startswith("TABLE:"):
        # A program's own table says what it is, and its reactions or masses are no member's.
        names = {fold(heading.name) for heading in table.headings}
        is_forces = "p" in names and not names.isdisjoint(("v2", "m3"))
        found = (table.header[0][0], table.title) if is_forces else None
    else:
        found = suspects.find_load(filled_rows(table.sheet), _continued(table, sources))
    if not found:
        return
    name, first = table.sheet.name, sources[0].table
    if table.file == first.file:
        subject = f"the {'hidden ' if table.sheet.hidden else ''}sheet {quoted(name)}"
        remedies = [Remedy("name each sheet to read", "sheet", first.sheet.name)]
        remedies.append(Remedy("delete the sheet"))
    else:
        subject, remedies = "this file", [Remedy("check it by itself, and move it elsewhere")]
    raise InputError(
        f"nothing reads {subject}, which may hold loads: row {found[0]} has {quoted(found[1])}.",
        Place(table.file),
        kind="unread sheet",
        name=name,
        remedies=remedies,
    )


def _continued(table: Table, sources: Sequence[MappedTable]) -> set[int]:
    """The loads' positions, if the table may be one of the `sources` going on without a header."""
    loads = {f.heading.position for each in sources for f in each.fields if f.target.is_load}
    _, cells = next(filled_rows(table.sheet))
    # Columns that are blank throughout, such as repeated names, may have been dropped on the left.
    for dropped in range(min(loads, default=-1) + 1):
        shifted = {position - dropped for position in loads}
        if all(position < len(cells) and not is_word(cells[position]) for position in shifted):
            return shifted
    return set()
