"""The frame of a report: its title block, its pictures, and the files behind it."""

from collections.abc import Callable, Mapping, Sequence

from clausewise.errors import listed
from clausewise.link.plan import Plan
from clausewise.report.blocks import (
    Block,
    Column,
    Figure,
    Heading,
    Paragraph,
    Report,
    Span,
    Table,
    Text,
    TitleBlock,
    Verbatim,
)
from clausewise.report.request import ReportRequest, Subject
from clausewise.result.trace import cite


def make_report(
    subject: Subject,
    request: ReportRequest,
    name: str,
    summary: Sequence[Block],
    body: Sequence[Block] = (),
    *,
    heading: Mapping[str, str] | None = None,
    system: str = "us",
) -> Report:
    """`name` says what kind of report it is, and `system` is that of the units shown.

    With a `heading`, a case's title block, it is a calculation that can be signed and sealed.
    """
    title = (heading or {}).get("title") or name
    paper = request.paper or ("letter" if (request.units or system) == "us" else "a4")
    if request.anchor:
        return Report(title, {}, summary, body, {}, paper)
    top = [Heading(title, 1)] if heading is None else _title_block(name, title, heading)
    return Report(title, dict(heading or {}), [*top, *summary], body, subject.to_dict(), paper)


def _title_block(name: str, title: str, heading: Mapping[str, str]) -> list[Block]:
    fields = [(key.title(), heading.get(key, "")) for key in ("project", "revision", "date")]
    signers = [(key.title(), heading.get(key, "")) for key in ("author", "checker")]
    return [TitleBlock(name if title != name else "Calculation", title, fields, signers)]


def picture(
    request: ReportRequest,
    draw: Callable[[], Figure],
    stand_in: Callable[[], Sequence[str]] | None = None,
) -> list[Block]:
    """A figure, or where the format shows none, the lines of text that stand in for it."""
    if request.pictures:
        return [draw()]
    return [Verbatim(stand_in())] if stand_in else []


def provenance(plans: Sequence[Plan], versions: Mapping[str, str]) -> list[Block]:
    """The files that were used, where they depart from their documents, and how to check."""
    documents = {each.id: each for plan in plans for each in plan.documents}.values()
    files: list[list[Text]] = [
        [
            [Span(each.id, "code")],
            each.source.short or each.title,
            ", ".join(filter(None, (each.source.status, each.source.evidence)))
            * (not each.is_member),
            [Span(each.sha256[:12], "code")],
        ]
        for each in documents
    ]
    columns = [Column("File"), Column("Document", stretch=1), Column("Status, evidence")]
    blocks: list[Block] = [
        Heading("Provision files", anchor="files"),
        Table([*columns, Column("SHA-256 begins")], files),
    ]
    errata: list[list[Text]] = [
        [
            cite(each.source.short, str(erratum.get("clause", ""))),
            *(str(erratum.get(key, "")) for key in ("printed", "read", "why")),
        ]
        for each in documents
        for erratum in each.data.get("errata", ())
    ]
    if errata:
        shares = {"Clause": 2, "Printed": 3, "Read as": 3, "Why": 5}
        blocks.append(Heading("Where a document is not read as printed", 3))
        blocks.append(Table([Column(title, stretch=n) for title, n in shares.items()], errata))
    programs = listed(f"{name} {version}" for name, version in versions.items()) or "clausewise"
    note = f"Computed by {programs}. Numbers are rounded only for printing."
    return [*blocks, Paragraph(note, small=True)]
