"""A set of load combinations: a provision whose inputs are its options, and steps its factors."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from clausewise.combinations.sums import Sum, read_formula, sums_of
from clausewise.errors import InputError, Place, ProvisionError, did_you_mean, listed, quoted
from clausewise.expr.printer import format_expression
from clausewise.expr.tree import Expr, names_in
from clausewise.expr.types import NUMBER, infer
from clausewise.link.builders import blamed_on
from clausewise.link.plan import About, Branch, Node, Plan, Step
from clausewise.link.schedule import scheduled
from clausewise.load.case import BASES, Case
from clausewise.load.document import Document
from clausewise.load.yamltree import Text
from clausewise.result.status import Status
from clausewise.run.single import run_plans

# The type of load that is never absent.
DEAD = "D"
# Editions define these at different levels, so neither a set nor a load case may leave it unsaid.
LEVELLED = ("W", "S", "E")
LEVELS = ("service", "strength")
DROPPED = "none"


class LoadType(NamedTuple):
    """`ratio` is strength over service, where the set can convert a load to its `level`.

    One that `equals` a sum of others, as Ev does, has no load cases. It acts only `with_type`.
    """

    name: str
    place: Place
    title: str
    level: str
    ratio: Expr | None
    caution: str
    equals: Sum | None
    with_type: str

    @property
    def details(self) -> tuple[str, ...]:
        """What the set says of it, in words."""
        details = []
        if self.level:
            details.append(f"at {self.level} level")
        if self.ratio:
            details.append(f"strength over service is {format_expression(self.ratio)}")
        if self.equals:
            terms = (f"{format_expression(factor)}*{load}" for load, factor in self.equals.items())
            details.append(f"equals {' + '.join(terms)} while {self.with_type} acts")
        return tuple(details)


class Rule(NamedTuple):
    """One numbered line of a code. `sums` has each of its alternatives written out."""

    number: str
    formula: str
    sums: list[Sum]
    clause: str
    document: Document
    place: Place


class Increase(NamedTuple):
    """Strengths are `factor` times as high while a load of one of the `types` acts.

    It holds only under the provisions of the `documents`, and amendments of them.
    """

    factor: Expr
    types: tuple[str, ...]
    documents: tuple[str, ...]
    clause: str
    note: str

    @property
    def summary(self) -> str:
        return (
            f"Under {listed(self.documents)}, strengths rise by {format_expression(self.factor)} "
            f"while {listed(self.types, 'or')} acts, so every load there is divided by that."
        )

    def holds_under(self, plan: Plan) -> bool:
        editions = [each for each in plan.lineage if each.source.status != "amendment"]
        return bool(editions) and editions[-1].id.partition("/")[0] in self.documents


class Factors(NamedTuple):
    """The values of some formulas under a set's options, and what must be read with them."""

    values: dict[Expr, float]
    cautions: list[str]

    def of(self, terms: Sum) -> dict[str, float]:
        return {load: self.values[factor] for load, factor in terms.items()}


def is_set(plan: Plan) -> bool:
    return any("combinations" in document.data for document in plan.lineage)


