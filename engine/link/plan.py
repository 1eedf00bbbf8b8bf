"""The plan: a provision with everything resolved, in one flat namespace.

A name inside a `use` is dotted (`shape.A`). A parent's formula read as `base.X` keeps that name,
and a name that a later file hides is prefixed `inherited.` or `member.`.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from clausewise.errors import Place
from clausewise.expr.tree import Expr, Value, both, names_in, renamed
from clausewise.expr.types import NUMBER, ZERO, Type, choice_of
from clausewise.load import yamltree
from clausewise.load.case import BASES
from clausewise.load.document import Document, Source
from clausewise.units.table import NO_UNIT, Unit

# Set by the engine for each run; every formula may read them.
BASIS, LOAD_SCALE = "basis", "load_scale"
ENGINE_TYPES = {BASIS: choice_of(BASES), LOAD_SCALE: NUMBER}

# The `form` of a step that only gives an old name its value.
OLD_NAME = "old name"

# The clauses that mean what `follows_from` does.
PRINCIPLES = {"Geometry": "geometry", "Statics": "statics"}


class About(NamedTuple):
    """What a reader is told of an input, step, limit or check.

    `file` is the id of the file that defines it, under the name `key`. `document` is the one that
    `clause` refers to, and `scope` the `use` step that it belongs to. What needs no document
    `follows_from` geometry or statics.
    """

    file: str
    place: Place
    scope: str = ""
    title: str = ""
    symbol: str = ""
    clause: str = ""
    document: str = ""
    note: str = ""
    evidence: str = ""
    follows_from: str = ""
    key: str = ""


class Bound(NamedTuple):
    relation: str
    value: float
    text: str


class Input(NamedTuple):
    """`key` is the name by which a case gives it, if a case can.

    `formula` stands in where the case does not; `supplied` says how: default, passed (by `with`)
    or pinned.
    """

    name: str
    about: About
    key: str | None
    type: Type
    unit: Unit
    choices: tuple[Value, ...]
    bounds: tuple[Bound, ...]
    load: bool
    caution: str
    formula: Expr | None
    supplied: str = "default"

    def formulas(self) -> Iterator[Expr | None]:
        yield self.formula


class Branch(NamedTuple):
    """With no `when`, the branch is the step's only formula, or its `otherwise`."""

    when: Expr | None
    expr: Expr
    clause: str = ""
    note: str = ""
    evidence: str = ""


class Equation(NamedTuple):
    left: Expr
    right: Expr
    low: Expr
    high: Expr


class Step(NamedTuple):
    """A value from `branches` (a table is made into branches too) or from an `equation`.

    `gate` is the `when` of the `use` steps around it. An `empirical` step's formulas give a plain
    number in `unit`. A step that is not `eager` counts only where it is read. The first `spans`
    branches of a table interpolate between its rows.
    """

    name: str
    about: About
    gate: Expr | None
    when: Expr | None
    branches: tuple[Branch, ...]
    equation: Equation | None = None
    form: str = "expr"
    unit: Unit = NO_UNIT
    type: Type = ZERO
    empirical: bool = False
    eager: bool = True
    pinned: bool = False
    spans: int = 0

    @property
    def condition(self) -> Expr | None:
        return both(self.gate, self.when)

    @property
    def scale(self) -> float:
        return self.unit.scale if self.empirical else 1.0

    def formulas(self) -> Iterator[Expr | None]:
        yield self.condition
        yield from (branch.when for branch in self.branches)
        yield from (branch.expr for branch in self.branches)
        yield from self.equation or ()


class Limit(NamedTuple):
    name: str
    about: About
    gate: Expr | None
    when: Expr | None
    require: Expr
    otherwise: str
    message: str

    @property
    def condition(self) -> Expr | None:
        return both(self.gate, self.when)

    def formulas(self) -> Iterator[Expr | None]:
        yield from (self.condition, self.require)


class Check(NamedTuple):
    """`ratio` is `demand / capacity` where the file gives those."""

    name: str
    about: About
    when: Expr | None
    ratio: Expr
    demand: Expr | None = None
    capacity: Expr | None = None

    @property
    def condition(self) -> Expr | None:
        return self.when

    def formulas(self) -> Iterator[Expr | None]:
        yield from (self.when, self.ratio)


class Note(NamedTuple):
    about: About
    when: Expr | None
    message: str


class Use(NamedTuple):
    """A `use` step: `id` and `title` are the used provision's."""

    name: str
    about: About
    id: str
    title: str
    when: Expr | None


class Link(NamedTuple):
    """That `reference`, in the file `within` (or at the top), stands for `document`."""

    within: Document | None
    reference: str
    document: Document


class Amendment(NamedTuple):
    """What one amendment or proposal changes in the provision that it extends."""

    id: str
    parent: str
    replaced: tuple[str, ...]
    dropped: tuple[str, ...]


