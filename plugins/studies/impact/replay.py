"""Verifying a record of `impact`: every member is run again."""

from collections.abc import Sequence

from clausewise import InputError
from clausewise.plugin_api import Engine, Plan

from ..replay import ENTRIES, TEXT, TEXT_OR_NULL, Record, StudyReplay, list_of, object_of
from .grid import make_grid
from .result import ImpactQuestion
from .run import study_population
from .stored import MAX_STORED_CASES, read_case, read_table

_TEXTS = list_of(TEXT)
_PAIR = {"type": "array", "minItems": 2, "maxItems": 2}
_TABLE = object_of(
    cases=TEXT,
    numbers=_TEXTS,
    units=ENTRIES,
    defaults=_TEXTS,
    remarks=_TEXTS,
    accounts=list_of(_PAIR | {"prefixItems": [TEXT, list_of(_PAIR | _TEXTS)]}),
)


class ImpactReplay(StudyReplay):
    kind = "impact"
    premises = object_of(
        provisions=_PAIR,
        settings=list_of(object_of(entries=ENTRIES, from_file=_TEXTS)) | {"minItems": 1},
        table=_TABLE | {"type": ["object", "null"]},
        question=object_of(
            show=TEXT, family=TEXT_OR_NULL, sections=_TEXTS, vary=_TEXTS, options=_TEXTS
        ),
    )
    findings = ("n", "ratio", "verdicts", "regions", "causes", "reasons", "members")
    caveat = (
        f"{StudyReplay.caveat} Of a table, the record holds the cases that were made from it, so "
        "how it was read is not checked."
    )

    def __init__(self, engine: Engine, record: Record) -> None:
        super().__init__(engine, record)
        if isinstance(record.get("table"), dict) and record["table"].get("cases") is None:
            raise InputError(
                f"this cannot be verified: a record holds no table of over {MAX_STORED_CASES:,} "
                "cases. Run impact on the table again."
            )

    @property
    def provisions(self) -> list[Record]:
        return list(self.record["provisions"])

    def run(self, plans: Sequence[Plan], today: bool = False) -> Record:
        question = ImpactQuestion(*(self.record["question"][key] for key in ImpactQuestion._fields))
        settings = list(map(read_case, self.record["settings"]))
        if self.record["table"]:
            population = read_table(self.record["table"], settings)
        else:
            population = make_grid(
                self.engine, plans, settings[0], question.sections, question.vary
            )
        return study_population(self.engine, plans, population, question).to_dict()
