"""Whether a back end gives, row by row, what the single traced case gives."""

import math
from collections import Counter, defaultdict

import pytest

from clausewise import InputError
from clausewise.plugin_api import CAUTION_SEPARATOR, verdict_frame

from support import ENGINE

SETTINGS = ("loads", "load_factor", "waive", "section")


def single(provision, case):
    try:
        return ENGINE.check(provision, case)
    except InputError:
        return None


def assert_agrees(provision, cases, backends, shared=(), blank_is_default=False):
    """Cases that give the same keys run together. Returns how many had each status.

    With `blank_is_default`, all run together, and a key that a case leaves out is a blank cell.
    """
    plan, statuses, groups = ENGINE.plan(provision), Counter(), defaultdict(list)
    for case in cases:
        common = tuple((key, case[key]) for key in (*SETTINGS, *shared) if key in case)
        groups[common, () if blank_is_default else tuple(sorted(case))].append(case)
    for (common, _), rows in groups.items():
        keys = sorted({key for row in rows for key in row} - dict(common).keys())
        columns = {key: ([row.get(key, "") for row in rows], None) for key in keys}
        results = [single(plan, row) for row in (rows if keys else rows[:1])]
        statuses.update(result.status if result else "invalid" for result in results)
        names, defaults = [*plan.steps, *plan.checks], keys if blank_is_default else ()
        for backend in backends:
            batch = ENGINE.check_columns(
                plan, columns, dict(common), names, backend, defaults, cautions=True
            )
            cautions = verdict_frame(batch)["cautions"]
            for row, result in enumerate(results):
                assert_row(batch, row, result, f"{backend} on {rows[row]}")
                assert_cautions(cautions[row], result, f"{backend} on {rows[row]}")
    return statuses


def assert_cautions(joined, result, where):
    """One case lists its unchecked loads in one sentence, and a row has a sentence for each."""

    def comparable(texts):
        return {
            text[:18] if text.startswith(("Waived by", "No check here")) else text for text in texts
        }

    remarks = [each for each in result.trace.remarks if each.kind == "caution"] if result else []
    texts = [each.text + (f" [{each.citation}]" if each.citation else "") for each in remarks]
    assert comparable(joined.split(CAUTION_SEPARATOR) if joined else []) == comparable(texts), where


def assert_row(batch, row, result, where):
    def close(value):
        return pytest.approx(value, rel=1e-10, abs=1e-300, nan_ok=True)

    outcome, governing = batch.outcomes[batch.outcome[row]], batch.governing[row]
    assert outcome.status == (result.status if result else "invalid"), (where, outcome)
    named = batch.names[governing] if governing >= 0 else None
    assert named == (result.governing if result else None), where
    rated = result is not None and result.utilization is not None
    assert batch.utilization[row] == close(result.utilization if rated else math.nan), where
    for name, column in batch.values.items():
        value = result._values[name] if result and result.has(name) else math.nan
        value = float(batch.words.index(value) if isinstance(value, str) else value)
        if value != column[row] and not (math.isnan(value) and math.isnan(column[row])):
            assert column[row] == close(value), (where, name)
