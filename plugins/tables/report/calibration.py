"""The report of a calibration."""

from functools import partial

from clausewise.plugin_api import Plan, ReportRequest, listed, standing
from clausewise.report import summary
from clausewise.report.blocks import Block, Column, Figure, Heading, Paragraph, Report, Table
from clausewise.report.document import make_report, picture
from clausewise.report.wording import tagged

from ..batch.result import some
from ..calibration import Calibration, SpecimenGroup
from .reading import accounts, system_of
from .wording import ratio


def lay_out(found: Calibration, request: ReportRequest) -> Report:
    first: list[Block] = [Heading(f"Test over predicted: {found.measured} / {found.predicted}", 3)]
    body: list[Block] = []
    for number, plan in enumerate(found.plans, 1):
        first += _findings(found, plan, number)
        body.append(Heading(tagged(plan), 2, f"p{number}"))
        body += picture(request, partial(_figure, found, plan))
        body.append(Paragraph(f"Rows: {_counts(found, plan)}"))
        body += summary.listing("Left out", _left_out(found, plan))
    first += [*accounts([found.account]), Heading("Provisions", 3), summary.sources(found.plans)]
    standings = summary.merged([list(standing(plan)) for plan in found.plans])
    first += summary.listing("Standing of the provisions", standings)
    first += summary.not_checked(found.plans)
    heading, system = found.case.title_block, system_of(request, [found.unit])
    return make_report(
        request, "Calibration", first, body, heading=heading, system=system, record=found
    )


def _findings(found: Calibration, plan: Plan, number: int) -> list[Block]:
    label = [f"({number}) ", *summary.provision_label(plan), f". {found.meanings[plan.label]}"]
    blocks: list[Block] = [Paragraph(label)]
    if groups := [_cells(each) for each in found.groups if each.provision == plan.label]:
        columns = [Column(found.by or "Group", stretch=1)]
        columns += [Column(title, True, 1) for title in ("n", "Mean", "CoV", "Least", "Below 1")]
        blocks.append(Table(columns, groups))
    cautions = [f"{text} (Rows: {some(rows)})" for text, rows in found.cautions[plan.label].items()]
    return blocks + summary.listing("Cautions", cautions, "warn")


def _cells(group: SpecimenGroup) -> list[str]:
    cov = "-" if group.cov is None else f"{group.cov:.3f}"
    figures = [str(group.n), ratio(group.mean), cov, ratio(group.least), str(group.below_1)]
    return [group.group, *figures]


def _figure(found: Calibration, plan: Plan) -> Figure:
    from clausewise.plugins.shared.pictures import embeddable

    from .plot import plot

    shows = "each test against its prediction, and the ratios by group"
    return Figure(embeddable(plot(found, [plan], "svg")), 500, "Tests and predictions", shows)


def _counts(found: Calibration, plan: Plan) -> str:
    own = [test for test in found.tests if test.provision == plan.label]
    used = sum(test.ratio is not None for test in own)
    return f"{len(own):,} read = {used:,} used + {len(own) - used:,} left out"


def _left_out(found: Calibration, plan: Plan) -> list[str]:
    """Each reason once, after the rows that it is for."""
    rows: dict[str, list[str]] = {}
    for test in found.left_out:
        if test.provision == plan.label:
            reason = (test.reason or "").removeprefix(f"Row {test.row}")
            named = f" ({test.specimen})" if test.specimen else ""
            rows.setdefault(reason, []).append(f"{test.row}{named}")
    return [
        f"{'Rows' if len(each) > 1 else 'Row'} {listed(each)}{why}" for why, each in rows.items()
    ]
