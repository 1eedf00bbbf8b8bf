"""What `impact` found, and its record."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from clausewise.plugin_api import (
    RECORD_FORMAT,
    Diff,
    Measure,
    Reportable,
    Unit,
    provision_record,
    quantity_record,
)

from .affected import Affected
from .causes import Causes
from .members import Effect, Members, Reason
from .regions import Region, Regions
from .running import Floats, Rows, RowVerdicts
from .stored import case_record, table_record

_QUANTILES = {"min": 0.0, "p5": 0.05, "median": 0.5, "p95": 0.95, "max": 1.0}


class ImpactQuestion(NamedTuple):
    """The command's options. `sections` are those of the `family`, as the catalogs had them, and
    `options` the words by which a command finds the same provisions and catalogs."""

    show: str
    family: str | None = None
    sections: Sequence[str] = ()
    vary: Sequence[str] = ()
    options: Sequence[str] = ()


@dataclass(frozen=True, repr=False)
class Impact(Reportable):
    """`region_causes` has an entry for each region, and `cautions` for each provision."""

    question: ImpactQuestion
    shown: Measure
    typed_units: Sequence[Unit]
    members: Members
    diff: Diff
    regions: Regions
    region_causes: Sequence[Causes]
    causes: Causes
    reasons: Sequence[Reason]
    affected: Sequence[Affected]
    notes: Sequence[str]
    cautions: Sequence[Sequence[str]]

    kind = "impact"

    def tally(self, among: Rows | None = None) -> dict[str, Any]:
        """The counts and the spread of the ratio, for all members or for some."""
        members = self.members
        chosen = slice(None) if among is None else among
        effects = np.bincount(members.effect[chosen], minlength=len(Effect)).tolist()
        ratios = members.ratio[chosen]
        ratios = ratios[~np.isnan(ratios)]
        return {
            "n": sum(effects),
            "compared": len(ratios),
            "changed": sum(effects[effect] for effect in Effect if effect.is_change),
            "unchecked": effects[Effect.UNCHECKED],
            "ratio": _spread(ratios),
            "verdicts": {
                "pass_to_fail": int(members.pass_to_fail[chosen].sum()),
                "fail_to_pass": int(members.fail_to_pass[chosen].sum()),
                "scope_changed": effects[Effect.LEAVES_SCOPE] + effects[Effect.ENTERS_SCOPE],
            },
            "fail_under_both": int(members.fail_under_both[chosen].sum()),
            "effects": {effect.key: effects[effect] for effect in Effect},
        }

    def to_dict(self) -> dict[str, Any]:
        runner, question = self.members.runner, self.question
        population, (old, new) = runner.population, runner.plans
        return {
            "format": RECORD_FORMAT,
            "kind": self.kind,
            "old": old.label,
            "new": new.label,
            "show": self.shown.to_dict(),
            **self.tally(),
            "regions": list(map(self._region, self.regions.found, self.region_causes)),
            "exact": self.regions.exact,
            "causes": [each._asdict() for each in self.causes.found],
            "causes_sampled": self.causes.sampled,
            "reasons": list(map(self._reason, self.reasons)),
            "members": list(map(self._affected, self.affected)),
            "notes": list(self.notes),
            "cautions": [list(each) for each in self.cautions],
            "reading": [account.to_dict() for account in population.accounts],
            "question": {
                key: list(value) if isinstance(value, list | tuple) else value
                for key, value in question._asdict().items()
            },
            "settings": list(map(case_record, population.settings)),
            "table": table_record(population) if population.has_names else None,
            "provisions": [provision_record(plan) for plan in runner.plans],
            "versions": dict(runner.engine.registry.versions()),
        }

    def _region(self, region: Region, causes: Causes) -> dict[str, Any]:
        tally = self.tally(region.members)
        return {
            "when": region.when,
            **{key: tally[key] for key in ("n", "changed")},
            **tally["ratio"],
            **tally["verdicts"],
            "cause": causes.found[0].name if causes.found else None,
        }

    def _reason(self, reason: Reason) -> dict[str, Any]:
        return {
            "effect": reason.effect.key,
            "provision": reason.provision,
            "message": reason.text,
            "n": reason.members,
            "example": self.members.name(reason.example),
        }

    def _affected(self, affected: Affected) -> dict[str, Any]:
        members, member = self.members, affected.member

        def side(verdicts: RowVerdicts) -> dict[str, Any]:
            value = _known(verdicts.value[member])
            return {
                "status": str(verdicts.status(member)),
                "utilization": _known(verdicts.utilization[member]),
                "shown": None if value is None else quantity_record(value, self.shown.unit),
            }

        return {
            "member": members.name(member),
            "why": affected.why,
            "ratio": _known(members.ratio[member]),
            "old": side(members.old),
            "new": side(members.new),
            "commands": affected.commands,
        }


def _spread(ratios: Floats) -> dict[str, float | None]:
    if not len(ratios):
        return dict.fromkeys(_QUANTILES)
    found = np.quantile(ratios, list(_QUANTILES.values())).tolist()
    return dict(zip(_QUANTILES, found, strict=True))


def _known(value: float) -> float | None:
    return None if np.isnan(value) else float(value)
