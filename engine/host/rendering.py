"""Any result in any format, as text or bytes or in a file."""

import os
from pathlib import Path

from clausewise.errors import InputError, Place
from clausewise.host.engine import PathLike, installed_registry
from clausewise.host.hooks import ReportOptions, Subject
from clausewise.host.registry import Registry


def render(
    subject: Subject,
    extension: str,
    options: ReportOptions | None = None,
    registry: Registry | None = None,
) -> str | bytes:
    """What `-o` writes to a file with this extension. "txt" is what the terminal shows."""
    writer = (registry or installed_registry()).writer(subject.kind, extension)
    return writer.write(subject, options or ReportOptions())


def save(
    subject: Subject,
    path: PathLike,
    options: ReportOptions | None = None,
    registry: Registry | None = None,
) -> None:
    """Write a result in the format of the file's extension."""
    file = Path(path)
    write_whole(file, render(subject, extension_of(file), options, registry))


def extension_of(path: Path) -> str:
    return path.suffix.lower().removeprefix(".")


def write_whole(path: Path, content: str | bytes) -> None:
    """Write a file whole or not at all."""
    draft = path.with_name(f".{path.name}.{os.getpid()}.part")
    try:
        draft.write_bytes(content.encode() if isinstance(content, str) else content)
        os.replace(draft, path)
    except OSError as error:
        raise InputError(f"cannot write the file: {error.strerror}.", Place(str(path))) from None
    finally:
        if os.path.exists(draft):
            draft.unlink()
