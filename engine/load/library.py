"""Finding provision files by id or by path."""

import os
from collections.abc import Iterable
from pathlib import Path, PurePosixPath
from typing import Protocol

from clausewise.errors import InputError, ProvisionError, did_you_mean, listed, quoted
from clausewise.load.document import EXAMPLES_SUFFIX, MEMBERS, Document
from clausewise.load.text import decode, read_bytes

_SUFFIXES = (".yaml", ".yml")


class Shelf(Protocol):
    """Anything that provisions can be linked from."""

    def open(self, reference: str, within: Document | None, is_member: bool = False) -> Document:
        """The file that `reference` names, in the file `within` or on a command line.

        Raises InputError if there is none.
        """
        ...

    def has(self, id: str) -> bool:
        """Whether this is a file's id, as opposed to a path or a slip."""
        ...


class Library:
    """The provisions in some folders. A file is read only when it is asked for.

    Files in `installed` folders are read once. A user's files are read again at each use, so an
    edit counts at once.
    """

    def __init__(self, installed: Iterable[Path], own: Iterable[Path] = ()) -> None:
        self.installed = list(dict.fromkeys(folder.resolve() for folder in installed))
        self.folders = list(self.installed)
        for folder in own:
            if not os.path.isdir(folder):
                raise InputError(f"The provisions folder {quoted(str(folder))} does not exist.")
            if folder.resolve() not in self.folders:
                self.folders.append(folder.resolve())
        self._own = self.folders[len(self.installed) :]
        self._read: dict[tuple[Path, str, bool], tuple[bytes, Document]] = {}
        # By id, or by a path and the installed file that names it.
        self._settled: dict[tuple[str, bool, Document | None], Document] = {}

    def open(self, reference: str, within: Document | None, is_member: bool = False) -> Document:
        as_id, as_path = (reference, is_member, None), (reference, is_member, within)
        wanted = MEMBERS + reference if is_member else reference
        settled = self._settled.get(as_id) or self._settled.get(as_path)
        if settled and not self._has_own(wanted, settled.id):
            return settled
        if path := self._find_id(wanted):
            document = self._document(path, wanted, is_member)
            if self._is_installed(document):
                self._settled[as_id] = document
            return document
        start = Path(within.file).parent if within else Path()
        is_path = reference.lower().endswith(_SUFFIXES)
        path = start / (reference if is_path else reference + ".yaml")
        if os.path.isfile(path):
            document = self._document(path, self._id_of(path), is_member)
            if within in self._settled.values() and self._is_installed(document):
                self._settled[as_path] = document
            return document
        if is_path:
            raise InputError(f"There is no provision file {quoted(str(path))}.")
        if id := self.spelled(wanted):
            return self.open(id.removeprefix(MEMBERS) if is_member else id, within, is_member)
        if is_member:
            kinds = [id.removeprefix(MEMBERS) for id in self._all_ids() if id.startswith(MEMBERS)]
            raise InputError(
                f"There is no member kind {quoted(reference)}."
                + (did_you_mean(reference, kinds) or f" There are {listed(kinds)}.")
            )
        raise InputError(
            f"There is no provision {quoted(reference)}."
            + (did_you_mean(reference, self.ids(), 3) or " 'clausewise list' shows them all.")
        )

    def _has_own(self, *ids: str) -> bool:
        """A user's file with an installed id may appear at any time, and must not be missed."""
        return any(_holds(folder, id) for folder in self._own for id in set(ids))

    def _is_installed(self, document: Document) -> bool:
        lies_within = Path(os.path.normpath(document.file)).is_relative_to
        return any(map(lies_within, self.installed)) and not any(map(lies_within, self._own))

    def has(self, id: str) -> bool:
        """Whether this is the id of a file in the folders. A path is not."""
        return self._find_id(id) is not None

    def spelled(self, id: str) -> str | None:
        """The id as its file spells it, if there is just one in any letter case.

        Windows finds a file in any case. A result must still name it as every computer does.
        """
        if self.has(id):
            return id
        found = {each for folder in self.folders for each in _spellings(folder, id)}
        return found.pop() if len(found) == 1 and self.has(*found) else None

    def ids(self) -> list[str]:
        """The ids of all files but member kinds, none of which is read."""
        return [id for id in self._all_ids() if not id.startswith(MEMBERS)]

    def _all_ids(self) -> list[str]:
        found = set()
        for folder in self.folders:
            for path in folder.rglob("*.yaml"):
                relative = path.relative_to(folder)
                hidden = any(part.startswith(".") for part in relative.parts)
                if path.is_file() and not hidden and not path.name.endswith(EXAMPLES_SUFFIX):
                    found.add(relative.as_posix().removesuffix(".yaml"))
        return sorted(found)

    def _find_id(self, id: str) -> Path | None:
        name = PurePosixPath(id)
        if (
            name.as_posix() != id
            or name.is_absolute()
            or ".." in name.parts
            or set(id) & set(":\\")
        ):
            return None
        found = [f"{folder}/{id}.yaml" for folder in self.folders if _holds(folder, id)]
        if len(found) > 1 and not all(os.path.samefile(found[0], path) for path in found):
            raise ProvisionError(
                f"Two files have the id {quoted(id)}: {listed(found)}. Rename yours; to change "
                "a provision, write an amendment that extends it."
            )
        return Path(found[0]) if found else None

    def _id_of(self, path: Path) -> str:
        real = path.resolve()
        for folder in self.folders:
            if real.is_relative_to(folder):
                id = real.relative_to(folder).as_posix().removesuffix(".yaml")
                # A file that shares its id with another must not pass for that one.
                if sum(_holds(each, id) for each in self.folders) == 1:
                    return id
        return Path(os.path.normpath(path)).as_posix()

    def _document(self, path: Path, id: str, is_member: bool) -> Document:
        if id.startswith(MEMBERS) and not is_member:
            raise InputError(f"{quoted(id)} is a member kind, not a provision.")
        key = (path.absolute(), id, is_member)
        data = read_bytes(path, ProvisionError)
        if key not in self._read or self._read[key][0] != data:
            text = decode(data, str(path), ProvisionError)
            self._read[key] = data, Document(id, str(path), text, is_member, on_disk=True)
        return self._read[key][1]


def _holds(folder: Path, id: str) -> bool:
    if not os.path.isfile(f"{folder}/{id}.yaml"):
        return False
    ignores_case = os.path.isfile(f"{folder}/{id}.YAML")
    # A folder that cannot be listed, or that stores accents in another form, gives none.
    spellings = _spellings(folder, id) if ignores_case else []
    return not spellings or id in spellings


def _spellings(folder: Path, id: str) -> list[str]:
    """The ids in a folder that differ from this one in letter case at most."""
    found = [""]
    for part in f"{id}.yaml".casefold().split("/"):
        found = [
            f"{start}/{name}"
            for start in found
            for name in _names_in(f"{folder}{start}")
            if name.casefold() == part
        ]
    return [path[1 : -len(".yaml")] for path in found]


def _names_in(folder: str) -> list[str]:
    try:
        return os.listdir(folder)
    except OSError:
        return []