class Unconfirmed(NamedTuple):
    """A `clause` of the `parent` document that an `edition` inherits and has not confirmed."""

    edition: Document
    parent: str
    clause: str


class Kept(NamedTuple):
    """An old name. `now` is today's, if it was only renamed.

    `sets` gives the formula that each of today's names takes when the old one is given a value.
    """

    now: str | None
    sets: Mapping[str, Expr]


class MemberResult(NamedTuple):
    """A step that every provision of a member kind reports under the same name."""

    title: str
    unit: Unit

    @property
    def is_strength(self) -> bool:
        """What holds a force scales as the loads do; a thickness does not."""
        return self.unit.dimension.force == 1


class DeclaredCause(NamedTuple):
    """A quantity that a comparison gives a part of its own, and the step that computes it here.

    Where there is no such `step`, or it does not count in a case, the quantity is `neutral`.
    """

    step: str | None
    title: str
    neutral: float | None


Node = Input | Step


def reads_of(entry: Node | Limit | Check) -> list[str]:
    """Every name that an entry could read."""
    return names_in(*entry.formulas())


def with_names(node: Node, names: Mapping[str, str]) -> Node:
    """The node with formulas that read the new `names` in place of the old."""

    def changed(expr: Expr | None) -> Expr | None:
        return expr and renamed(expr, names)

    if isinstance(node, Input):
        return node._replace(formula=changed(node.formula))
    return node._replace(
        gate=changed(node.gate),
        when=changed(node.when),
        branches=tuple(
            each._replace(when=changed(each.when), expr=renamed(each.expr, names))
            for each in node.branches
        ),
        equation=node.equation and Equation(*(renamed(each, names) for each in node.equation)),
    )


@dataclass(frozen=True, eq=False)
class Plan:
    """`order` lists the names in use so that each follows what it reads.

    The one exception is a `solve`: `loops` gives the steps between its unknown and its equation,
    which follow it in `order`. `extras` come last: they are computed only to give the `old_names`
    their values. `written` holds the lines of YAML that define each name.
    """

    id: str
    lineage: tuple[Document, ...]
    member: Document | None
    basis: str
    not_checked: tuple[str, ...]
    results: Mapping[str, MemberResult]
    nodes: Mapping[str, Node]
    limits: Mapping[str, Limit]
    checks: Mapping[str, Check]
    notes: tuple[Note, ...]
    uses: Mapping[str, Use]
    links: tuple[Link, ...]
    amendments: tuple[Amendment, ...]
    capacities: tuple[str, ...]  # the results that must be positive
    order: tuple[str, ...] = ()
    loops: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    pins: tuple[tuple[str, str], ...] = ()
    causes: Mapping[str, DeclaredCause] = field(default_factory=dict)
    old_names: Mapping[str, Kept] = field(default_factory=dict)
    extras: tuple[str, ...] = ()
    written: Mapping[str, yamltree.Mapping] = field(default_factory=dict)
    unconfirmed: tuple[Unconfirmed, ...] = ()

    def type_of(self, name: str) -> Type:
        return ENGINE_TYPES.get(name) or self.nodes[name].type

    def current_name(self, name: str) -> str:
        """What a step that was renamed is called today. Any other name is its own."""
        while name in self.old_names and (now := self.old_names[name].now):
            name = now
        return name

    @property
    def document(self) -> Document:
        """The provision's own file: the last of its `lineage`, after all that it extends."""
        return self.lineage[-1]

    @property
    def label(self) -> str:
        """The id, with any pins."""
        pins = ",".join(f"{name}={text}" for name, text in self.pins)
        return f"{self.id}@{pins}" if pins else self.id

    @property
    def title(self) -> str:
        return self.document.title

    @property
    def source(self) -> Source:
        return self.document.source

    @property
    def inputs(self) -> dict[str, Input]:
        return {name: node for name, node in self.nodes.items() if isinstance(node, Input)}

    @property
    def steps(self) -> dict[str, Step]:
        """The steps in use, in the order of evaluation."""
        nodes = (self.nodes[name] for name in self.order)
        return {node.name: node for node in nodes if isinstance(node, Step)}

    @cached_property
    def makes_its_loads(self) -> bool:
        """Whether it takes no load from a case, but works them out for a used file's checks."""
        if not any(check.about.scope for check in self.checks.values()):
            return False
        loads = [node for node in self.inputs.values() if node.load]
        return bool(loads) and not any(node.key for node in loads)

    @property
    def rules(self) -> list[Limit | Check]:
        return [*self.limits.values(), *self.checks.values()]

    @property
    def words(self) -> list[str]:
        """Every choice that an input or a step can hold."""
        return sorted({word for node in self.nodes.values() for word in node.type.words})

    @property
    def documents(self) -> list[Document]:
        """Every file that went into the plan, once each."""
        return list({link.document.id: link.document for link in self.links}.values())
