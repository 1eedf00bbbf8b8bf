"""Page one: the verdict, and all that must be read with it."""

from collections.abc import Iterable, Sequence

from clausewise.link.plan import Plan
from clausewise.report.blocks import (
    Bar,
    Block,
    Bullets,
    Column,
    Heading,
    Inline,
    Span,
    Table,
    Text,
    Tone,
    VerdictBox,
    inlines,
    joined,
)
from clausewise.report.notation import Notation
from clausewise.report.wording import VERDICTS, describe_basis, governing, tags, title_of
from clausewise.result.result import Result
from clausewise.result.trace import cite
from clausewise.units.display import format_utilization

_TONES: dict[str, Tone] = {"pass": "good", "fail": "bad", "error": "bad", "invalid": "bad"}
_TONES |= {"partial": "warn", "out-of-scope": "warn"}
_REMARKS: dict[str, tuple[str, Tone]] = {
    "reason": ("Reasons", "bad"),
    "standing": ("Standing of the provisions", "plain"),
    "caution": ("Cautions", "warn"),
    "assumption": ("Assumptions", "plain"),
}
_MAX_BAR = 2.0

FIELDS = (Column(), Column(stretch=1))


def tone_of(status: str) -> Tone:
    return _TONES.get(status, "plain")


def badge(status: str) -> Span:
    return Span(VERDICTS[status], tone_of(status))


def provision_label(plan: Plan, target: str = "") -> list[Inline]:
    marks = [[Span(tag, "warn")] for tag in tags(plan)]
    return joined([[Span(plan.label, "code", target)], *marks], " ")


def utilization_text(ratio: float | None) -> str:
    return "–" if ratio is None else format_utilization(ratio)


def utilization_bar(ratio: float | None, status: str, others: Iterable[float | None]) -> Text:
    """To the scale of the `others`, with a rule at 1. A ratio above 2 fills the cell."""
    if ratio is None:
        return ""
    full = min(max(1.1, ratio, *filter(None, others)), _MAX_BAR)
    return [Bar(0, min(ratio / full, 1), tone_of(status), 1 / full)]


def _governing_text(result: Result, target: str) -> list[Inline]:
    title, citation = governing(result)
    words: list[Inline] = [Span(title, "text", target)] if title else []
    return [*words, " ", Span(f"[{citation}]", "muted")] if citation else words


def remarks_of(result: Result, kind: str, units: str | None) -> list[str]:
    view = result.view(units)
    return [view.remark(remark) for remark in result.trace.remarks if remark.kind == kind]


def said(result: Result, kind: str, units: str | None) -> list[Text]:
    """The remarks of one kind, with their values in the provision's own symbols."""
    found = [remark for remark in result.trace.remarks if remark.kind == kind]
    return list(map(Notation(result, units).remark, found)) if found else []


def verdict(result: Result, units: str | None = None, target: str = "") -> VerdictBox:
    """`target` is the anchor of the governing check's working."""
    lines: list[Text] = [["Under ", *provision_label(result.plan)]]
    if rule := _governing_text(result, target):
        lines.append([Span("Governing: ", "strong"), *rule])
    lines += [[Span("Reason: ", "strong"), *text] for text in said(result, "reason", units)]
    if result.plan.basis != "none":
        lines.append([Span("Basis: ", "strong"), describe_basis(result)])
    ratio = "" if result.utilization is None else format_utilization(result.utilization)
    return VerdictBox(VERDICTS[result.status], tone_of(result.status), ratio, lines)


def edition_of(plan: Plan) -> str:
    source = plan.source
    year = source.year if source.year not in source.edition else ""
    return ", ".join(filter(None, (source.edition, year))) or "not stated"


def standing(result: Result) -> list[Block]:
    """What the provision is, and how far it can be relied on."""
    plan, source = result.plan, result.plan.source
    rows: list[tuple[str, Text]] = [
        ("Provision", plan.title),
        ("Document", source.document),
        ("Edition", f"{edition_of(plan)} ({source.status}; {source.evidence} evidence)"),
        *(("", text) for text in remarks_of(result, "standing", None)),
        ("Changes", "" if plan.amendments or plan.pins else "No amendments and no pins"),
    ]
    return fields(rows)


def sources(plans: Sequence[Plan]) -> Table:
    """Each of several provisions with its document, numbered from 1."""
    columns = [Column(" "), Column("Document", stretch=1)]
    columns += map(Column, ("Edition", "Status", "Evidence"))
    return Table(
        columns,
        [
            [f"({n})", p.source.document, edition_of(p), p.source.status, p.source.evidence]
            for n, p in enumerate(plans, 1)
        ],
    )


def check_ratios(notation: Notation) -> list[Block]:
    """Every check that applies, with a link to its working."""
    result = notation.result
    lines = result.trace.checks
    rows: list[list[Text]] = []
    for check, ratio, _ in lines:
        about, governs = check.about, check.name == result.governing
        title = Span(title_of(check), "text", notation.target(check.name))
        status = result.status if governs else "fail" if ratio > 1 + 1e-9 else "computed"
        rows.append(
            [
                [title, " ", Span("GOVERNS", "plain")] if governs else [title],
                cite(about.document, about.clause),
                [Span(format_utilization(ratio), "strong" if governs else "text")],
                utilization_bar(ratio, status, [line.ratio for line in lines]),
            ]
        )
    columns = [Column("Check", stretch=1), Column("Clause"), Column("Ratio", True), Column(" ")]
    return [Table(columns, rows)] if rows else []


def _by_holders(lists: Sequence[Iterable[Text]]) -> dict[str, list[Text]]:
    """Each text once, under the numbers of the lists that hold it, or under "" if all do."""
    holders: dict[Text, dict[str, None]] = {}
    for number, texts in enumerate(lists, 1):
        for text in texts:
            holders.setdefault(tuple(inlines(text)), {})[str(number)] = None
    groups: dict[str, list[Text]] = {"": []}
    for text, numbers in holders.items():
        mark = "" if len(numbers) == len(lists) else f"({', '.join(numbers)}) "
        groups.setdefault(mark, []).append(text)
    return {mark: texts for mark, texts in groups.items() if texts}


def _marked(mark: str, text: Text) -> Text:
    return [Span(mark, "strong"), *text] if mark else text


def merged(lists: Sequence[Iterable[Text]]) -> list[Text]:
    """What several provisions say, each thing once, marked with those that say it."""
    return [_marked(mark, text) for mark, texts in _by_holders(lists).items() for text in texts]


def fields(rows: Iterable[tuple[str, Text]]) -> list[Block]:
    """Labels with their texts. A label with no text is left out."""
    cells: list[list[Text]] = [[[Span(label, "muted")], text] for label, text in rows if text]
    return [Table(FIELDS, cells)] if cells else []


def listing(title: str, items: Sequence[Text], tone: Tone = "plain") -> list[Block]:
    return [Heading(title, 3), Bullets(items, tone)] if items else []


def remarks(
    results: Sequence[Result], units: str | None, kinds: Iterable[str] = ("caution", "assumption")
) -> list[Block]:
    blocks: list[Block] = []
    for kind in kinds:
        title, tone = _REMARKS[kind]
        blocks += listing(title, merged([said(each, kind, units) for each in results]), tone)
    return blocks


def not_checked(plans: Sequence[Plan]) -> list[Block]:
    lists = [plan.not_checked or ["the provision's file does not say"] for plan in plans]
    groups = _by_holders(lists).items()
    return listing("Not checked", [_marked(mark, joined(texts, "; ")) for mark, texts in groups])
