"""Verifying a record of `impact`: every member is run again."""

from collections.abc import Sequence

from clausewise.plugin_api import Plan

from ..replay import ENTRIES, TEXT, TEXT_OR_NULL, Record, StudyReplay, list_of, object_of
from .grid import make_grid
from .result import Question
from .run import study_population
from .stored import read_case, read_table

_TEXTS = list_of(TEXT)
_PAIR = {"type": "array", "minItems": 2, "maxItems": 2}
_TABLE = object_of(
    cases=TEXT_OR_NULL,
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

    @property
    def provisions(self) -> list[Record]:
        return list(self.record["provisions"])

    def run(self, plans: Sequence[Plan], today: bool = False) -> Record:
        question = Question(*(self.record["question"][key] for key in Question._fields))
        settings = list(map(read_case, self.record["settings"]))
        if self.record["table"]:
            population = read_table(self.record["table"], settings)
        else:
            population = make_grid(
                self.engine, plans, settings[0], question.sections, question.vary
            )
        return study_population(self.engine, plans, population, question).to_dict()
