"""The model file: the true loads and the true strength, which no provision changes."""

from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any, NamedTuple

from clausewise import InputError
from clausewise.plugin_api import (
    CombinationSet,
    Engine,
    LoadCase,
    Place,
    Plan,
    did_you_mean,
    expand,
    place_of,
    quoted,
    read_quantity,
    read_yaml,
    validate,
    write_sum,
)

from .distributions import Factor

MAX_VARIABLES = 20
MAX_COV = 2.0
_SCHEMA = Path(__file__).with_name("model.schema.json")


class Load(NamedTuple):
    """`share` is its nominal size, in proportion to the others. A set of combinations takes it
    as the load `case`."""

    share: float
    factor: Factor
    case: LoadCase


class DesignSum(NamedTuple):
    """One combination of the nominal loads."""

    label: str
    factors: Mapping[str, float]


class Model(NamedTuple):
    """The true strength is the `step` of `strength`, times `error`. `data` is the file's own
    content, and `plans` has each provision that it names, by the name that it uses."""

    data: Any
    files: tuple[str, ...]
    plans: Mapping[str, Plan]
    acts_as: str
    loads: Mapping[str, Load]
    strength: Plan
    step: str
    error: Factor
    random: Mapping[str, Factor]

    def place(self, *keys: str) -> Place:
        node = self.data
        for key in keys:
            node = node[key]
        return place_of(node)

    def design_sums(self, plan: Plan) -> tuple[list[DesignSum], list[str]]:
        """The combinations on the provision's basis, and the cautions that go with them."""
        basis = basis_of(plan)
        given = self.data["combinations"].get(basis)
        if given is None:
            reason = f"{plan.label} takes {basis} loads, and there are no '{basis}' combinations."
            raise InputError(reason, self.place("combinations"))
        if not isinstance(given, str):
            return [self._design_sum(each) for each in given], []
        rules = CombinationSet(self.plans[given])
        if rules.plan.basis != basis:
            raise InputError(f"{given} gives {rules.plan.basis} loads.", place_of(given))
        cases = [load.case for load in self.loads.values()]
        expansion = expand(rules, cases, convert=self.data.get("convert") == "yes", under=plan)
        sums = [DesignSum(each.formula, each.factors) for each in expansion.combinations]
        return sums, expansion.cautions

    def _design_sum(self, terms: Any) -> DesignSum:
        for name in terms:
            if name not in self.loads:
                hint = did_you_mean(name, self.loads)
                raise InputError(f"{quoted(name)} is not one of the 'loads'.{hint}", name.place)
        factors = {str(name): _number(terms, name) for name in terms}
        return DesignSum(write_sum(factors.items()), factors)


def basis_of(plan: Plan) -> str:
    return "factored" if plan.basis == "either" else plan.basis


def read_model(engine: Engine, path: Path) -> Model:
    """`strength` may name a file of its own, as `calibrate` writes. A path is from its file."""
    data, files = read_yaml(path), [str(path)]
    named = data.get("strength")
    if isinstance(named, str) and named.lower().endswith((".yaml", ".yml")):
        files.append(str(path.parent / named))
        data["strength"] = read_yaml(files[-1])

    def plan_of(reference: str) -> Plan:
        is_path = reference.partition("@")[0].lower().endswith((".yaml", ".yml"))
        folder = Path(place_of(reference).file).parent
        return engine.plan(folder / reference if is_path else reference)

    return parse_model(data, plan_of, tuple(files))


def parse_model(data: Any, plan_of: Callable[[str], Plan], files: tuple[str, ...] = ()) -> Model:
    validate(data, "model", schema=_SCHEMA, refusal=InputError)
    strength, random = data["strength"], data.get("random", {})
    if len(data["loads"]) + len(random) >= MAX_VARIABLES:
        raise InputError(f"a model may have {MAX_VARIABLES} variables at most.", data.place)
    sets = [each for each in data["combinations"].values() if isinstance(each, str)]
    plans = {}
    for reference in (strength["provision"], *sets):
        try:
            plans[str(reference)] = plan_of(reference)
        except InputError as error:
            raise InputError(error.reason, error.place or place_of(reference)) from None
    loads = {str(name): _load(name, entry) for name, entry in data["loads"].items()}
    if not any(load.share for load in loads.values()):
        raise InputError("every load's share is zero.", data["loads"].place)
    return Model(
        data=data,
        files=files,
        plans=plans,
        acts_as=str(data["acts_as"]),
        loads=loads,
        strength=plans[strength["provision"]],
        step=str(strength["step"]),
        error=_factor(strength),
        random={str(name): _factor(entry) for name, entry in random.items()},
    )


def _load(name: Any, entry: Any) -> Load:
    case = LoadCase(str(name), str(entry.get("type", name)), str(entry.get("level", "")))
    return Load(_number(entry, "share"), _factor(entry), case._replace(place=name.place))


def _factor(entry: Any) -> Factor:
    bias, cov = _number(entry, "bias"), _number(entry, "cov")
    if not bias:
        raise InputError("'bias' is the mean over the nominal value, so not 0.", entry.place)
    if cov > MAX_COV or 0 < cov < 1e-4:
        reason = f"'cov' is 0, or from 0.0001 to {MAX_COV:g}. Write 10% as 0.10."
        raise InputError(reason, entry["cov"].place)
    return Factor(str(entry["distribution"]), bias, cov, str(entry.get("source", "")))


def _number(entry: Any, key: str) -> float:
    text = entry[key]
    try:
        if "," in text:
            raise InputError("write decimals with a point.")
        value = read_quantity(text).value
        if value < 0:
            raise InputError("it cannot be negative.")
    except InputError as error:
        raise InputError(f"{quoted(key)}: {error.reason}", text.place) from None
    return value