class CombinationSet:
    """A file's `load_types` and `combinations` are laid over those of the file that it extends."""

    def __init__(self, plan: Plan) -> None:
        if not is_set(plan):
            raise InputError(
                f"{plan.label} is not a set of load combinations. 'clausewise list' shows the sets."
            )
        if plan.basis not in BASES:
            reason = f"the basis of a set of combinations is {listed(BASES, 'or')}."
            raise ProvisionError(reason, plan.document.data.place_of("basis"))
        self.plan = plan
        declared = self._declared_types()
        self.types = {str(name): self._load_type(name, declared) for name in declared}
        self.rules = self._rules()
        self.increase = self._increase()

    @property
    def case_types(self) -> list[str]:
        """The types that a load case may have."""
        return [name for name, each in self.types.items() if each.equals is None]

    def formulas(self) -> Iterator[Expr]:
        """Every factor in the file."""
        for rule in self.rules:
            yield from (factor for terms in rule.sums for factor in terms.values())
        for load_type in self.types.values():
            yield from (load_type.equals or {}).values()
            yield from filter(None, [load_type.ratio])
        if self.increase:
            yield self.increase.factor

    def factors(self, formulas: Iterable[Expr], options: Case) -> Factors:
        """Only the options that these formulas read are asked for, or bring their cautions."""
        about = About(self.plan.id, Place(self.plan.document.file))
        names = {formula: f"factor {n}" for n, formula in enumerate(dict.fromkeys(formulas), 1)}
        nodes: dict[str, Node] = {
            name: node._replace(eager=False) if isinstance(node, Step) else node
            for name, node in self.plan.nodes.items()
        }
        for formula, name in names.items():
            nodes[name] = Step(name, about, None, None, (Branch(None, formula),), type=NUMBER)
        (result,) = run_plans([scheduled(replace(self.plan, nodes=nodes))], options)
        view = result.view()
        said = [(each.kind, view.remark(each)) for each in result.trace.remarks]
        if result.status not in (Status.COMPUTED, Status.PASS):
            reasons = " ".join(text for kind, text in said if kind == "reason")
            raise InputError(f"{self.plan.label} has no factors for these options. {reasons}")
        values = {formula: float(result.value(name)) for formula, name in names.items()}
        return Factors(values, [text for kind, text in said if kind == "caution"])

    def _declared_types(self) -> dict[Text, dict[str, Any]]:
        declared: dict[Text, dict[str, Any]] = {}
        for document in self.plan.lineage:
            for name, data in document.data.get("load_types", {}).items():
                keys = {"title": data} if isinstance(data, str) else data
                declared[name] = declared.get(name, {}) | keys
        if not declared:
            raise ProvisionError("the file needs 'load_types'.", self.plan.document.data.place)
        return declared

    def _load_type(self, name: Text, declared: Mapping[Text, dict[str, Any]]) -> LoadType:
        data = declared[name]
        if name in self.plan.nodes:
            raise ProvisionError(f"{quoted(name)} is an input or a step too.", name.place)
        if name in LEVELLED and "level" not in data:
            reason = f"{quoted(name)} needs a 'level': {listed(LEVELS, 'or')}."
            raise ProvisionError(reason, name.place)
        plain = [each for each in declared if "equals" not in declared[each]]
        equals = None
        if "equals" in data:
            equals, *others = self._sums(data["equals"], plain)
            if others or "with" not in data:
                reason = "a load that 'equals' others has no alternatives, and needs 'with'."
                raise ProvisionError(reason, data["equals"].place)
            _require_types([data["with"]], plain)
        ratio = data.get("strength_over_service")
        return LoadType(
            name=str(name),
            place=name.place,
            title=str(data.get("title", "")),
            level=str(data.get("level", "")),
            ratio=self._factor(ratio) if ratio else None,
            caution=str(data.get("caution", "")),
            equals=equals,
            with_type=str(data.get("with", "")),
        )

    def _rules(self) -> list[Rule]:
        rules: dict[str, Rule] = {}
        for document in self.plan.lineage:
            for number, data in document.data.get("combinations", {}).items():
                keys: Mapping[str, Text] = {"sum": data} if isinstance(data, Text) else data
                if keys["sum"] != DROPPED:
                    sums, clause = self._sums(keys["sum"], self.types), str(keys.get("clause", ""))
                    formula = str(keys["sum"])
                    rules[number] = Rule(str(number), formula, sums, clause, document, number.place)
                elif rules.pop(number, None) is None:
                    reason = f"there is no combination {quoted(number)} to drop."
                    raise ProvisionError(reason + did_you_mean(number, rules), number.place)
        if not rules:
            raise ProvisionError("no combination is left.", self.plan.document.data.place)
        return list(rules.values())

    def _increase(self) -> Increase | None:
        given = [each.data["increase"] for each in self.plan.lineage if "increase" in each.data]
        if not given or given[-1] == DROPPED:
            return None
        data = given[-1]
        if isinstance(data, Text):
            raise ProvisionError(f"'increase' is '{DROPPED}', or has keys.", data.place)
        _require_types(data["with"], self.case_types)
        return Increase(
            factor=self._factor(data["factor"]),
            types=tuple(map(str, data["with"])),
            documents=tuple(map(str, data["documents"])),
            clause=str(data.get("clause", "")),
            note=str(data.get("note", "")),
        )

    def _sums(self, text: Text, loads: Iterable[str]) -> list[Sum]:
        loads = list(loads)
        with blamed_on(text.place):
            formula = read_formula(text)
            self._require_known(formula, loads)
            sums = sums_of(formula, loads)
            for factor in {factor for terms in sums for factor in terms.values()}:
                self._require_number(factor)
        return sums

    def _factor(self, text: Text) -> Expr:
        with blamed_on(text.place):
            factor = read_formula(text)
            self._require_known(factor, [])
            self._require_number(factor)
        return factor

    def _require_known(self, formula: Expr, loads: list[str]) -> None:
        known = [*loads, *self.plan.nodes]
        for name in names_in(formula):
            if name not in known:
                hint = did_you_mean(name, known)
                raise ProvisionError(f"{quoted(name)} is no load type, input or step.{hint}")

    def _require_number(self, factor: Expr) -> None:
        found = infer(factor, self.plan.type_of)
        if not NUMBER.accepts(found):
            raise ProvisionError(f"a factor is a plain number, not {found.describe()}.")


def _require_types(names: Iterable[Text], known: Iterable[str]) -> None:
    for name in names:
        if name not in known:
            raise ProvisionError(f"{quoted(name)} is not one of the 'load_types'.", name.place)
