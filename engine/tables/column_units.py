"""The unit, scale and sign of a column of numbers. All that its heading says must be heeded."""

import re
from contextlib import suppress

from clausewise.errors import InputError, Remedy, quoted
from clausewise.tables import suspects
from clausewise.tables.fields import Field, renamed
from clausewise.tables.header import Table
from clausewise.tables.headings import TWO_UNITS, Heading
from clausewise.tables.keys import Key
from clausewise.tables.layout import Layout, Pairs
from clausewise.tables.sheet import Cell
from clausewise.units.quantity import read_quantity
from clausewise.units.table import Unit, read_unit

# A number, perhaps with a bound's sign, and then what may be a unit.
_QUANTITY = re.compile(r"[<>≤≥~]? ?[-+−]?[\d.,]*\d[\d.,/ ]*(?:[eE][-+]?\d+)?(.*)")


def with_unit(
    field: Field, table: Table, layout: Layout, compression: str, is_spelt_out: bool
) -> Field:
    """A heading `is_spelt_out` where the user or the layout names it, brackets and all."""
    number, _, factor_unit = field.rule.factor.partition(" ")
    factor = read_quantity(number or "1").value
    _require_heeded(field, compression, is_spelt_out)
    if field.target.key == Key.AXIAL and compression == "negative":
        if factor < 0 and layout.compression != compression:
            raise InputError("its factor turns the sign already, so compression is stated twice.")
        factor = -factor
    unit, needs_units = _unit(field, table, layout.units, is_spelt_out, bool(factor_unit))
    if factor_unit and unit.text:
        raise InputError("a factor with a unit is for a column of plain numbers.")
    final_unit = read_unit(factor_unit) if factor_unit else unit
    if field.target.unit:
        read_quantity("1", field.target.unit, final_unit)
    return field._replace(
        unit=unit,
        final_unit=final_unit,
        needs_units=needs_units,
        factor=factor,
        aliases=layout.units,
    )


def require_no_scale(heading: Heading) -> None:
    if suspects.says_a_scale(heading.text):
        remedies = [Remedy("write the numbers in full, and take the scale out of the heading")]
        remedies.append(Remedy("give the column a factor in a layout", "layout", "FILE"))
        raise InputError("its heading gives a scale, which is not read.", remedies=remedies)


def _require_heeded(field: Field, compression: str, is_spelt_out: bool) -> None:
    heading, rule = field.heading, field.rule
    if not (rule.factor or rule.unit):
        require_no_scale(heading)
    is_unsigned = field.target.key == Key.AXIAL and not (compression or rule.factor)
    if is_unsigned and suspects.says_a_sign(heading.text):
        remedies = [Remedy("say which sign is compression", "compression", "positive|negative")]
        remedies.append(Remedy(f"head it {Key.AXIAL}, with compression positive"))
        raise InputError("its heading speaks of a sign, which is not read.", remedies=remedies)
    if heading.remark and field.target.is_load and not is_spelt_out:
        named = f"{heading.text}={field.target.key}"
        remedies = [Remedy("take it out of the heading")]
        remedies.append(Remedy("if it changes nothing, name the whole heading", "column", named))
        reason = f"{quoted(heading.remark)} is not its unit, and may change what its numbers mean."
        raise InputError(reason, remedies=remedies)


def _unit(
    field: Field, table: Table, aliases: Pairs, is_spelt_out: bool, has_plain_numbers: bool
) -> tuple[Unit, bool]:
    """The column's unit, and whether it comes from the cells."""
    heading, rule, wanted = field.heading, field.rule, field.target.unit
    if TWO_UNITS in heading.unit:
        raise InputError(f"it has two units, {heading.unit}.")
    is_part_of_name = is_spelt_out and rule.unit and not _unit_of(f"1 {heading.unit}", aliases)
    if heading.unit and not is_part_of_name:
        return read_unit(renamed(heading.unit, aliases)), False
    if rule.unit or has_plain_numbers or (wanted and not wanted.text):
        return read_unit(rule.unit), False
    in_cells = {cell: _unit_of(cell, aliases) for _, cell in table.cells(heading.position)}
    units = [unit for unit in in_cells.values() if unit and unit.text]
    for unit in units:
        with suppress(InputError):
            read_quantity("1", wanted or unit, unit)
            return unit, True
    if units:
        return units[0], True
    if wanted is None:
        return read_unit(""), False
    if any(unit and re.search("[1-9]", str(cell)) for cell, unit in in_cells.items()):
        raise InputError(
            "the numbers have no unit, and none is assumed. Put one in the header, as in "
            f"'{heading.name} ({wanted.text})', in a row below it, or in each cell."
        )
    return wanted, True


def _unit_of(cell: Cell, aliases: Pairs) -> Unit | None:
    """The unit of a cell that holds a quantity; None if it holds something else."""
    found = _QUANTITY.fullmatch(str(cell)[:200])
    if not found:
        return None
    if found[1].startswith(("'", "’", "′", "ft")):
        return read_unit("ft")
    with suppress(InputError):
        return read_unit(renamed(found[1], aliases))
    return None
