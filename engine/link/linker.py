"""From a provision's file to its plan."""

from collections.abc import Mapping
from dataclasses import replace

from clausewise.errors import InputError, Place, ProvisionError, did_you_mean, listed, quoted
from clausewise.expr.tree import Expr, Function, names_in
from clausewise.link.amending import Swaps, WrittenOutside, amendments_of, refuse_mistaken_names
from clausewise.link.builders import blamed_on, unit_of
from clausewise.link.causes import declared_causes
from clausewise.link.instance import Instance, User
from clausewise.link.layers import Stack
from clausewise.link.old_names import keep_old_names
from clausewise.link.plan import (
    ENGINE_TYPES,
    Check,
    Input,
    Limit,
    Link,
    MemberResult,
    Node,
    Note,
    Plan,
    Step,
    Unconfirmed,
    Use,
    reads_of,
    with_names,
)
from clausewise.link.schedule import reachable, scheduled
from clausewise.link.typecheck import Declared, TypeChecker
from clausewise.load import yamltree
from clausewise.load.document import Document, is_yes
from clausewise.load.library import Shelf
from clausewise.load.yamltree import Text

MAX_USE_DEPTH = 12
MAX_ENTRIES = 5000
MAX_TERMS = 200_000


def link(reference: str, shelf: Shelf, functions: Mapping[str, Function]) -> Plan:
    """The plan of the provision that `reference` names."""
    document = shelf.open(reference, None)
    if document.abstract:
        raise InputError(
            f"{document.id} is abstract: it is a part for 'extends' or 'use', and cannot be run."
        )
    return Linker(shelf, functions).link(reference, document)


