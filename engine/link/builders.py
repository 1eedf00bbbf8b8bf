"""One definition in a file, made into an input, step, limit or check of the plan."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Protocol

from clausewise.errors import ClausewiseError, Place, ProvisionError, listed, quoted
from clausewise.expr.tree import Apply, Compare, Expr, Literal, Value
from clausewise.expr.types import TRUTH, Type, choice_of, number_in
from clausewise.link.plan import About, Bound, Branch, Check, Equation, Input, Limit, Step
from clausewise.link.values import TRUTHS, read_value
from clausewise.load.document import is_yes
from clausewise.load.yamltree import QUOTING_HINT, Mapping, Text
from clausewise.units.quantity import read_quantity
from clausewise.units.table import NO_UNIT, Unit, read_unit

FORMS = ("expr", "cases", "table", "solve", "use")
_BELONGS_WITH = {"between": "solve"} | dict.fromkeys(("with", "pass", "checks", "labels"), "use")


class Reader(Protocol):
    """Turns a formula's text into a tree with its names resolved."""

    def __call__(self, text: Text) -> Expr: ...


@contextmanager
def blamed_on(place: Place, subject: str = "") -> Iterator[None]:
    """Give a place in a provision file to an error that has none."""
    try:
        yield
    except ClausewiseError as error:
        if error.place:
            raise
        reason = f"{subject}: {error.reason}" if subject else error.reason
        raise ProvisionError(reason, place, name=error.name) from None


def unit_of(data: Mapping, fallback: Unit = NO_UNIT) -> Unit:
    if "unit" not in data:
        return fallback
    with blamed_on(data["unit"].place):
        return read_unit(str(data["unit"]))


def form_of(key: Text, data: Mapping) -> str:
    """Which of the five kinds of step this is."""
    forms = [form for form in FORMS if form in data]
    if len(forms) != 1:
        found = f"; it has {listed(forms)}" if forms else ""
        raise ProvisionError(
            f"the step '{key}' needs exactly one of {listed(FORMS, 'or')}{found}.", key.place
        )
    for extra, owner in _BELONGS_WITH.items():
        if extra in data and forms != [owner]:
            raise ProvisionError(f"'{extra}' belongs with '{owner}'.", data.place_of(extra))
    if "no_capacity" in data and "columns" in data.get("table", {}):
        raise ProvisionError("'no_capacity' is for a single value.", data.place_of("no_capacity"))
    for extra in ("unit", "empirical", "no_capacity") if forms == ["use"] else ():
        if extra in data:
            raise ProvisionError(f"a 'use' step cannot have '{extra}'.", data.place_of(extra))
    return forms[0]


def branch_count(data: Mapping) -> int:
    """The branches as they are written: a table has one for each cell."""
    if "table" in data:
        rows = data["table"]["rows"].values()
        return sum(len(row) if isinstance(row, Mapping) else 1 for row in rows)
    return 1 if "expr" in data else len(data.get("cases", ()))


def passed_inputs(data: Mapping) -> Mapping:
    """The formula for each input of a `use` step. `pass: [x]` is short for `with: {x: x}`."""
    passed = Mapping({name: name for name in data.get("pass", ())})
    passed.place = data.place
    for name, formula in data.get("with", {}).items():
        if name in passed:
            raise ProvisionError(f"{quoted(name)} is under both 'pass' and 'with'.", name.place)
        passed[name] = formula
    return passed


def build_input(name: str, about: About, key: str | None, data: Mapping, read: Reader) -> Input:
    unit = unit_of(data)
    kind, choices = _input_type(data, unit)
    load = is_yes(data.get("load", "no"))
    for numeric in ("unit", "above", "min", "max", *(["load"] if load else [])):
        if numeric in data and kind.kind != "number":
            raise ProvisionError(
                f"{kind.describe()} cannot have '{numeric}'.", data.place_of(numeric)
            )
    bounds = tuple(
        _bound(relation, data[word], unit)
        for word, relation in (("above", ">"), ("min", ">="), ("max", "<="))
        if word in data
    )
    caution = str(data.get("caution", ""))
    node = Input(name, about, key, kind, unit, choices, bounds, load, caution, None)
    if "default" in data:
        return node._replace(formula=value_for(node, data["default"], read))
    return node._replace(formula=Literal(0.0)) if load else node


