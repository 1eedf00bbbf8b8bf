"""What could be a load, among the things in a file that nothing reads.

A number is suspect until something shows it to be harmless, so an unknown word or language stops
the run. A false alarm costs the user one option, and a miss could pass a member that fails.
"""

import re
from collections.abc import Callable, Collection, Iterable
from functools import lru_cache

from clausewise.tables.headings import Heading, unit_in
from clausewise.tables.sheet import Cell, Row, cell_text, is_numeral
from clausewise.units.table import Unit

# These patterns are for Python and for polars alike, so they have no look-around.
_FORCE_UNIT = r"(?:(?:ft|in)-)?(?:[kM]N|da?N|kips?|k|lbf|lbs?|kgf|tf|tonf?|tonnes?|кН|тс)"
_FORCE_UNIT += r"(?:[-*·. ]?(?:[cm]?m|ft|in|м))?"
_SENSE = r"(?:c|t|comp[a-z]*|ten[a-z]*)\.?"
_BEFORE = rf"(?:[^\w]|(?:ca|approx|about|max|min|up to|{_SENSE})[ .:]|[a-z]\w{{0,3}} ?=)"
_AFTER = rf"(?:[^a-z]|e[-+]?\d|\(.*\)|(?:{_SENSE}|max|min|to|or|[kn]|[cm]?m|ft|in)\b)"
# A number with only marks around it (±200, 900C, max. 90/45), or one that opens a cell (900 down).
# One that follows a word, as in "Type 2", is part of a name.
FIGURE = rf"(?i)^{_BEFORE}*\d(?:{_AFTER}*$|[\d.,]*\s)"
FORCE_QUANTITY = rf"(?i)\d ?{_FORCE_UNIT}\b"
# A value that is given to something, or multiplies it: K = 2.1, times 1.6.
ASSIGNED = r"(?i)(?:=|\b(?:times|factor|multipl\w+|divide\w?)(?: by| of)?:?) ?[-+]?\.?\d"
DATE = r"^(?:\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.](?:\d\d){1,2})(?:[ T][\d:.]+)?$"
# A remark such as "1978 drawing". A round number is more likely a load.
YEAR_FIRST = r"^(?:19|20)(?:0[1-9]|[1-9]\d) [^\d\W]{3}"
# A cell that holds an error, or a formula with no value.
BROKEN = r"^#[A-Za-z]"
# A cell that says how to read the numbers beside it.
QUALIFIER = r"(?i)^(?:[kM]N|kips?|lbf|kgf|tf)(?:[-*·. ]?(?:[cm]?m|ft|in))?$"
# A word after which a number names something, and measures nothing.
_NAMING = (
    r"(?:job|proj\w*|no|nr|num\w*|#|ref\w*|rev\w*|ver\w*|issue|edition|year|date|sheet|page|of|row"
    r"|item|id|dwg|drawing|contract|order|tel|phone|level|floor|store?y|grid|qty)"
)
_NAMES_A_NUMBER = re.compile(rf"(?i)(.*\W)?{_NAMING}\W*")

