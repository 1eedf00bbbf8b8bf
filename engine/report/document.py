"""The frame of a report: its title block, its pictures, and the files behind it."""

import re
from collections.abc import Callable, Mapping, Sequence

from clausewise.errors import listed
from clausewise.link.plan import Plan
from clausewise.load.document import Document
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
from clausewise.report.request import Detail, ReportRequest, Subject
from clausewise.report.summary import fields
from clausewise.result.trace import cite


def make_report(
    request: ReportRequest,
    name: str,
    summary: Sequence[Block],
    body: Sequence[Block] = (),
    *,
    heading: Mapping[str, str] | None = None,
    system: str = "us",
    record: Subject | None = None,
) -> Report:
    """`name` says what kind of report it is, and `system` is that of the units shown.

    With a `heading`, a case's title block, it is a calculation that can be signed and sealed. A
    `record` is carried in the file, for `verify`; plain text has no place for one.
    """
    title = (heading or {}).get("title") or name
    paper = request.paper or ("letter" if (request.units or system) == "us" else "a4")
    if request.anchor:
        return Report(title, {}, summary, body, {}, paper)
    top = [Heading(title, 1)] if heading is None else _title_block(name, title, heading)
    carried = record.to_dict() if record and not request.on_screen else {}
    runs_on = heading is None
    return Report(title, dict(heading or {}), [*top, *summary], body, carried, paper, runs_on)


def _title_block(name: str, title: str, heading: Mapping[str, str]) -> list[Block]:
    particulars = [(key.title(), heading.get(key, "")) for key in ("project", "revision", "date")]
    signers = [(key.title(), heading.get(key, "")) for key in ("author", "checker")]
    first, *rest = re.split(r"\n\s*\n", heading.get("_notes", ""))
    own_words = [("Client", heading.get("_client", "")), ("Engineer's notes", first)]
    return [
        TitleBlock(name if title != name else "Calculation", title, particulars, signers),
        *fields([*own_words, *(("", paragraph) for paragraph in rest)]),
    ]


def picture(
    request: ReportRequest,
    draw: Callable[[], Figure],
    stand_in: Callable[[], Sequence[str]] | None = None,
) -> list[Block]:
    """A figure, or where the format shows none, the lines of text that stand in for it."""
    if request.pictures:
        return [draw()]
    return [Verbatim(stand_in())] if stand_in else []


def provenance(
    plans: Sequence[Plan], versions: Mapping[str, str], detail: Detail = "full"
) -> list[Block]:
    """The files that were used, where they depart from their documents, and the program."""
    documents = list({each.id: each for plan in plans for each in plan.documents}.values())
    errata: list[list[str]] = [
        [
            cite(each.source.short, str(erratum.get("clause", ""))) or each.source.short,
            *(str(erratum.get(key, "")) for key in ("printed", "read", "why")),
        ]
        for each in documents
        for erratum in each.data.get("errata", ())
    ]
    programs = listed(f"{name} {version}" for name, version in versions.items()) or "clausewise"
    note = f"Computed by {programs}. Numbers are rounded only for printing."
    if detail != "full":
        more = "step, file and erratum" if errata else "step and file"
        return [Paragraph(f"{note} In full detail, the report has every {more}.", small=True)]
    columns = [Column("File"), Column("Document", stretch=1), Column("Status, evidence")]
    blocks: list[Block] = [
        Heading("Provision files", anchor="files"),
        Table([*columns, Column("SHA-256 begins")], list(map(_file, documents))),
    ]
    if errata:
        shares = {"Clause": 2, "Printed": 3, "Read as": 3, "Why": 5}
        blocks.append(Heading("Where a document is not read as printed", 3))
        blocks.append(Table([Column(title, stretch=n) for title, n in shares.items()], errata))
    return [*blocks, Paragraph(note, small=True)]


def _file(document: Document) -> list[Text]:
    source = document.source
    standing = ", ".join(filter(None, (source.status, source.evidence)))
    return [
        [Span(document.id, "code")],
        source.short or document.title,
        "" if document.is_member else standing,
        [Span(document.sha256[:12], "code")],
    ]
