"""Verifying a record of `reliability`: the study is run again, with the same random numbers."""

import json
from collections.abc import Sequence

from clausewise import InputError
from clausewise.plugin_api import Case, Plan, parse_yaml, quoted

from ..replay import ENTRIES, TEXT_OR_NULL, Record, StudyReplay, object_of
from .model import parse_model
from .result import ReliabilityQuestion
from .run import assess_plans


class ReliabilityReplay(StudyReplay):
    kind = "reliability"
    premises = object_of(
        case=ENTRIES,
        model={"type": "object"},
        provisions={"type": "array", "minItems": 1},
        model_provisions={"type": "object"},
        question=object_of(
            vary=TEXT_OR_NULL,
            x=TEXT_OR_NULL,
            target={"type": ["number", "null"]},
            solve=TEXT_OR_NULL,
        ),
    )
    findings = ("results", "solved", "notes")

    @property
    def provisions(self) -> list[Record]:
        return [*self.record["provisions"], *self.record["model_provisions"].values()]

    def run(self, plans: Sequence[Plan], today: bool = False) -> Record:
        count = len(self.record["provisions"])
        named = dict(zip(self.record["model_provisions"], plans[count:], strict=True))

        def plan_of(reference: str) -> Plan:
            if reference not in named:
                raise InputError(f"the record does not hold {quoted(reference)}.")
            return named[reference]

        # JSON is YAML too, so the model is checked just as its file was.
        text = json.dumps(self.record["model"], ensure_ascii=False)
        model = parse_model(parse_yaml(text, "the record's model", InputError), plan_of)
        question = ReliabilityQuestion(
            *(self.record["question"][key] for key in ReliabilityQuestion._fields)
        )
        case = Case(self.record["case"], {})
        return assess_plans(self.engine, plans[:count], model, case, question).to_dict()
