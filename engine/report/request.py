"""What a layout is asked for, and how it gets the blocks of another kind of result."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any, Literal, Protocol

from clausewise.report.blocks import Block, Heading, Report, TitleBlock

DETAILS = ("summary", "standard", "full")
# Two more are for chapters. `governing` is for one among many: only the governing check is worked.
# `overview` is for a live page that shows the verdict itself: what explains it, with no working.
Detail = Literal["summary", "overview", "governing", "standard", "full"]


class Subject(Protocol):
    """What a command found. `kind` is the command's name; `to_dict` is its JSON."""

    @property
    def kind(self) -> str: ...

    def to_dict(self) -> dict[str, Any]: ...


@dataclass(frozen=True)
class ReportRequest:
    """`units` is us, si or mks, and `paper` letter or a4; None follows the case.

    Without `pictures`, the format cannot show a `Figure`, so none need be drawn. A report
    `on_screen` scrolls by, so it should leave out what nobody asked for. A layout that is asked
    for a chapter of another report gets an `anchor`, with which its own anchors must begin,
    and in `given_by` the source of its case if nobody typed that.
    """

    lay_out: Callable[[Subject, "ReportRequest"], Report]
    units: str | None = None
    paper: str | None = None
    detail: Detail = "standard"
    pictures: bool = True
    on_screen: bool = False
    anchor: str = ""
    given_by: str = ""

    def chapter(
        self,
        subject: Subject,
        title: str,
        anchor: str,
        *,
        given_by: str = "",
        detail: Detail | None = None,
    ) -> list[Block]:
        """Another result under a heading, as its own plugin lays it out."""
        anchor, detail = self.anchor + anchor, detail or self.detail
        request = replace(self, anchor=anchor, given_by=given_by, detail=detail)
        report = self.lay_out(subject, request)
        blocks = [b for b in (*report.summary, *report.body) if not isinstance(b, TitleBlock)]
        return [Heading(title, 1, anchor, new_page=detail == "full"), *blocks]
