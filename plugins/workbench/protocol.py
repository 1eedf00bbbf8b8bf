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


class Endpoint(NamedTuple):
    """`function` is in `jobs/`. Long jobs are never given every worker."""

    function: str
    seconds: float = 10
    is_long: bool = False
    max_bytes: int = 1_000_000


# Files travel as base64, which is a third longer.
_WITH_FILES = MAX_UPLOAD_BYTES * 4 // 3 + 1_000_000

JOBS = {
    "library": Endpoint("library.contents", 30),
    "kinds": Endpoint("library.suggest", 30),
    "form": Endpoint("form.describe"),
    "verdicts": Endpoint("verdicts.verdicts"),
    "summary": Endpoint("panels.summary"),
    "working": Endpoint("panels.working"),
    "curve": Endpoint("curve.curve"),
    "solve": Endpoint("studies.solve", 60, True),
    "rules": Endpoint("studies.rules"),
    "amend": Endpoint("amendment.start"),
    "lint": Endpoint("amendment.lint", 30, True),
    "table": Endpoint("table.members", 60, True, _WITH_FILES),
    "member": Endpoint("table.member", 60, True, _WITH_FILES),
    "job-form": Endpoint("job.describe", 60),
    "job-forces": Endpoint("job.look", 120, True, _WITH_FILES),
    "job": Endpoint("job.members", 300, True, _WITH_FILES),
    "job-member": Endpoint("job.member", 300, True, _WITH_FILES),
    "pole-form": Endpoint("pole.describe", 30),
    "pole": Endpoint("pole.report", 120, True),
    "download": Endpoint("downloads.download", 300, True, _WITH_FILES),
    "open": Endpoint("case_file.open_file", 60, max_bytes=_WITH_FILES),
}


class Answer(NamedTuple):
    content: bytes
    media_type: str
    status: int = 200


def as_json(data: dict[str, Any], status: int = 200) -> Answer:
    return Answer(json.dumps(data, allow_nan=False).encode(), "application/json", status)


def refusal(reason: str, status: int = 400) -> Answer:
    return as_json({"error": reason}, status)
