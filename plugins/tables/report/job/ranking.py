"""A job's members for a page that sorts them and opens their working."""

from clausewise.plugin_api import Engine, ReportRequest
from clausewise.plugins.shared.ranking import Ranking, Standing
from clausewise.report.blocks import Block, Heading

from ...job.result import JobResult, MemberCheck, splits_of
from ...job.run import run_member
from ..wording import WORDS
from . import wording
from .member import member_chapter, parts


def rank_job(_: Engine, result: JobResult, most: int) -> Ranking:
    runs = result.runs
    return Ranking(
        columns=[run.code.label for run in runs],
        tallies=[f"{wording.describe_code(run)}. {wording.tally(result, run)}" for run in runs],
        members={own[0].member: list(map(_standing, own)) for own in result.members(most)},
        member_count=result.member_count,
        counts=wording.counted(result.member_count, "member"),
        accounts=[[("File", each.file), *each.lines] for each in result.accounts],
        cautions=result.cautions,
        problems=[],
    )


def _standing(check: MemberCheck) -> Standing:
    return Standing(
        status=check.status,
        word=WORDS[check.status],
        utilization=check.utilization,
        highest=check.highest,
        governs=" · ".join(filter(None, (check.section, check.combination, check.clause))),
        message=wording.remark(check),
    )


def work_member(
    engine: Engine, path: str, name: str, code: str, request: ReportRequest
) -> list[Block]:
    """Of the job in this file: under the code with this label, and then why the codes differ."""
    result = run_member(engine, path, name)
    checks = result.member(name)
    chosen = [each for each in checks if each.code == code] or checks
    blocks = member_chapter(result, chosen, request, "m-", "standard")
    for split in splits_of(*checks):
        blocks.append(Heading(f"From {split.first.code} to {split.second.code}"))
        blocks += parts(split, request)
    return blocks
