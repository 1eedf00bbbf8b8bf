"""The provisions that a load case names under `by`, and running them."""

from collections.abc import Mapping, Sequence
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from clausewise import InputError, Result, Status
from clausewise.plugin_api import CombinationSet, Engine, Plan, did_you_mean, is_set, quoted

from ..fields import Fields

# The member kinds of the provisions that make loads.
WIRE, WIND = "members/wire", "members/wind-item"
# A document's name stands for those of these files that it has.
_IN_A_DOCUMENT = ("wire", "structure-wind", "wind", "strength")
_MAX_NAMED = 10


class Rules(NamedTuple):
    """With `combinations`, the wind is unfactored. Without, the provisions factor every load."""

    wind: Plan
    wire: Plan | None
    combinations: CombinationSet | None

    @property
    def plans(self) -> list[Plan]:
        plans = self.wire, self.wind, self.combinations and self.combinations.plan
        return [plan for plan in plans if plan]

    @property
    def shared_inputs(self) -> set[str]:
        """What a load case or the site may give, for everything on the pole."""
        return {key for plan in self.plans for key in site_inputs(plan)}


@lru_cache(maxsize=64)
def _inputs(plan: Plan) -> dict[str, bool]:
    """Each input's key, and whether the member kind declares it."""
    kind = plan.member.id if plan.member else ""
    return {node.key: node.about.file == kind for node in plan.inputs.values() if node.key}


def inputs_of(plan: Plan) -> set[str]:
    """Those that a file may give. The rest say where a thing is, and the pole supplies them."""
    return _inputs(plan).keys() - {"height", "z", "item", "is_shaft", "wind_toward"}


def weather_inputs(wind: Plan) -> set[str]:
    """The inputs of a wind provision that do not describe the thing in the wind."""
    return {key for key, is_of_kind in _inputs(wind).items() if not is_of_kind}


def site_inputs(plan: Plan) -> set[str]:
    """Those that may be given once, for everything on the pole."""
    if is_set(plan):
        return set()
    return inputs_of(plan) if _purpose(plan) == WIRE else weather_inputs(plan)


class RuleFinder:
    """`found` has the plans behind each name that was looked up.

    One that is made with the plans of a record looks up nothing, so it reads no file.
    """

    def __init__(
        self, engine: Engine, folder: Path, recorded: Mapping[str, Sequence[Plan]] | None = None
    ) -> None:
        self._engine, self._folder, self._is_recorded = engine, folder, recorded is not None
        self.found = dict(recorded or {})

    def rules_of(self, case: Fields) -> Rules:
        """For each purpose, the first provision that `by` names."""
        is_list = isinstance(case.node["by"], list)
        names = case.items("by", _MAX_NAMED) if is_list else [case.node["by"]]
        if not all(name and isinstance(name, str) for name in names):
            raise case.error("by", "needs a document or a provision, or a list of them.")
        first: dict[str, Plan] = {}
        try:
            for plan in (plan for name in names for plan in self._plans(str(name))):
                first.setdefault(_purpose(plan), plan)
        except InputError as error:
            raise case.error("by", str(error)) from None
        if WIND not in first:
            raise case.error("by", "names no provision for the wind on the pole.")
        combinations = CombinationSet(first["set"]) if "set" in first else None
        return Rules(first[WIND], first.get(WIRE), combinations)

    def _plans(self, name: str) -> Sequence[Plan]:
        if name not in self.found:
            if self._is_recorded:
                raise InputError(f"the record does not hold {quoted(name)}.")
            self.found[name] = self._look_up(name)
        return self.found[name]

    def _look_up(self, name: str) -> list[Plan]:
        engine, (reference, mark, pins) = self._engine, name.partition("@")
        if reference.lower().endswith((".yaml", ".yml")):
            return [engine.plan(f"{self._folder / reference}{mark}{pins}")]
        if "/" in reference or engine.library.has(reference):
            return [engine.plan(name)]
        ids = [id for file in _IN_A_DOCUMENT if engine.library.has(id := f"{reference}/{file}")]
        if not ids:
            files = (id.partition("/") for id in engine.library.ids())
            documents = {document for document, _, file in files if file in _IN_A_DOCUMENT}
            hint = did_you_mean(reference, documents)
            raise InputError(f"no document {quoted(reference)} has rules for loads.{hint}")
        return [engine.plan(id if is_set(engine.plan(id)) else id + mark + pins) for id in ids]


def _purpose(plan: Plan) -> str:
    if is_set(plan):
        return "set"
    if plan.member and plan.member.id in (WIRE, WIND):
        return plan.member.id
    raise InputError(
        f"{plan.id} makes no loads on a pole. It must be a provision for a wire or a wind-item, "
        "or a set of combinations."
    )


# The poles of a fleet, and the trials of a search, share most of their loads.
@lru_cache(maxsize=512)
def _check(engine: Engine, plan: Plan, given: tuple[tuple[str, str], ...]) -> Result:
    return engine.check(plan, dict(given))


def evaluate(engine: Engine, plan: Plan, given: Mapping[str, str], what: str, at: Fields) -> Result:
    """Run a provision on `what`. With no loads to give, it stops the run and names the place."""
    try:
        result = _check(engine, plan, tuple(given.items()))
    except InputError as error:
        raise InputError(f"{what}: {error.reason}", error.place or at.place) from None
    if result.status != Status.COMPUTED:
        reasons = [result.view().remark(r) for r in result.trace.remarks if r.kind == "reason"]
        raise InputError(f"{plan.label} gives no load for {what}. {' '.join(reasons)}", at.place)
    return result
