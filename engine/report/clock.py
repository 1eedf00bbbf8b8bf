"""The time that a file says it was made."""

import os
import re
from datetime import UTC, datetime

from clausewise.errors import InputError, quoted

_END_OF_9999 = 253402300799


def creation_time() -> datetime:
    """Now, or SOURCE_DATE_EPOCH, with which the same case gives the same bytes."""
    text = os.environ.get("SOURCE_DATE_EPOCH", "").strip()
    if not text:
        return datetime.now(UTC)
    if not re.fullmatch("[0-9]{1,12}", text) or int(text) > _END_OF_9999:
        raise InputError(f"SOURCE_DATE_EPOCH must be the seconds since 1970, not {quoted(text)}.")
    return datetime.fromtimestamp(int(text), UTC)
