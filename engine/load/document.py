"""One provision or member file, read and checked on its own."""

from functools import cached_property
from typing import NamedTuple

from clausewise.errors import ProvisionError
from clausewise.load.schema import validate
from clausewise.load.yamltree import Mapping, parse_yaml

MEMBERS = "members/"
EXAMPLES_SUFFIX = ".examples.yaml"


class Source(NamedTuple):
    """The document that a provision transcribes."""

    document: str
    short: str
    status: str
    evidence: str
    year: str = ""
    edition: str = ""


class Document:
    """`id` names the file in traces and records; `file` names it in error messages.

    It is not `on_disk` if its text came from a record or an editor.
    """

    def __init__(
        self, id: str, file: str, text: str, is_member: bool = False, on_disk: bool = False
    ) -> None:
        self.on_disk = on_disk
        self.id = id
        self.file = file
        self.text = text
        self.is_member = is_member
        self.data: Mapping = parse_yaml(text, file, ProvisionError)
        validate(self.data, "member" if is_member else "provision")
        is_edition_file = self.abstract and not self.has_rules
        is_complete = is_member or is_edition_file or "extends" in self.data
        needs_no_steps = "load_types" in self.data or (self.abstract and "limits" in self.data)
        needed = ("basis",) if needs_no_steps else ("basis", "steps")
        for key in () if is_complete else needed:
            if key not in self.data:
                raise ProvisionError(f"the file needs '{key}'.", self.data.place)

    @property
    def title(self) -> str:
        return str(self.data.get("title", self.id))

    @property
    def abstract(self) -> bool:
        return is_yes(self.data.get("abstract", "no"))

    @property
    def has_rules(self) -> bool:
        """An `edition` file has none."""
        return bool(self.data.keys() & {"basis", "inputs", "steps", "limits", "checks", "replace"})

    @property
    def changes_its_parent(self) -> bool:
        return "swap" in self.data or "clauses" in self.data

    @property
    def sha256(self) -> str:
        import hashlib

        return hashlib.sha256(self.text.encode()).hexdigest()

    @cached_property
    def source(self) -> Source:
        fields = {str(key): str(value) for key, value in self.data.get("source", {}).items()}
        fields = {"document": "", "status": "", "evidence": "derived"} | fields
        return Source(**{"short": fields["document"]} | fields)


def is_yes(flag: str) -> bool:
    return flag.lower() in ("yes", "true")