class Linker:
    """Collects what the instances add, within the limits on size."""

    def __init__(self, shelf: Shelf, functions: Mapping[str, Function]) -> None:
        self.shelf = shelf
        self.functions = functions
        self.nodes: dict[str, Node] = {}
        self.limits: dict[str, Limit] = {}
        self.checks: dict[str, Check] = {}
        self.notes: list[Note] = []
        self.uses: dict[str, Use] = {}
        self.declared: dict[str, Declared] = {}
        self.written: dict[str, yamltree.Mapping] = {}
        self.instances: dict[str, Instance] = {}
        self.unconfirmed: list[Unconfirmed] = []
        self.written_outside: list[WrittenOutside] = []
        self.swaps = Swaps(shelf, self._open)
        self._links: dict[tuple[str, str, bool], Link] = {}
        self._bases: dict[tuple[str, int], bool] = {}  # each with whether it has been added
        self._places: dict[int, tuple[Expr, Place]] = {}
        self._entries = self._terms = 0

    def link(self, reference: str, document: Document) -> Plan:
        stack = Stack(document, self._open)
        top = Instance(self, stack)
        top.add_all()
        self._add_bases()
        self.swaps.refuse_idle(document)
        formulas = list(self._places.values())
        old_names = keep_old_names(self)
        top.refuse_idle_hiding()
        self._require_known_names(formulas)
        refuse_mistaken_names(self.written_outside, self.nodes)
        self._separate_base_loops()
        self._withhold_unlike_hidden_inputs()
        results = stack.member.data.get("results", {}) if stack.member else {}
        plan = Plan(
            id=document.id,
            lineage=tuple(stack.chain),
            member=stack.member,
            basis=str(stack.inherited("basis")),
            not_checked=tuple(map(str, stack.inherited("not_checked") or ())),
            results={
                str(name): MemberResult(str(data.get("title", name)), unit_of(data))
                for name, data in results.items()
            },
            nodes=self.nodes,
            limits=self.limits,
            checks=self.checks,
            notes=tuple(self.notes),
            uses=self.uses,
            links=(Link(None, reference, document), *self._links.values()),
            amendments=amendments_of(stack, self.instances.values(), self.swaps),
            old_names=old_names,
            written=self.written,
            unconfirmed=tuple(dict.fromkeys(self.unconfirmed)),
            capacities=tuple(
                str(name)
                for name, data in results.items()
                if is_yes(data.get("capacity", "no")) and isinstance(self.nodes.get(name), Step)
            ),
        )
        places = {key: place for key, (_, place) in self._places.items()}
        nodes = TypeChecker(scheduled(plan, everything=True), self.declared, places).run()
        return scheduled(replace(plan, nodes=nodes, causes=declared_causes(plan, stack)))

    def _open(self, reference: Text, within: Document, is_member: bool) -> Document:
        key = (within.id, str(reference), is_member)
        if key not in self._links:
            with blamed_on(reference.place):
                document = self.shelf.open(str(reference), within, is_member)
            self._links[key] = Link(within, str(reference), document)
        return self._links[key].document

    def stack_for_use(self, reference: Text, within: Document, user: User) -> Stack:
        """The file that a `use` step names, or the one that a later file swaps in for it."""
        outward = [user, *user.instance.users]
        document = self._open(reference, within, False)
        document = self.swaps.applied(document, [each.ruling for each in outward])
        users = [each.instance.stack.chain[-1].id for each in reversed(outward)]
        if document.id in users:
            circle = " -> ".join([*users, document.id])
            raise ProvisionError(f"'use' makes a cycle: {circle}.", reference.place)
        if len(users) > MAX_USE_DEPTH:
            raise ProvisionError(
                f"'use' goes deeper than the limit of {MAX_USE_DEPTH} files.", reference.place
            )
        return Stack(document, self._open)

    def is_read(self, name: str) -> bool:
        return any(name in names_in(expr) for expr, _ in self._places.values())

    def want_base(self, name: str, later: int) -> None:
        """Ask for the definition of `name` that has `later` ones after it."""
        self._bases.setdefault((name, later), False)

    def _add_bases(self) -> None:
        while waiting := [base for base, is_added in self._bases.items() if not is_added]:
            for name, later in waiting:
                self._bases[name, later] = True
                scopes = [each for each in self.instances if name.startswith(f"{each}.")]
                instance = self.instances[max(scopes, key=len, default="")]
                instance.add_base(name.removeprefix(instance.prefix), later)

    def add_copy(self, node: Node, name: str, names: Mapping[str, str] = {}) -> None:
        """Add a node again, to count only where it is read. It reads the new `names`."""
        self.count_entry(node.about.place)
        copied = with_names(node, names)
        if isinstance(copied, Input):
            self.nodes[name] = copied._replace(name=name, key=None)
        else:
            self.nodes[name] = copied._replace(name=name, eager=False)
        self.written[name] = self.written[node.name]
        if node.name in self.declared:
            self.declared[name] = self.declared[node.name]._replace(stands_for=name)

    def count_entry(self, place: Place) -> None:
        self._entries += 1
        if self._entries > MAX_ENTRIES:
            raise ProvisionError(
                f"with every 'use' expanded, there are more inputs, steps, limits and checks "
                f"than the limit of {MAX_ENTRIES:,}.",
                place,
            )

    def count_term(self, place: Place) -> None:
        self._terms += 1
        if self._terms > MAX_TERMS:
            raise ProvisionError(
                f"with every 'use' expanded, the formulas have more terms than the limit of "
                f"{MAX_TERMS:,}.",
                place,
            )

    def remember_place(self, expr: Expr, place: Place) -> None:
        self._places[id(expr)] = expr, place

    def _require_known_names(self, formulas: list[tuple[Expr, Place]]) -> None:
        """Names inside a `use` can be looked up only once every instance is in."""
        for expr, place in formulas:
            for name in names_in(expr):
                if name in self.nodes or name in ENGINE_TYPES:
                    continue
                if name in self.uses:
                    reason = f"'{name}' is a 'use'; read one of its steps, as {name}.STEP."
                elif columns := [each for each in self.nodes if each.rpartition(".")[0] == name]:
                    reason = f"'{name}' has several values; read {listed(columns, 'or')}."
                else:
                    scope, _, last = name.rpartition(".")
                    inside = (node for node in self.nodes.values() if node.about.scope == scope)
                    steps = [n.name.rpartition(".")[2] for n in inside if isinstance(n, Step)]
                    hint = did_you_mean(last, steps) or f" {scope} has {listed(steps) or 'none'}."
                    reason = f"there is no step {quoted(name)}.{hint}"
                raise ProvisionError(reason, place)

    def _separate_base_loops(self) -> None:
        """Give `base.X`, where the parent solves for X, its own copy of the steps in that loop."""
        for name, declared in list(self.declared.items()):
            step, unknown = self.nodes[name], declared.stands_for
            if not isinstance(step, Step) or not step.equation or name == unknown:
                continue
            others = {key: node for key, node in self.nodes.items() if key != unknown}
            inside = reachable(others, names_in(*step.equation[:2]))
            renamed = {unknown: name}
            while more := [
                each
                for each in inside
                if each not in renamed and renamed.keys() & reads_of(self.nodes[each])
            ]:
                renamed |= {each: f"{name}.{each}" for each in more}
            self.nodes[name] = with_names(step, renamed)
            for old, new in list(renamed.items())[1:]:
                self.add_copy(self.nodes[old], new, renamed)

    def _withhold_unlike_hidden_inputs(self) -> None:
        """A case's value reaches a hidden input too, unless the two are not the same kind."""
        inputs = {name: node for name, node in self.nodes.items() if isinstance(node, Input)}
        for name, node in inputs.items():
            visible = inputs.get(node.key or "", node)
            if not node.type.accepts(visible.type) or node.load != visible.load:
                self.nodes[name] = node._replace(key=None)
