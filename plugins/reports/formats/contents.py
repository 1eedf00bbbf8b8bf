"""Which reports get a table of contents on paper."""

from clausewise.report.blocks import Heading, Report

_FEWEST_CHAPTERS = 8


def chapters(report: Report) -> list[Heading]:
    return [block for block in report.body if isinstance(block, Heading) and block.level == 1]


def has_contents(report: Report) -> bool:
    return len(chapters(report)) >= (1 if report.is_package else _FEWEST_CHAPTERS)
