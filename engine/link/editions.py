"""What later editions do to what they inherit: the files that they swap, and what they cite."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from clausewise.link.ancestry import Opener, ancestry
from clausewise.link.plan import PRINCIPLES, Unconfirmed
from clausewise.load.document import Document

EDITION_STATUSES = ("current", "historic")


class Citation(NamedTuple):
    """An entry's clauses, and the file whose document they are in."""

    file: Document
    clauses: tuple[str, ...]
    unconfirmed: tuple[Unconfirmed, ...] = ()


class History:
    """A provision's files in order, each after the `edition` files that it names."""

    def __init__(self, chain: list[Document], open_file: Opener) -> None:
        self.files: list[Document] = []
        for document in chain:
            if (reference := document.data.get("edition")) is not None:
                editions = ancestry(open_file(reference, document, False), open_file)
                known = [each.id for each in self.files]
                self.files += [
                    each
                    for each in editions
                    if each.id not in known and (each.changes_its_parent or not self._has(each))
                ]
            self.files.append(document)

    def _has(self, edition: Document) -> bool:
        return any(_same_edition(each, edition) for each in self.files)

    def after(self, document: Document) -> list[Document]:
        return self.files[self.files.index(document) + 1 :] if document in self.files else []

    def ruling(self, document: Document) -> list[Document]:
        """The files that have a say over what this one uses.

        An amendment gets the very file that it names: only those after it have a say.
        """
        if document.is_member or "edition" in document.data:
            return self.files
        return [document, *self.after(document)]


def carried(citation: Citation, history: History, users: Sequence[list[Document]]) -> Citation:
    """The citation in the latest edition that takes it over.

    `history` is that of the entry's own provision. `users` are the ruling files of each provision
    that uses it, from the inside out.
    """
    if citation.file.is_member:
        return citation
    with_clauses = [
        each for files in (history.files, *users) for each in files if "clauses" in each.data
    ]
    for edition, extends in _later_editions(citation.file, history, users):
        if _same_edition(edition, citation.file):
            continue
        tables = tuple(each for each in with_clauses if _same_edition(each, edition))
        numbers = _numbers(tables)
        doubts = tuple(
            Unconfirmed(tables[-1] if tables else edition, citation.file.source.short, clause)
            for clause in citation.clauses
            if clause not in numbers
        )
        citation = citation._replace(unconfirmed=citation.unconfirmed + doubts)
        # An edition with no `clauses` takes over all that it extends, and nothing that is used.
        takes_over = not doubts if tables else extends
        if not takes_over:
            break
        clauses = tuple(numbers.get(clause, clause) for clause in citation.clauses)
        citation = citation._replace(file=edition, clauses=clauses)
    return citation


def _later_editions(
    document: Document, history: History, users: Sequence[list[Document]]
) -> Iterator[tuple[Document, bool]]:
    """Each with whether it extends the document, rather than only using it."""
    latest = document
    for edition in _editions(history.after(document)):
        yield edition, True
        latest = edition
    for ruling in users:
        places = [index for index, each in enumerate(ruling) if _same_edition(each, latest)]
        for edition in _editions(ruling[places[-1] + 1 :] if places else []):
            yield edition, False
            latest = edition


def _editions(files: list[Document]) -> list[Document]:
    return [each for each in files if each.source.status in EDITION_STATUSES]


def _same_edition(first: Document, second: Document) -> bool:
    one, other = first.source, second.source
    return (one.document, one.short, one.edition) == (other.document, other.short, other.edition)


@lru_cache(maxsize=64)
def _numbers(tables: tuple[Document, ...]) -> dict[str, str]:
    """This edition's number for each of the parent's that it has confirmed or renumbered."""
    numbers = {clause: clause for clause in ("", *PRINCIPLES)}
    for table in (each.data["clauses"] for each in tables):
        numbers |= {str(clause): str(clause) for clause in table.get("confirm", ())}
        numbers |= {str(old): str(new) for old, new in table.get("renumber", {}).items()}
    return numbers
