"""The trace: every number of a result, with its formula and the reason for its branch."""

from collections.abc import Mapping
from typing import NamedTuple

from clausewise.expr.tree import Apply, Expr, Value
from clausewise.link.plan import PRINCIPLES, Branch, Check, Input, Limit, Step
from clausewise.units.table import Unit


class LoadBasis(NamedTuple):
    """The case's `loads`, whether the user `stated` them, the provision's `basis`, and the
    `scale` from the one to the other. A theory run with no `loads` has neither."""

    loads: str | None
    stated: bool
    basis: str | None
    scale: float


class Fact(NamedTuple):
    """A comparison that is true in this case. The values are in SI; `unit` suits them."""

    left: Expr
    relation: str
    right: Expr
    left_value: Value
    right_value: Value
    unit: Unit


class Governs(NamedTuple):
    """The argument that decided a `min` or a `max`."""

    call: Apply
    term: Expr


class Working(NamedTuple):
    """A `formula` as it applies here, with each `if` resolved, and the `facts` that led to it."""

    formula: Expr
    facts: tuple[Fact, ...]
    governs: tuple[Governs, ...]


class InputLine(NamedTuple):
    """`source` is given, catalog, default, passed or pinned.

    `value` is on the provision's load basis; `typed` is the user's text, in `typed_unit`. `origin`
    says which section a catalog's value comes from. An input that was given need not be `read`.
    """

    input: Input
    value: Value
    source: str
    read: bool
    typed: str = ""
    typed_unit: Unit | None = None
    working: Working | None = None
    origin: str = ""

    @property
    def name(self) -> str:
        return self.input.name


class StepLine(NamedTuple):
    """For a `solve` there is no `branch`, and the working's formula is the equation."""

    step: Step
    value: Value
    branch: Branch | None
    working: Working

    @property
    def clause(self) -> str:
        return (self.branch and self.branch.clause) or self.step.about.clause

    @property
    def notes(self) -> list[str]:
        notes = (self.step.about.note, self.branch and self.branch.note)
        return [note for note in notes if note]

    @property
    def name(self) -> str:
        return self.step.name


class LimitLine(NamedTuple):
    """`facts` show why the limit holds or is broken; `because`, why it applies."""

    limit: Limit
    holds: bool
    facts: tuple[Fact, ...]
    because: tuple[Fact, ...]


class CheckLine(NamedTuple):
    check: Check
    ratio: float
    working: Working


class Remark(NamedTuple):
    """Something that a reader must see beside the verdict.

    `kind`, in the order shown: reason (for a status that no ratio explains), standing (a
    proposal, an amendment, pins, second-hand evidence), assumption, caution. Where the `text` has
    names as a user types them, `in_words` says the same for the reader of a document.
    """

    kind: str
    text: str
    citation: str = ""
    facts: tuple[Fact, ...] = ()
    in_words: str = ""


class Trace(NamedTuple):
    """`lines` are the inputs and steps in the order of evaluation, and `values` their SI values.

    Out of scope, the steps are only those that lead to the refusal.
    """

    lines: tuple[InputLine | StepLine, ...]
    limits: tuple[LimitLine, ...]
    checks: tuple[CheckLine, ...]
    remarks: tuple[Remark, ...]
    values: Mapping[str, Value]

    @property
    def inputs(self) -> list[InputLine]:
        """The top provision's inputs."""
        lines = (line for line in self.lines if isinstance(line, InputLine))
        return [line for line in lines if not line.input.about.scope]

    @property
    def steps(self) -> list[StepLine]:
        return [line for line in self.lines if isinstance(line, StepLine)]


def cite(document: str, clause: str) -> str:
    """A clause with its document. Geometry and statics belong to none."""
    if not document or clause in ("", *PRINCIPLES):
        return clause
    return f"{document}, {clause}"


def with_citation(text: str, citation: str) -> str:
    return f"{text} [{citation}]" if citation else text
