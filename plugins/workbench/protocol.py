"""What passes between the server and its workers: the jobs, their limits, and their answers."""

import json
from typing import Any, NamedTuple

MAX_UPLOAD_BYTES = 10_000_000
MAX_PROVISIONS = 8
MAX_ENTRIES = 300
MAX_TEXT = 1_000
MAX_AMENDMENT = 100_000
MAX_ROWS = 200_000
MAX_MEMBERS = 5_000
MAX_MEMORY_BYTES = 2_000_000_000


class Job(NamedTuple):
    """`function` is in `jobs/`. Long jobs are never given every worker."""

    function: str
    seconds: float = 10
    is_long: bool = False
    max_bytes: int = 1_000_000


# Files travel as base64, which is a third longer.
_WITH_FILES = MAX_UPLOAD_BYTES * 4 // 3 + 1_000_000

JOBS = {
    "library": Job("library.contents", 30),
    "kinds": Job("library.suggest", 30),
    "form": Job("form.describe"),
    "verdicts": Job("verdicts.verdicts"),
    "summary": Job("panels.summary"),
    "working": Job("panels.working"),
    "curve": Job("curve.curve"),
    "solve": Job("studies.solve", 60, True),
    "rules": Job("studies.rules"),
    "amend": Job("amendment.start"),
    "lint": Job("amendment.lint", 30, True),
    "table": Job("table.members", 60, True, _WITH_FILES),
    "member": Job("table.member", 60, True, _WITH_FILES),
    "job-form": Job("job.describe", 60),
    "job-forces": Job("job.look", 120, True, _WITH_FILES),
    "job": Job("job.members", 300, True, _WITH_FILES),
    "job-member": Job("job.member", 300, True, _WITH_FILES),
    "pole-form": Job("pole.describe", 30),
    "pole": Job("pole.report", 120, True),
    "download": Job("downloads.download", 300, True, _WITH_FILES),
    "open": Job("case_file.open_file", 60, max_bytes=_WITH_FILES),
}


class Answer(NamedTuple):
    content: bytes
    media_type: str
    status: int = 200


def as_json(data: dict[str, Any], status: int = 200) -> Answer:
    return Answer(json.dumps(data, allow_nan=False).encode(), "application/json", status)


def refusal(reason: str, status: int = 400) -> Answer:
    return as_json({"error": reason}, status)
