"""The parts that the reports of `impact` and `reliability` share."""

from collections.abc import Collection, Sequence

from clausewise.plugin_api import Case, Diff, Plan, ReportRequest, standing
from clausewise.report import summary
from clausewise.report.blocks import Block, Heading, Paragraph

# With more, as between unrelated editions, the formulas would run to dozens of pages.
_MAX_DIFFERENCES = 60


def case_text(case: Case, left_out: Collection[str] = ()) -> str:
    """The entries that describe the member."""
    hidden = {*case.title_block, *left_out}
    return "; ".join(f"{key} = {text}" for key, text in case.entries.items() if key not in hidden)


def provisions_section(plans: Sequence[Plan]) -> list[Block]:
    """Their documents, how far each can be relied on, and what each does not check."""
    plans = list({plan.label: plan for plan in plans}.values())
    standings = summary.merged([list(standing(plan)) for plan in plans])
    return [
        Heading("The provisions"),
        summary.sources(plans),
        *summary.listing("Standing of the provisions", standings),
        *summary.not_checked(plans),
    ]


def diff_chapter(diff: Diff, title: str, anchor: str, request: ReportRequest) -> list[Block]:
    count = len(diff.differences) - len(diff.of("renumbered"))
    if request.detail == "full" or count <= _MAX_DIFFERENCES:
        return request.chapter(diff, title, anchor)
    note = Paragraph("These are too many to set out here. A report in full detail has them all.")
    return [*request.chapter(diff, title, anchor, detail="summary"), note]
