"""The summary and the working, as the reports set them."""

from typing import Any

from clausewise.report.blocks import Beside

from .query import Query

# What a panel answers while the case cannot run.
BLOCKED = {"blocked": True}

WORKING = "w-"


def summary(query: Query) -> dict[str, Any]:
    if not (comparison := query.compare_if_sound()):
        return BLOCKED
    subject = comparison if comparison.results[1:] else comparison.results[0]
    match query.blocks(subject, WORKING, "overview"):
        case [Beside(blocks, figures)]:
            return {"html": query.html(blocks), "sketch": query.html(figures)}
        case blocks:
            return {"html": query.html(blocks), "sketch": ""}


def working(query: Query) -> dict[str, Any]:
    """Of one provision: the one asked for, or else the first."""
    if not (comparison := query.compare_if_sound()):
        return BLOCKED
    results = {result.provision: result for result in comparison.results}
    result = results.get(query.text("provision"), comparison.results[0])
    return {
        "provisions": list(results),
        "provision": result.provision,
        "html": query.html(query.blocks(result, WORKING, "full")),
    }
