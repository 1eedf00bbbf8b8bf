"""What must hold of each parser, whatever it is given. The tests replay `found/` through these."""

import math
from contextlib import suppress

from clausewise import ClausewiseError, InputError
from clausewise.authoring.describe import Description
from clausewise.authoring.examples import examples_of, run_example
from clausewise.authoring.graph import Graph
from clausewise.authoring.lint.search import Search
from clausewise.authoring.mutants import changes_of
from clausewise.expr.parser import MAX_LENGTH, parse
from clausewise.expr.printer import format_expression
from clausewise.host.engine import open_engine
from clausewise.link.linker import link
from clausewise.load.document import Document
from clausewise.load.text import decode
from clausewise.units.display import format_quantity
from clausewise.units.quantity import read_quantity
from clausewise.units.table import read_unit

HEAD = """\
format: 1
title: T
source: {document: D, status: current, evidence: primary}
basis: none
inputs: {L: {unit: m}, x: {}, role: {choices: [post, web]}, sway: {type: boolean}}
examples: [{given: {L: 2 m, x: 3, role: web, sway: no}, expect: {status: computed}}]
"""


class OneFile:
    """A shelf with one text and the installed ids, so that no input can name a path."""

    def __init__(self, text: str) -> None:
        self.document = Document("fuzzed", "fuzzed.yaml", text)
        self.library = open_engine().library

    def open(self, reference: str, within: Document | None, is_member: bool = False) -> Document:
        if reference == "fuzzed" and not is_member:
            return self.document
        if not self.library.has("members/" * is_member + reference):
            raise InputError("There is no such provision.")
        return self.library.open(reference, None, is_member)


def provision(data: bytes) -> None:
    """A file is refused with a reason, or else can be described and run."""
    engine = open_engine()
    with suppress(ClausewiseError):
        shelf = OneFile(decode(data, "fuzzed.yaml", InputError))
        plan = link("fuzzed", shelf, engine.registry.functions)
        Description(plan).to_dict()
        Graph(plan).to_dict()
        changes_of(plan)
        for example in examples_of(plan):
            run_example(plan, example, engine.prepare)
            engine.check(plan, example.case).to_dict()


def lint(data: bytes) -> None:
    """A file that loads can be searched."""
    engine = open_engine()
    with suppress(ClausewiseError):
        shelf = OneFile(decode(data, "fuzzed.yaml", InputError))
        plan = link("fuzzed", shelf, engine.registry.functions)
        Search(plan, [engine.prepare(each.case, [plan]) for each in examples_of(plan)])


def expression(data: bytes) -> None:
    """A formula is refused with a reason, or else prints as itself, and can be typed and run."""
    text = data.decode(errors="replace")
    try:
        printed = format_expression(parse(text))
    except ClausewiseError:
        return
    if len(printed) < MAX_LENGTH // 40:
        assert format_expression(parse(printed)) == printed
    quoted = " ".join(text.split()).replace("'", "''")
    provision(f"{HEAD}steps:\n  y:\n    expr: '{quoted}'\n".encode())


def quantity(data: bytes) -> None:
    """A quantity is refused with a reason, or else is finite and reads back as it is shown."""
    number, _, unit = data.decode(errors="replace").partition("|")
    try:
        expected = read_unit(unit)
        value, typed = read_quantity(number, expected, expected)
    except ClausewiseError:
        return
    assert math.isfinite(value)
    if 1e-20 < abs(value) < 1e20:
        again = read_quantity(format_quantity(value, typed, 15), expected, expected).value
        assert math.isclose(again, value, rel_tol=1e-9)


TARGETS = {"expression": expression, "quantity": quantity, "provision": provision, "lint": lint}
