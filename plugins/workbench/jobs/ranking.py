"""The members of a table or a job, as the page lists them."""

import sys
from typing import Any

from clausewise.plugin_api import format_utilization
from clausewise.plugins.shared.ranking import Ranking, Standing
from clausewise.report.summary import tone_of


def listing(ranking: Ranking) -> dict[str, Any]:
    cautions = list(ranking.cautions)
    if ranking.member_count > len(ranking.members):
        cautions.append(
            f"Of {ranking.member_count:,} members, {len(ranking.members):,} are listed: those "
            "whose verdict changes, and then the worst. A CSV download has them all."
        )
    return {
        "accounts": ranking.accounts,
        "counts": ranking.counts,
        "cautions": cautions,
        "problems": ranking.problems,
        "provisions": ranking.columns,
        "tallies": ranking.tallies,
        "members": [
            {"name": name, "cells": [each and _cell(each) for each in standings]}
            for name, standings in ranking.members.items()
        ],
    }


def _cell(standing: Standing) -> dict[str, Any]:
    ratio, tone = standing.utilization, tone_of(standing.status)
    # With no ratio, a member that needs attention sorts above every other.
    unrated = -1.0 if tone == "plain" else sys.float_info.max
    return {
        "word": standing.word,
        "tone": tone,
        "utilization": "" if ratio is None else format_utilization(ratio),
        "order": unrated if ratio is None else max(ratio, standing.highest or 0.0),
        "governs": standing.governs,
        "message": standing.message,
    }
