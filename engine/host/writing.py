"""Writing an output file: whole or not at all, and keeping what its owner has set on it."""

import errno
import os
import shutil
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path
from typing import Self

from clausewise.errors import InputError, Place

_HELD = "it is open in another program, such as Excel, or protected"
# A draft's name is longer than the file's, and a name has 255 bytes at most.
_NAME_IN_A_DRAFT = 50


def unwritable(path: Path, cause: Exception | str) -> InputError:
    code = getattr(cause, "errno", None)
    reason = getattr(cause, "strerror", None) or cause
    # polars gives the system's error in its text alone.
    if code == errno.ENOSPC or os.strerror(errno.ENOSPC) in str(cause):
        reason = "the disk is full"
    elif code == errno.ENOENT and not os.path.isdir(Path(os.path.realpath(path)).parent):
        reason = "its folder does not exist"
    return InputError(f"cannot write the file: {str(reason).rstrip('.')}.", Place(str(path)))


@contextmanager
def _writing(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise unwritable(path, error) from None


class Draft:
    """A context manager. Fill `file`, then `commit` it as `path`; else nothing is left behind."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._target = Path(os.path.realpath(path))
        # A pipe or a device takes its bytes as they come, and must never be replaced.
        self._is_stream = os.path.exists(path) and not (path.is_file() or path.is_dir())
        name = f".{self._target.name[:_NAME_IN_A_DRAFT]}.{os.getpid()}-{id(self):x}.part"
        self.file = path if self._is_stream else self._target.parent / name

    def __enter__(self) -> Self:
        if self._is_stream:
            return self
        if os.path.isdir(self._target):
            raise unwritable(self.path, "it is a folder")
        # In place of a private file, the draft is private too.
        mode = 0o600 if os.path.exists(self._target) else 0o666
        try:
            with _writing(self.path):
                with suppress(FileNotFoundError):  # A loop of links is refused here.
                    self._target.stat()
                self.file.touch(mode, exist_ok=False)
        except BaseException:
            self.discard()
            raise
        return self

    def __exit__(self, *_: object) -> None:
        self.discard()

    def discard(self) -> None:
        if not self._is_stream:
            with suppress(OSError):
                self.file.unlink()

    def obstacle(self) -> str:
        """Why the file that is there cannot be replaced; "" if it can."""
        if not os.path.isfile(self._target):
            return ""
        if not os.access(self._target, os.W_OK):
            return "it is read-only"
        try:
            os.close(os.open(self._target, os.O_WRONLY))
            if sys.platform == "win32":
                # A program that lets others write to its file may still not let it be replaced.
                os.rename(self._target, self._target)
        except PermissionError:
            return _HELD
        return ""

    def commit(self) -> None:
        """If the old file will not give way, the new one gets a name beside it, and is not lost."""
        if self._is_stream:
            return
        try:
            self._copy_permissions()
            if not (obstacle := self.obstacle()):
                self._replace()
                return
        except OSError as error:
            obstacle = _HELD if isinstance(error, PermissionError) else str(error.strerror)
        with _writing(self.path):
            spare = self._spare_name()
            os.rename(self.file, spare)
        raise unwritable(self.path, f"{obstacle}. The result is in {spare} instead")

    def _copy_permissions(self) -> None:
        """As far as this user and this disk allow."""
        if sys.platform != "win32" and os.path.isfile(self._target):
            old = self._target.stat()
            for owner, group in ((-1, old.st_gid), (old.st_uid, -1)):
                with suppress(OSError):
                    os.chown(self.file, owner, group)
            with suppress(OSError):
                shutil.copystat(self._target, self.file)
                os.utime(self.file)

    def _replace(self) -> None:
        exists = os.path.isfile(self._target)
        if not (exists and _replace_keeping_access_list(self._target, self.file)):
            os.replace(self.file, self._target)

    def _spare_name(self) -> Path:
        names = (self._target.with_stem(f"{self._target.stem}-{number}") for number in count(2))
        return next(name for name in names if not os.path.lexists(name))


def _replace_keeping_access_list(old: Path, new: Path) -> bool:
    """Whether it was done. On Windows, a file that is merely renamed has its folder's list."""
    if sys.platform == "win32":
        import ctypes

        return bool(ctypes.windll.kernel32.ReplaceFileW(str(old), str(new), None, 0, None, None))
    return False


def require_can_write(path: Path) -> None:
    """Find out now, and not after a long run."""
    with Draft(path) as draft, _writing(path):
        if obstacle := draft.obstacle():
            remedy = "Close it, or name another" if obstacle == _HELD else "Name another"
            raise unwritable(path, f"{obstacle}. {remedy}")
        if draft.file != path:
            # A full disk still has room for an empty file.
            draft.file.write_bytes(b"\n")


def write_whole(path: Path, content: str | bytes) -> None:
    with Draft(path) as draft:
        with _writing(path):
            draft.file.write_bytes(content.encode() if isinstance(content, str) else content)
        draft.commit()
