"""The parts of a table that nothing reads. Each must show that it holds no load."""

from collections.abc import Sequence
from difflib import get_close_matches

import polars as pl

from clausewise.errors import InputError, Place, Remedy, listed, quoted
from clausewise.tables import suspects
from clausewise.tables.fields import first_of, tidy, where
from clausewise.tables.frames import MISALIGNED
from clausewise.tables.header import Table, filled_rows
from clausewise.tables.headings import Heading, fold, unit_in
from clausewise.tables.keys import Key
from clausewise.tables.labels import are_parts_of_a_case
from clausewise.tables.layout import matches
from clausewise.tables.layouts import plain_layout
from clausewise.tables.mapping import MappedTable
from clausewise.tables.sheet import Row, cell_text, is_word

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
    if suspects.are_senses(texts.head(10).to_list()) and Key.AXIAL in source.units:
        return texts.is_not_null()
    suspected = has(suspects.BROKEN) | has(suspects.QUALIFIER) | has(suspects.ASSIGNED)
    if suspects.names_a_load(heading):
        return suspected | has(r"\d")
    is_figure = has(suspects.FIGURE) & ~has(suspects.DATE)
    if fold(heading.name).startswith(("note", "remark", "comment")):
        is_figure &= ~has(suspects.YEAR_FIRST)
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
    stems = {name.partition("_")[0]: name for name in reversed(words.values())}
    within = [name for stem, name in stems.items() if len(stem) > 3 and _has_word(heading, stem)]
    return next(iter([*(words[each] for each in close), *within]), "")


def _has_word(heading: Heading, word: str) -> bool:
    """As "Sidesway" and "Sway frame" have "sway"; but "Section type" is about the section."""
    return word not in ("section", "loads", "load") and word in fold(heading.name)


def rows_told_apart(
    source: MappedTable, frame: pl.DataFrame, records: pl.DataFrame
) -> pl.Series | None:
    """A caution for the rows of one member and combination that only an unread column tells apart.

    If they are plainly load cases, extremes or ends, which make a case only together, stop.
    """
    if source.has_stations or not source.giving(Key.MEMBER) or Key.EXTREME in records:
        return None
    cautions = None
    for heading in (*source.columns.watched, *source.columns.second_labels):
        cells = tidy(frame[str(heading.position)].cast(pl.String))
        differs = pl.col("cell").drop_nulls().n_unique().over(Key.MEMBER, Key.COMBINATION) > 1
        is_apart = records.with_columns(cell=cells).select(differs).to_series()
        texts = cells.filter(is_apart).drop_nulls().unique(maintain_order=True).head(100).to_list()
        if not texts:
            continue
        said = f"column {quoted(heading.text)} tells apart rows of one member and combination"
        if are_parts_of_a_case(texts):
            gives = f"{heading.name}=combination|extreme|station"
            raise InputError(
                f"only the {said}: {listed(map(quoted, texts[:4]))}. The member may "
                "pass under each row and fail under them together.",
                source.table.place,
                kind="unread column",
                name=heading.text,
                remedies=[
                    Remedy("make one row of them"),
                    Remedy("say what the column gives", "column", gives),
                ],
            )
        caution = f"Only the {said}. Each is checked by itself."
        cautions = first_of(cautions, where(is_apart, caution))
    return cautions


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
    """Stop unless the rows above the header are plainly titles."""
    table = source.table
    rows = [row for row in table.above if not source.options.ignores_row(row[0])]
    if found := suspects.find_unexplained(rows, lambda _: False):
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
    for row in rows:
        require_harmless_remark(source, row)


def require_harmless_remark(source: MappedTable, row: Row) -> None:
    """Stop at a title or a footnote that may give the numbers a scale, a value or a sign."""
    number, text = row[0], " ".join(cell_text(cell) for cell in row[1] if cell != "")
    if suspects.may_scale_the_loads(text) and not any(each.rule.factor for each in source.fields):
        remedies = [Remedy("write what it says into the columns, and remove it")]
        said = "a scale or a value"
    elif suspects.may_turn_the_sign(text) and source.has_unsigned_axial:
        remedies = [Remedy("say which sign is compression", "compression", "positive|negative")]
        remedies.append(Remedy("make compression positive and remove the remark"))
        said = "a sign"
    else:
        return
    remedies.append(Remedy("if it changes nothing, pass it over", "ignore", f"row {number}"))
    reason = f"row {number} may give {said}, which is not read: {quoted(text)}."
    raise InputError(reason, source.table.place, kind="unread row", remedies=remedies)


def require_no_loads(table: Table, sources: Sequence[MappedTable]) -> None:
    """Stop at a sheet or a file beside the `sources` that could hold more of their loads."""
    found = _possible_load(table, sources)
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


def _possible_load(table: Table, sources: Sequence[MappedTable]) -> tuple[int, str] | None:
    layout, targets = sources[0].layout, sources[0].targets
    if layout.other_tables and matches(layout.other_tables, table.title):
        # A program's own table says what it is, and its reactions or masses are no member's.
        is_forces = layout.other_forces and matches(layout.other_forces, table.title)
        return (table.header[0][0], table.title) if is_forces else None
    if layout.analysis:
        return suspects.find_load(filled_rows(table.sheet), _continued(table, sources))
    names = {fold(name) for name, target in targets.items() if not target.is_load}
    names.update(fold(name) for entry in plain_layout().entries for name in entry.names)

    def is_no_load(text: str) -> bool:
        heading = Heading.read(0, text).with_suffix_as_unit()
        # A unit of force marks a load, whatever is said here.
        return fold(heading.name) in names or bool(unit_in(heading.unit) or unit_in(text))

    return suspects.find_unexplained(filled_rows(table.sheet), is_no_load)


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
