"""A batch's members for a page that sorts them and opens their working."""

from clausewise.plugin_api import Engine, listed
from clausewise.plugins.shared.ranking import Ranking, Standing
from clausewise.report.wording import tagged

from ..batch.result import BatchResult, MemberVerdict
from . import wording

_MAX_PROBLEMS = 100


def rank_batch(_: Engine, result: BatchResult, most: int) -> Ranking:
    members = result.members(most)
    accounts = [[("File", each.file), *each.lines] for each in result.job.accounts]
    if picked := wording.combinations(result):
        accounts[0].append(("Combinations", picked))
    accounts[0] += [("Rows", reason) for reason in wording.reasons(result)]
    cautions = wording.cautions(result)
    if beaten := [key for key in result.job.case.entries if key in result.job.shape.origins]:
        cautions.insert(
            0, f"The table gives {listed(beaten)}, and wins over the value for every row."
        )
    return Ranking(
        columns=[tagged(plan) for plan in result.plans],
        tallies=[wording.tally(result, plan) for plan in result.plans],
        members={own[0].member: _row(result, own) for own in members},
        member_count=result.member_count,
        counts=wording.counts(result),
        accounts=accounts,
        cautions=cautions,
        problems=wording.other_problems(result, members, _MAX_PROBLEMS),
    )


def _row(result: BatchResult, verdicts: list[MemberVerdict]) -> list[Standing | None]:
    by_plan = {verdict.plan: _standing(verdict) for verdict in verdicts}
    return [by_plan.get(plan) for plan in result.plans]


def _standing(verdict: MemberVerdict) -> Standing:
    governs = verdict.combination, f"row {verdict.row}", wording.clause(verdict)
    return Standing(
        status=verdict.status,
        word=wording.WORDS[verdict.status],
        utilization=verdict.utilization,
        highest=verdict.highest,
        governs=" · ".join(filter(None, governs)),
        message=wording.remark(verdict),
    )
