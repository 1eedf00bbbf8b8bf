"""A request, read with suspicion. Nothing in it reaches the engine as a path."""

import base64
from collections.abc import Callable, Sequence
from functools import cached_property
from typing import Any, NamedTuple

from clausewise import ClausewiseError, Comparison, InputError, PluginError
from clausewise.plugin_api import (
    CASE_KEYS,
    Case,
    Embedding,
    Engine,
    Plan,
    ReportRequest,
    Subject,
    make_case,
    quoted,
    split_pins,
)
from clausewise.report.blocks import Block
from clausewise.report.request import Detail

from ..protocol import MAX_AMENDMENT, MAX_ENTRIES, MAX_PROVISIONS, MAX_TEXT, MAX_UPLOAD_BYTES
from .draft import DRAFT_ID, MEMBERS, require_id, with_draft, without_paths

# An empty field takes its default. A name that a case gives with no value takes none.
BLANK = "?"
# By the first word of a task: what it is for, and the plugin that offers it.
_TASKS = {
    "batch": ("check a table", "tables"),
    "job": ("run a job", "tables"),
    "pole": ("check a whole pole", "pole"),
}


class Refusal(InputError):
    """`details` tell the page where the fault lies, or what to offer."""

    def __init__(self, reason: str, **details: Any) -> None:
        super().__init__(reason)
        self.details = details


class Upload(NamedTuple):
    """`name` is only ever shown."""

    name: str
    data: bytes


class Loaded(NamedTuple):
    """With a `fault` in the amendment, the engine and the plans are those without it."""

    engine: Engine
    plans: list[Plan]
    fault: ClausewiseError | None = None


def kind_of(plan: Plan) -> str:
    """Provisions of one kind share a form. One with no member kind is a kind of its own."""
    return plan.member.id.removeprefix(MEMBERS) if plan.member else plan.id


def as_fields(case: Case) -> dict[str, str]:
    """The inverse of `Query.case`. A blank setting means the same as none."""
    entries = case.entries.items()
    return {key: text or BLANK for key, text in entries if text or key not in CASE_KEYS}


def _text(name: str, value: object, most: int = MAX_TEXT) -> str:
    if not isinstance(value, str):
        raise InputError(f"{quoted(name)} must be text.")
    if len(value) > most:
        raise InputError(f"{quoted(name)} is longer than the limit of {most:,} characters.")
    return value


def _lacking(what: str, plugin: str) -> PluginError:
    return PluginError(
        f"No installed plugin can {what}. That is the work of the plugin '{plugin}'."
    )


class Query:
    def __init__(self, installed: Engine, body: dict[str, Any]) -> None:
        self.installed = installed
        self._body = body

    def text(self, name: str) -> str:
        return _text(name, self._body.get(name, "")).strip()

    def part(self, name: str) -> Any:
        """As it was sent, for the caller to suspect."""
        return self._body.get(name, {})

    def plan(self, label: str) -> Plan:
        """An id, with any pins."""
        require_id(self.installed.library, split_pins(label)[0])
        return self.installed.plan(label)

    def chosen(self, name: str) -> Plan:
        """The plan that the request names under `name`, or else the first."""
        if not self.plans:
            raise InputError("Tick a code first.")
        return next((plan for plan in self.plans if plan.label == self.text(name)), self.plans[0])

    def uploads(self, *names: str) -> dict[str, Upload]:
        """Those of these files that were sent."""
        found = {}
        for name in filter(self._body.get, names):
            try:
                sent = self._body[name]
                data = base64.b64decode(sent["data"], validate=True)
                found[name] = Upload(_text(name, sent["name"]), data)
            except (KeyError, TypeError, ValueError):
                raise InputError(f"'{name}' must have a name, and data in base64.") from None
        if sum(len(each.data) for each in found.values()) > MAX_UPLOAD_BYTES:
            raise InputError(f"The files are larger than the limit of {MAX_UPLOAD_BYTES:,} bytes.")
        return found

    @property
    def units(self) -> str | None:
        return self.text("units") or None

    @property
    def amendment(self) -> str:
        return _text("amendment", self._body.get("amendment", ""), MAX_AMENDMENT)

    @cached_property
    def case(self) -> Case:
        return self.fields("case")

    def case_for(self, plan: Plan) -> Case:
        """Less the inputs that only the other plans have. A load is never left out."""
        own = {node.key for node in plan.inputs.values()}
        nodes = [node for other in self.plans for node in other.inputs.values()]
        foreign = {node.key for node in nodes if not node.load} - own
        return make_case({k: text for k, text in self.case.entries.items() if k not in foreign})

    def fields(self, name: str) -> Case:
        """An empty field is an input left out."""
        given = self._body.get(name, {})
        if not isinstance(given, dict) or len(given) > MAX_ENTRIES:
            raise InputError(f"A case is a mapping of at most {MAX_ENTRIES} names to text.")
        typed = {_text(key, key): _text(key, text).strip() for key, text in given.items()}
        return make_case({k: "" if text == BLANK else text for k, text in typed.items() if text})

    @cached_property
    def ticked(self) -> list[Plan]:
        ids = self._body.get("provisions", [])
        if not isinstance(ids, list) or len(ids) > MAX_PROVISIONS:
            raise InputError(f"The workbench compares {MAX_PROVISIONS} provisions at most.")
        return [self.plan(id) for id in dict.fromkeys(_text("provisions", id) for id in ids)]

    @cached_property
    def loaded(self) -> Loaded:
        ticked = self.ticked
        if not self._body.get("amendment"):
            return Loaded(self.installed, ticked)
        try:
            engine = with_draft(self.installed, self.amendment)
            draft = engine.plan(DRAFT_ID)
            if draft.member and ticked and kind_of(draft) != kind_of(ticked[0]):
                raise InputError(
                    f"It is for the member kind {kind_of(draft)}, "
                    f"and the form is for {kind_of(ticked[0])}."
                )
        except ClausewiseError as fault:
            return Loaded(self.installed, ticked, fault)
        return Loaded(engine, [*ticked, draft])

    @property
    def engine(self) -> Engine:
        return self.loaded.engine

    @property
    def plans(self) -> list[Plan]:
        return self.loaded.plans

    def require_amendment_sound(self) -> None:
        """Where a column that is left out could pass unnoticed."""
        if fault := self.loaded.fault:
            raise InputError(f"The amendment does not load. Mend it or discard it. {fault}")

    def compare(self) -> Comparison:
        return self.engine.compare(self.plans, self.case)

    def compare_if_sound(self) -> Comparison | None:
        """None for a case at fault, which the verdicts explain."""
        try:
            return self.compare()
        except InputError:
            return None

    def task(self, name: str) -> Callable[..., Any]:
        """The provisions that a task is asked for are ids too, whatever file names them."""
        if name not in self.engine.registry.claims("tasks"):
            raise _lacking(*_TASKS[name.split()[0]])
        return without_paths(self.engine).task(name)

    def request(self, detail: Detail = "standard") -> ReportRequest:
        self._embedding()
        return ReportRequest(self.engine.registry.lay_out, self.units, detail=detail)

    def blocks(
        self, subject: Subject, anchor: str, detail: Detail, given_by: str = ""
    ) -> list[Block]:
        """A result as its own plugin lays it out, with no heading."""
        return self.request(detail).chapter(subject, "", anchor, given_by=given_by)[1:]

    def html(self, blocks: Sequence[Block]) -> str:
        return self._embedding().fragment(blocks)

    def _embedding(self) -> Embedding:
        if not (embedding := self.installed.registry.html):
            raise _lacking("set a report in a page", "reports")
        return embedding
