"""Where compiled kernels are kept between runs. The cache only ever saves time: a run goes on
without it if it cannot be made, read or trusted."""

import hashlib
import os
import shutil
import tempfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TypeVar

import platformdirs

FOLDER_VARIABLE = "CLAUSEWISE_CACHE"
MAX_KERNELS = 200

_PREFIX = "kernel_"
_SEAL = "sha256"

Built = TypeVar("Built")


def through_cache(name: str, source: str, build: Callable[[Path | None], Built]) -> Built:
    """Builds a kernel from its source file in the cache, or with `build(None)` if that fails."""
    try:
        file = _source_file(name, source)
    except (OSError, RuntimeError):
        return build(None)
    try:
        return build(file)
    except Exception:  # a damaged file fails to unpickle in any number of ways
        shutil.rmtree(file.parent, ignore_errors=True)
        return build(None)


@contextmanager
def sealed(folder: Path) -> Iterator[None]:
    """Let numba use the files in its `folder` only if they are as it wrote them.

    numba does not check them, and machine code with one wrong bit may run and give wrong numbers.
    """
    seal = folder / _SEAL
    found = _digest(folder)
    is_intact = seal.exists() and seal.read_bytes() == found
    if not is_intact:
        for file in _compiled_files(folder):
            file.unlink(missing_ok=True)
    yield
    with suppress(OSError):
        if (written := _digest(folder)) != found or not is_intact:
            seal.write_bytes(written)


def _compiled_files(folder: Path) -> list[Path]:
    """numba's index, and the machine code that it points to."""
    return sorted(folder.glob("*.nb[ic]"))


def _digest(folder: Path) -> bytes:
    lines = (
        f"{hashlib.sha256(file.read_bytes()).hexdigest()}  {file.name}\n"
        for file in _compiled_files(folder)
    )
    return "".join(lines).encode()


def _private_folder() -> Path:
    """The cache's folder. numba unpickles what is in it, so only this user may have access."""
    base = os.environ.get(FOLDER_VARIABLE) or platformdirs.user_cache_dir("clausewise", False)
    folder = Path(base).expanduser().absolute() / "kernels"
    folder.mkdir(0o700, parents=True, exist_ok=True)
    status = folder.lstat()
    if os.name == "posix" and (status.st_uid != os.getuid() or status.st_mode & 0o077):
        raise PermissionError(f"{folder} is not private")
    return folder


def _source_file(name: str, source: str) -> Path:
    """A kernel's source file, written if it is new.

    Its folder is filled first and then renamed, so that no other process sees half of it.
    """
    folder = _private_folder()
    file = folder / name / "kernel.py"
    if not file.parent.exists():
        draft = Path(tempfile.mkdtemp(prefix=_PREFIX, dir=folder))
        try:
            (draft / file.name).write_text(source, "utf-8")
            with suppress(OSError):  # another process was first
                draft.rename(file.parent)
        finally:
            shutil.rmtree(draft, ignore_errors=True)
        _prune(folder)
    os.utime(file.parent)
    return file


def _prune(folder: Path) -> None:
    """Drop the kernels that were used longest ago."""
    with suppress(OSError):
        kernels = sorted(folder.glob(_PREFIX + "*"), key=lambda each: each.stat().st_mtime)
        for stale in kernels[:-MAX_KERNELS]:
            shutil.rmtree(stale, ignore_errors=True)
