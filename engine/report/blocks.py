"""The blocks of a report. Every `str` here is plain text, which each format escapes."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Literal

from clausewise.report.maths import Math, linear

Tone = Literal["good", "bad", "warn", "plain"]


@dataclass(frozen=True)
class Span:
    """A tone makes it a badge, and a name is quiet code. `target` is an anchor to link to.

    The terminal shows `on_screen` instead, if there is one: it may name what a user would type.
    """

    text: str
    style: Literal["strong", "muted", "code", "name", "text"] | Tone
    target: str = ""
    on_screen: str = ""


@dataclass(frozen=True)
class Formula:
    """Mathematics that may break between its `pieces`."""

    pieces: Sequence[Math]
    anchor: str = ""


@dataclass(frozen=True)
class Bar:
    """One bar of a chart in a table. Its ends and its `rule` are shares of the full width."""

    start: float
    end: float
    tone: Tone
    rule: float | None = None
    wide: bool = False


Inline = str | Span | Formula | Bar
Text = Sequence[Inline]


def inlines(text: Text) -> Sequence[Inline]:
    return [text] if isinstance(text, str) else text


def plain_words(text: Text) -> str:
    """With no styles or bars, and each formula on one line."""
    words: list[str] = []
    for part in inlines(text):
        if isinstance(part, Formula):
            words += map(linear, part.pieces)
        elif not isinstance(part, Bar):
            words.append(part if isinstance(part, str) else part.text)
    return "".join(words)


def joined(texts: Sequence[Sequence[Inline]], joint: str) -> list[Inline]:
    return [part for text in texts for part in (joint, *text)][1:]


@dataclass(frozen=True)
class Heading:
    text: str
    level: int = 2
    anchor: str = ""
    new_page: bool = False


@dataclass(frozen=True)
class Paragraph:
    text: Text
    small: bool = False


@dataclass(frozen=True)
class Bullets:
    items: Sequence[Text]
    tone: Tone = "plain"


@dataclass(frozen=True)
class Column:
    """Columns with a `stretch` share the width that the others leave, in proportion to it."""

    title: str = ""
    right: bool = False
    stretch: float = 0


@dataclass(frozen=True)
class Table:
    """With no titles, it has no header."""

    columns: Sequence[Column]
    rows: Sequence[Sequence[Text]]


@dataclass(frozen=True)
class TitleBlock:
    """`signers` are roles with names; each gets an empty box to sign in."""

    kind: str
    title: str
    fields: Sequence[tuple[str, str]]
    signers: Sequence[tuple[str, str]]


@dataclass(frozen=True)
class VerdictBox:
    word: str
    tone: Tone
    utilization: str
    lines: Sequence[Text]


@dataclass(frozen=True)
class Line:
    """The right sides of one calculation's lines align."""

    left: Math | None
    right: Formula


@dataclass(frozen=True)
class Calculation:
    """A step or a check. In the margin stand its document and clause, and the file it is from.

    `depth` counts the `use`s around it. With no lines, it is the heading of a `use`. A `compact`
    one runs on from its title, to take a single line where that fits.
    """

    number: str
    anchor: str
    title: Text
    citation: Sequence[str]
    origin: str
    lines: Sequence[Line]
    notes: Sequence[Text]
    depth: int = 0
    compact: bool = False


@dataclass(frozen=True)
class Figure:
    """`svg` is trusted markup; `width` is in points. `description` says the same in words."""

    svg: str
    width: float
    caption: str
    description: str


@dataclass(frozen=True)
class Verbatim:
    """Lines in a fixed-width type that are never wrapped, such as a chart in characters."""

    lines: Sequence[str]


@dataclass(frozen=True)
class Beside:
    """Blocks with figures at their side."""

    blocks: Sequence["Block"]
    figures: Sequence[Figure]


Block = (
    Heading
    | Paragraph
    | Bullets
    | Table
    | TitleBlock
    | VerdictBox
    | Calculation
    | Figure
    | Verbatim
    | Beside
)


@dataclass(frozen=True)
class Report:
    """`summary` is page one. `heading` is the case's title block, and `record` its JSON data.

    On paper the `body` starts a new page, unless it `runs_on`. A package has a table of contents
    however short it is.
    """

    title: str
    heading: dict[str, str]
    summary: Sequence[Block]
    body: Sequence[Block]
    record: dict[str, Any]
    paper: str
    runs_on: bool = False
    is_package: bool = False
