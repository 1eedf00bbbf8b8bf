"""One thing that `lint` has to say."""

from typing import Any, NamedTuple

from clausewise.errors import Place

Witness = dict[str, str]


class Finding(NamedTuple):
    """`witness` is a case that shows it under `provision`; for a jump, `beside` is the far side."""

    kind: str
    name: str
    place: Place
    message: str
    provision: str
    witness: Witness | None = None
    beside: Witness | None = None

    def to_dict(self) -> dict[str, Any]:
        fields = self._asdict()
        del fields["place"]
        return fields | self.place._asdict()
