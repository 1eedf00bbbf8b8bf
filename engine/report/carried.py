"""The record that a report carries: where it is kept, and whether `verify` can compute it."""

from collections.abc import Mapping
from typing import Any

# Saved reports hold these names, so they can never change.
ELEMENT, ATTACHMENT = "clausewise-record", "clausewise-record.json"
WORD_NAMESPACE = "urn:clausewise:record"


def record_kind(record: Mapping[str, Any]) -> str | None:
    """The kind that a record names; None for data that is no record."""
    if "format" in record and isinstance(record.get("kind"), str):
        return str(record["kind"])
    # The first release's records name no kind. Its batch is the cases worked in the report.
    if "load_cases" in record:
        return "pole"
    if "results" in record and record.keys() & {"changes", "on_case_basis"}:
        return "compare"
    if record.get("results"):
        return "batch"
    return "check" if "provision" in record else None