_LOAD_WORD = re.compile(
    r"(?i)(?<![a-z])(axial|moments?|bending|shears?|torsion|torque|forces?|thrust|reactions?"
    r"|compression|tension|demand|loads?(?![ _]?(case|comb|type|factor|pattern)))(?![a-z])"
)
_LOAD_SYMBOL = re.compile(r"[-+]?([PNMV]|F(?=[ _,]?[xz123]))([ _,]?([xyzurfdt123]|Ed|max|min))*")
_SCALE = re.compile(
    r"(?i)(?<![\d.])[x×*/÷] ?10+\b|(?<!\d)10 ?(\^|\*\*|e\d)|10[³⁶⁻]|(?<![\d.])1e[-+]?\d"
    r"|(?<![\w.,])'?1?[, ]?000s?\b(?![.,]?\d)|hundreds|thousands|millions"
)
_SIGN = re.compile(
    r"(?i)^[-−–]|[-−–]$|\([-−–]\)|[-−–+] ?ve\b|(?<![a-z])(neg|tens|tract|zug|pull|uplift)"
    r"|comp\w* ?[=:]? ?[-−–]"
)
_SPEAKS_OF_SIGN = re.compile(
    r"(?i)compres|\btensi[ol]|druck|\bzug|tra[cz][ctz]i|negati|positi[vf]|minus|\bsigns?\b"
    r"|[-−+] ?ve\b|\([-−+]\)|= ?[-−+](?!\d)|圧縮|引張|受?[压拉]力?为|сжат|растяж"
)
_SIGN_WORD = r"[\s:=(]*(?:is |are |as )?(?:{word}|{mark} ?ve|{mark})\)?"
_USUAL_SIGNS = re.compile(
    r"(?i)compression"
    + _SIGN_WORD.format(word="positive", mark=r"\+")
    + "|tension"
    + _SIGN_WORD.format(word="negative", mark="[-−]")
)
# Longer text is a sentence, and is searched only this far.
_LONGEST = 500


def _is_of_load(unit: Unit | None) -> bool:
    """A force, a moment or a line load."""
    return unit is not None and unit.dimension.force == 1 and unit.dimension.length in (-1, 0, 1)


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


def may_turn_the_sign(text: str) -> bool:
    """Whether a remark speaks of signs, other than to say that compression is positive."""
    return bool(_SPEAKS_OF_SIGN.search(_USUAL_SIGNS.sub("", text[:_LONGEST])))


def may_scale_the_loads(text: str) -> bool:
    """Of a remark, in which "Job 1000" is no scale."""
    rest = re.sub(rf"(?i)\b{_NAMING}\W{{0,3}}\d+", "", text[:_LONGEST])
    return says_a_scale(rest) or bool(re.search(ASSIGNED, rest))


def are_senses(cells: Collection[str]) -> bool:
    """Whether a column says nothing but tension or compression."""
    is_sense = re.compile(rf"(?i){_SENSE}|druck|zug|[-+]").fullmatch
    return all(map(is_sense, cells)) and any(cell != "-" for cell in cells)


def is_figure(cell: Cell) -> bool:
    if not isinstance(cell, str):
        return True
    text = cell[:_LONGEST]
    return bool(re.match(BROKEN, text) or (re.match(FIGURE, text) and not re.match(DATE, text)))


@lru_cache(maxsize=4096)
def _marks_a_load(text: str) -> bool:
    heading = Heading.read(0, text.rstrip(":= ")).with_suffix_as_unit()
    return names_a_load(heading) or bool(re.fullmatch(_FORCE_UNIT, text.strip("()[] "), re.I))


def find_unexplained(
    rows: Iterable[Row], explains: Callable[[str], bool]
) -> tuple[int, str] | None:
    """The row and the text of the first number that is not shown to be harmless.

    It is shown so by a word to its left or at the head of its column, which either names it, as
    "Job" does, or is one that `explains` accepts.
    """
    explained: dict[int, bool] = {}
    for number, cells in rows:
        is_harmless = False
        for position, cell in enumerate(cells):
            text = cell_text(cell)[:_LONGEST]
            if re.search(FORCE_QUANTITY, text):
                return number, text
            if text and is_figure(cell):
                if not (is_harmless or explained.get(position)):
                    return number, text
                is_harmless = False
            elif text:
                is_harmless = bool(_NAMES_A_NUMBER.fullmatch(text)) or explains(text)
                is_harmless &= not _marks_a_load(text)
                is_heading = position not in explained or not any(map(is_numeral, cells))
                explained[position] = is_harmless if is_heading else explained[position]
    return None


def find_load(rows: Iterable[Row], positions: Collection[int] = ()) -> tuple[int, str] | None:
    """A milder search, for the sheets that people keep beside a program's table of forces.

    It gives the row and the text of the first cell that looks like a load. That is a number with a
    unit of force, or one under or beside a load's name or unit, or one with no label in one of the
    `positions`, where the table has its loads.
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
