"""Following `extends` from a provision, a member kind or an edition file to its first ancestor."""

from collections.abc import Callable
from copy import copy

from clausewise.errors import ProvisionError
from clausewise.load.document import Document
from clausewise.load.yamltree import Text

MAX_EXTENDS = 16

# Opens a reference that stands in a file, as a provision or, with True, as a member kind.
Opener = Callable[[Text, Document, bool], Document]


def ancestry(document: Document, open_file: Opener) -> list[Document]:
    """The files that a document extends, the earliest first, and then itself."""
    chain = [document]
    while (reference := chain[0].data.get("extends")) is not None:
        parent = open_file(reference, chain[0], document.is_member)
        if parent.id in [each.id for each in chain]:
            circle = " -> ".join(each.id for each in [*reversed(chain), parent])
            raise ProvisionError(f"'extends' makes a cycle: {circle}.", reference.place)
        if len(chain) > MAX_EXTENDS:
            raise ProvisionError(
                f"'extends' goes deeper than the limit of {MAX_EXTENDS} files.", reference.place
            )
        chain.insert(0, parent)
    return chain


def member_kinds(chain: list[Document], open_file: Opener) -> list[Document]:
    """The ancestry of a provision's member kind. A child may narrow its parent's kind."""
    kinds: list[Document] = []
    for document in chain:
        if (reference := document.data.get("member")) is None:
            continue
        named = ancestry(open_file(reference, document, True), open_file)
        if kinds and kinds[-1].id not in [each.id for each in named]:
            raise ProvisionError(
                f"the parent is for {kinds[-1].id}, and a child can change that only to a kind "
                "that extends it.",
                reference.place,
            )
        kinds = named
    return kinds


def whole_kind(kinds: list[Document]) -> Document | None:
    """The last kind, with the `results`, `section`, `sketch` and `stations` that it inherits."""
    if len(kinds) < 2:
        return kinds[0] if kinds else None
    whole = copy(kinds[-1])
    whole.data = copy(whole.data)
    for parent in reversed(kinds[:-1]):
        for key in ("section", "sketch", "stations"):
            if key in parent.data:
                whole.data.setdefault(key, parent.data[key])
        whole.data["results"] = parent.data.get("results", {}) | whole.data.get("results", {})
    return whole