def value_for(node: Input, text: Text, read: Reader) -> Expr:
    """A default or a `with`: a formula, or a bare word for a choice or a truth."""
    if node.type.kind == "number" or not re.fullmatch(r"[\w -]*", text):
        return read(text)
    with blamed_on(text.place, node.name):
        if text in node.type.words or (node.type == TRUTH and text.lower() in TRUTHS):
            return Literal(read_value(node, str(text)).value)
        try:
            return read(text)
        except ProvisionError:
            return Literal(read_value(node, str(text)).value)


def _input_type(data: Mapping, unit: Unit) -> tuple[Type, tuple[Value, ...]]:
    words = [str(word) for word in data.get("choices", ())]
    if data.get("type") == "boolean":
        if words:
            raise ProvisionError("a boolean cannot have 'choices'.", data.place_of("choices"))
        return TRUTH, ()
    # A leading zero makes a label, such as grade 010.
    if not any(re.match(r"0\d", word) for word in words):
        try:
            numbers = tuple(read_quantity(word, unit, unit).value for word in words)
            return number_in(unit.dimension), numbers
        except ClausewiseError:
            pass
    return choice_of(words), tuple(words)


def _bound(relation: str, text: Text, unit: Unit) -> Bound:
    with blamed_on(text.place):
        value, typed = read_quantity(str(text), unit, unit)
    bare = re.fullmatch(r"[-+.\deE]+", text) and value
    return Bound(relation, value, f"{text} {typed.text}".strip() if bare else str(text))


def build_formulas(step: Step, data: Mapping, read: Reader) -> Step:
    """The step with its branches or its equation."""
    if step.form == "expr":
        return step._replace(branches=(Branch(None, read(data["expr"])),))
    if step.form == "cases":
        last = data["cases"][-1]
        return step._replace(branches=tuple(_branch(b, b is last, read) for b in data["cases"]))
    equation, bracket = read(data["solve"]), data.get("between")
    if not isinstance(equation, Compare) or equation.relations != ("==",):
        raise ProvisionError("'solve' takes an equation: LEFT == RIGHT.", data["solve"].place)
    if bracket is None or len(bracket) != 2:
        hint = f" {QUOTING_HINT}" if bracket else ""
        place = (bracket or data["solve"]).place
        raise ProvisionError(f"'solve' needs 'between: [LOW, HIGH]'.{hint}", place)
    left, right = equation.terms
    return step._replace(equation=Equation(left, right, read(bracket[0]), read(bracket[1])))


def _branch(data: Mapping, is_last: bool, read: Reader) -> Branch:
    keys = {key for key in ("when", "expr", "otherwise") if key in data}
    if keys == {"otherwise"} and is_last:
        when, expr = None, read(data["otherwise"])
    elif keys == {"when", "expr"}:
        when, expr = read(data["when"]), read(data["expr"])
    else:
        raise ProvisionError(
            "a branch needs 'when' and 'expr'; only the last may have 'otherwise' in their place.",
            data.place,
        )
    return Branch(when, expr, *(str(data.get(key, "")) for key in ("clause", "note", "evidence")))


def build_limit(
    name: str, about: About, gate: Expr | None, when: Expr | None, data: Mapping, read: Reader
) -> Limit:
    message = str(data.get("message", "")) or f"The limit {quoted(name)} is broken."
    return Limit(name, about, gate, when, read(data["require"]), str(data["otherwise"]), message)


def capacity_limit(
    name: str, about: About, gate: Expr | None, when: Expr | None, capacity: Expr
) -> Limit:
    """What `no_capacity: fail` on a step or a check is short for."""
    subject = about.title or name
    about = about._replace(
        title=f"{subject}: some capacity remains",
        symbol="",
        note="",
        key=f"{about.key}.no_capacity",
    )
    require = Compare((">",), (capacity, Literal(0.0)))
    message = f"{subject}: the member has no capacity."
    return Limit(f"{name}.no_capacity", about, gate, when, require, "fail", message)


def build_check(name: str, about: About, when: Expr | None, data: Mapping, read: Reader) -> Check:
    keys = {key for key in ("demand", "capacity", "ratio") if key in data}
    if keys == {"ratio"} and "no_capacity" in data:
        raise ProvisionError("'no_capacity' needs 'capacity'.", data.place_of("no_capacity"))
    if keys == {"ratio"}:
        return Check(name, about, when, read(data["ratio"]))
    if keys != {"demand", "capacity"}:
        raise ProvisionError(
            f"the check '{name}' needs 'demand' and 'capacity', or 'ratio' alone.", about.place
        )
    demand, capacity = read(data["demand"]), read(data["capacity"])
    return Check(name, about, when, Apply("/", (demand, capacity)), demand, capacity)
