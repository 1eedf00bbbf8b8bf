"""Reading a column of cells as the values of one input."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from clausewise.errors import InputError, bad_value
from clausewise.expr.functions import TOLERANCE
from clausewise.link.plan import Input
from clausewise.link.values import breach_of_bounds, read_value
from clausewise.load.case import as_text
from clausewise.units.quantity import (
    MAX_MAGNITUDE,
    are_other_scales,
    from_pint,
    is_pint,
    require_dimension,
    to_other_scale,
)
from clausewise.units.table import NO_UNIT, Unit

_BLANK = "is blank, and a blank load is not taken as zero."


# What a blank cell stands for.
MISSING, DEFAULT = "missing", "default"

# Some rows, with an error that names the input; or, before it is named, with a text.
Faults = list[tuple[NDArray[np.intp], InputError]]
RowTexts = list[tuple[NDArray[np.intp], str]]


class InputColumn(NamedTuple):
    """`values` are SI, or NaN where a cell is blank or bad; `gaps` is empty if there is no NaN.

    `faults` pairs rows with an error. A column of plain numbers with no blank is `raw` instead:
    its values are the cells in that unit, which the program scales and tests as it goes.
    """

    values: NDArray[Any]
    gaps: str
    faults: Faults
    raw: Unit | None = None


def checked(node: Input, column: InputColumn) -> InputColumn:
    """The column in SI and with its faults, if it was raw."""
    if column.raw is None:
        return column
    values, faults = _numbers(node, column.values, None, column.raw)
    return InputColumn(values, "", _named(node, faults))


def _named(node: Input, faults: RowTexts) -> Faults:
    return [(rows, bad_value(node.key or node.name, text)) for rows, text in faults if len(rows)]


def read_column(
    node: Input, cells: Any, unit: Unit | None, words: list[str], gaps: str
) -> InputColumn:
    """`cells` is a list, or a NumPy, pint, polars or pandas column. A choice indexes `words`."""
    try:
        if is_pint(cells):
            if unit is not None:
                raise InputError("the unit is given twice, in the name and by pint.")
            cells, unit = from_pint(cells)
        if unit is not None:
            if node.type.kind != "number":
                raise InputError(f"{node.type.describe()} has no unit.")
            if not are_other_scales(unit, node.unit):
                require_dimension(unit, node.unit, f"the unit '{unit.text}'")
        may_be_numbers = node.type.kind == "number" and not _is_polars_text(cells)
        array, blank = _as_array(cells) if may_be_numbers else (None, None)
        if array is not None and array.dtype.kind in "fiu":
            _require_unit(node, array, unit)
            if unit and are_other_scales(unit, node.unit):
                array, unit = to_other_scale(array.astype(np.float64), unit), node.unit
            if blank is None or not blank.any():
                return InputColumn(array, "", [], unit or NO_UNIT)
            values, faults = _numbers(node, array, blank, unit or NO_UNIT)
        else:
            values, faults = _texts(node, cells, unit, words)
    except InputError as error:
        raise bad_value(node.key or node.name, error.reason) from None
    if node.load and gaps == MISSING:
        return InputColumn(values, "", _named(node, faults))
    has_blank = any(message == _BLANK for _, message in faults)
    faults = [(rows, message) for rows, message in faults if message != _BLANK]
    return InputColumn(values, gaps if has_blank else "", _named(node, faults))


def _is_polars_text(cells: Any) -> bool:
    kind = cells.dtype.base_type().__name__ if hasattr(cells, "replace_strict") else ""
    return kind in ("String", "Categorical", "Enum")


def _as_array(cells: Any) -> tuple[NDArray[Any], NDArray[np.bool_] | None]:
    """The cells, and which of them the container itself marks as blank."""
    blank = None
    if hasattr(cells, "null_count"):
        blank = cells.is_null().to_numpy() if cells.null_count() else None
    elif hasattr(cells, "isna"):
        blank = np.asarray(cells.isna())
    elif np.ma.isMaskedArray(cells):
        blank = np.ma.getmaskarray(cells)
    if isinstance(cells, list | tuple) and not set(map(type, cells)) <= {float, int}:
        return np.fromiter(cells, dtype=object, count=len(cells)), None
    array = np.asarray(cells.to_numpy() if hasattr(cells, "to_numpy") else cells)
    if array.ndim != 1:
        raise InputError("a column has one value for each row.")
    return array, blank


def plain_numbers(cells: Any) -> NDArray[np.float64] | None:
    """The cells with NaN for a blank, if all are numbers with no unit."""
    if is_pint(cells) or _is_polars_text(cells):
        return None
    array, blank = _as_array(cells)
    if array.dtype.kind not in "fiu":
        return None
    numbers = array.astype(np.float64, copy=False)
    return numbers if blank is None else np.where(blank, np.nan, numbers)


def is_load_factor(numbers: NDArray[np.float64]) -> NDArray[np.bool_]:
    """Where a single case would accept the number as one."""
    return (numbers >= 1) & (numbers <= MAX_MAGNITUDE)


_Read = tuple[NDArray[np.float64], RowTexts]


def _require_unit(node: Input, array: NDArray[Any], unit: Unit | None) -> None:
    needs_unit = node.unit.dimension.is_temperature
    if unit is None and node.unit.text and (needs_unit or np.any(np.nan_to_num(array))):
        raise InputError(
            f"the numbers have no unit, and none is assumed. Name the column "
            f"'{node.key} ({node.unit.text})', or with another unit."
        )


def _numbers(
    node: Input, array: NDArray[Any], blank: NDArray[np.bool_] | None, unit: Unit
) -> _Read:
    with np.errstate(over="ignore"):
        values = np.multiply(array, unit.scale, dtype=np.float64)
    faults = []
    if blank is not None:
        values[blank] = np.nan
        faults.append((np.flatnonzero(blank), _BLANK))
    if not len(values):
        return values, faults
    # The extremes settle a clean column without a pass for each bound.
    ends = float(values.min()), float(values.max())
    if not node.choices and all(
        abs(v) <= MAX_MAGNITUDE and not breach_of_bounds(node, v) for v in ends
    ):
        return values, faults
    wild = ~(np.abs(values) <= MAX_MAGNITUDE)
    wild &= True if blank is None else ~blank
    faults.append((np.flatnonzero(wild), "is not a finite number of a usable size."))
    values[wild] = np.nan
    for breached in _breaches(node, values):
        if len(rows := np.flatnonzero(breached)):
            faults.append((rows, breach_of_bounds(node, float(values[rows[0]])) + "."))
            values[rows] = np.nan
    return values, faults


def _breaches(node: Input, values: NDArray[np.float64]) -> Iterator[NDArray[np.bool_]]:
    for relation, bound, _ in node.bounds:
        slack = TOLERANCE * abs(bound)
        if relation == "<=":
            yield values > bound + slack
        else:
            yield values <= bound + slack if relation == ">" else values < bound - slack
    if node.choices:
        near = [np.abs(values - each) <= TOLERANCE * abs(each) for each in map(float, node.choices)]
        yield ~np.logical_or.reduce(near) & ~np.isnan(values)


def _texts(node: Input, cells: Any, unit: Unit | None, words: list[str]) -> _Read:
    """Each distinct text is read once, exactly as in a single case."""
    texts, index = distinct_texts(cells)
    values, messages = np.full(len(texts), np.nan), {}
    for number, text in enumerate(texts):
        try:
            if not text.strip():
                raise InputError(_BLANK)
            value = read_value(node, text.strip(), unit).value
            values[number] = words.index(value) if isinstance(value, str) else value
        except InputError as error:
            messages[number] = error.reason
    groups = rows_of_each(index, len(texts)) if messages else []
    return values[index], [(groups[number], message) for number, message in messages.items()]


def distinct_texts(cells: Any) -> tuple[list[str], NDArray[np.intp]]:
    """The different texts in a column, and which of them each row holds."""
    if _is_polars_text(cells):
        texts = cells.cast(str).fill_null("")
        found = texts.unique(maintain_order=True)
        index = texts.replace_strict(found, range(len(found))) if len(found) else found
        return found.to_list(), index.to_numpy().astype(np.intp, copy=False)
    array, blank = _as_array(cells)
    if array.dtype.kind in "biuf" and blank is None:
        found, index = np.unique(array, return_inverse=True)
        return [_cell_text(cell) for cell in found.tolist()], index
    return _distinct(array, blank)


def _distinct(
    array: NDArray[Any], blank: NDArray[np.bool_] | None
) -> tuple[list[str], NDArray[np.intp]]:
    distinct: dict[str, int] = {}
    cells = array.tolist()
    for row in np.flatnonzero(blank) if blank is not None else ():
        cells[row] = ""
    texts = (cell if cell.__class__ is str else _cell_text(cell) for cell in cells)
    index = np.fromiter((distinct.setdefault(t, len(distinct)) for t in texts), np.intp, len(cells))
    return list(distinct), index


def rows_of_each(index: NDArray[np.intp], count: int) -> list[NDArray[np.intp]]:
    """For each number below `count`, the rows in which `index` holds it."""
    ends = np.cumsum(np.bincount(index, minlength=count))
    return np.split(np.argsort(index, kind="stable"), ends[:-1])[:count]


def _cell_text(cell: object) -> str:
    try:
        return as_text(cell)
    except InputError:
        return str(cell)
