"""What could be a load, among the things in a file that nothing reads.

Each test errs towards suspicion: a false alarm costs the user one option, and a miss could pass a
member that fails.
"""

import re
from collections.abc import Collection, Iterable
from functools import lru_cache

from clausewise.tables.headings import Heading, unit_in
from clausewise.tables.sheet import Cell, Row, cell_text
from clausewise.units.table import Unit

# These patterns are for Python and for polars alike, so they have no look-around.
_FORCE_UNIT = r"(?:[kM]N|da?N|kips?|lbf|lbs?|kgf|tf|tonf?|tonnes?)(?:[-*·. ]?(?:[cm]?m|ft|in))?"
_SENSE = r"(?:c|t|comp[a-z]*|ten[a-z]*)\.?"
_BEFORE = rf"(?:[^\w]|(?:ca|approx|about|max|min|up to|{_SENSE})[ .:]|[a-z]\w{{0,3}} ?=)"
_AFTER = rf"(?:[^a-z]|e[-+]?\d|\(.*\)|(?:{_SENSE}|max|min|to|or|[kn]|[cm]?m|ft|in)\b)"
# A number with nothing but marks and qualifiers around it: ±200, (900), 900 C, max. 90/45.
FIGURE = rf"(?i)^{_BEFORE}*\d{_AFTER}*$"
FORCE_QUANTITY = rf"(?i)\d ?{_FORCE_UNIT}\b"
DATE = r"^(?:\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.](?:\d\d){1,2})(?:[ T][\d:.]+)?$"
# A cell that holds an error, or a formula with no value.
BROKEN = r"^#[A-Za-z]"
# A cell that says how to read the numbers beside it.
QUALIFIER = rf"(?i)^(?:{_FORCE_UNIT}|compression|tension|max|min|maximum|minimum)$"

_LOAD_WORD = re.compile(
    r"(?i)(?<![a-z])(axial|moments?|bending|shears?|torsion|torque|forces?|thrust|reactions?"
    r"|compression|tension|demand|loads?(?![ _]?(case|comb|type|factor|pattern)))(?![a-z])"
)
_LOAD_SYMBOL = re.compile(r"[-+]?([PNMV]|F(?=[ _,]?[xz123]))([ _,]?([xyzurfdt123]|Ed|max|min))*")
_SCALE = re.compile(
    r"(?i)(?<![\d.])[x×*/÷] ?10+\b|(?<!\d)10 ?(\^|\*\*|e)|10[³⁶⁻]|(?<![\d.])1e[-+]?\d"
    r"|(?<![\w.,])'?1?[, ]?000s?\b(?![.,]?\d)|thousands|millions"
)
_SIGN = re.compile(
    r"(?i)^[-−–]|[-−–]$|\([-−–]\)|[-−–+] ?ve\b|(?<![a-z])(neg|tens|tract|zug|pull|uplift)"
    r"|comp\w* ?[=:]? ?[-−–]"
)
_TENSION_IS_POSITIVE = re.compile(
    r"(?i)tensi\w+\W.{0,12}(positive|\+)|(positive|\+ ?ve|\+ ?=).{0,12}tensi"
    r"|compress\w+\W.{0,12}(negative|[-−] ?ve|\([-−]\))|(negative|[-−] ?ve).{0,12}compress"
)
# Longer text is a sentence, and is searched only this far.
_LONGEST = 500


def _is_of_load(unit: Unit | None) -> bool:
    """A force, a moment or a line load."""
    return unit is not None and unit.dimension.force == 1 and abs(unit.dimension.length) <= 1


def names_a_load(heading: Heading) -> bool:
    name = heading.name[:_LONGEST]
    is_named_so = _LOAD_WORD.search(name) or _LOAD_SYMBOL.fullmatch(name)
    return bool(is_named_so or has_load_unit(heading))


def has_load_unit(heading: Heading) -> bool:
    said = f"1 {heading.unit}"
    return _is_of_load(unit_in(heading.unit)) or bool(re.search(FORCE_QUANTITY, said))


def says_a_scale(text: str) -> bool:
    return bool(_SCALE.search(text[:_LONGEST]))


def says_a_sign(text: str) -> bool:
    return bool(_SIGN.search(text[:_LONGEST]))


def says_tension_is_positive(text: str) -> bool:
    return bool(_TENSION_IS_POSITIVE.search(text[:_LONGEST]))


def says_loads_are_scaled(text: str) -> bool:
    """Of a title, in which a bare 1000 is more likely the job's number."""
    has_subject = _LOAD_WORD.search(text[:_LONGEST]) or re.search(r"(?i)values|\ball\b|^\W*x", text)
    return says_a_scale(text) and bool(has_subject or re.search(_FORCE_UNIT + r"\b", text))


def is_figure(cell: Cell) -> bool:
    if not isinstance(cell, str):
        return True
    text = cell[:_LONGEST]
    return bool(re.match(BROKEN, text) or (re.match(FIGURE, text) and not re.match(DATE, text)))


@lru_cache(maxsize=4096)
def _marks_a_load(text: str) -> bool:
    heading = Heading.read(0, text.rstrip(":= ")).with_suffix_as_unit()
    return names_a_load(heading) or bool(re.fullmatch(_FORCE_UNIT, text.strip("()[] "), re.I))


def find_load(rows: Iterable[Row], positions: Collection[int] = ()) -> tuple[int, str] | None:
    """The row and the text of the first cell that could be a load, if there is one.

    That is a number with a unit of force, or one that stands under or beside a load's name or
    unit, or one with no label in one of the `positions`, where a table has its loads.
    """
    marked: set[int] = set()
    for number, cells in rows:
        words = {
            position: cell
            for position, cell in enumerate(cells)
            if isinstance(cell, str) and cell and not is_figure(cell)
        }
        figures = [n for n, cell in enumerate(cells) if cell != "" and n not in words]
        for text in words.values():
            if re.search(FORCE_QUANTITY, text[:_LONGEST]):
                return number, text
        marks = {position for position, text in words.items() if _marks_a_load(text)}
        for position in figures:
            has_label = words.get(position - 1, "").endswith(":")
            is_in_place = position in positions and not has_label
            if is_in_place or position in marked or marks & {position - 1, position + 1}:
                return number, cell_text(cells[position])
        # A title such as "Member forces" says nothing of the column that it happens to be in.
        is_title = len(words) == 1 and len(" ".join(words.values()).partition("(")[0].split()) > 1
        if not is_title:
            marked |= marks
    return None
