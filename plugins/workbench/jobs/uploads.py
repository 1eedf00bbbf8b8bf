"""Dropped files, on disk for as long as one request reads them."""

import re
import tempfile
from collections.abc import Collection, Iterator
from contextlib import chdir, contextmanager
from pathlib import Path

from clausewise import InputError
from clausewise.plugin_api import listed

from .query import Query, Upload

JOB_FILE = "job.yaml"
_LONGEST_STEM = 80
_YAML = ("yaml", "yml")


@contextmanager
def saved(query: Query, *roles: str) -> Iterator[dict[str, Path]]:
    """The path of each of these files that was sent, in a scratch folder.

    That is the working folder meanwhile, so that reports and messages name a file as its user does.
    """
    uploads = query.uploads(*roles)
    # A catalog that was edited must be read again while its path still holds.
    for catalog in query.installed.catalog_files:
        catalog.current()
    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        paths: dict[str, Path] = {}
        for role, upload in uploads.items():
            endings = _YAML if role in ("layout", "pole") else query.engine.registry.table_readers
            path = Path(_plain_name(upload, endings))
            paths[role] = Path(f"{role}-{path}") if path.exists() or path.name == JOB_FILE else path
            paths[role].write_bytes(upload.data)
        yield paths


def _plain_name(upload: Upload, endings: Collection[str]) -> str:
    """With no folder, and nothing that a file system may take amiss."""
    stem, _, ending = re.split(r"[/\\]", upload.name)[-1].rpartition(".")
    if ending.lower() not in endings:
        known = listed((f".{each}" for each in sorted(endings)), "or")
        raise InputError(f"{upload.name}: the name must end in {known}.")
    stem = re.sub(r"[^\w .,()+-]", "_", stem).strip(" .")
    stem = stem.encode()[:_LONGEST_STEM].decode(errors="ignore")
    is_device = re.match(r"(?i)(con|prn|aux|nul|com\d|lpt\d) *(\.|$)", stem)
    return f"{'_' if is_device or not stem else ''}{stem}.{ending}"
