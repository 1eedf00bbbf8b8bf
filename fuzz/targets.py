"""What must hold of each parser, whatever it is given. The tests replay `found/` through these."""

import io
import math
import re
import shutil
import zipfile
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory

import clausewise
from clausewise import ClausewiseError, InputError
from clausewise.authoring.describe import Description
from clausewise.authoring.examples import examples_of, run_example
from clausewise.authoring.graph import Graph
from clausewise.authoring.lint.search import Search
from clausewise.authoring.mutants import changes_of
from clausewise.combinations.expansion import LoadCase, expand
from clausewise.combinations.sets import CombinationSet
from clausewise.expr.parser import MAX_LENGTH, parse
from clausewise.expr.printer import format_expression
from clausewise.host.engine import open_engine
from clausewise.host.rendering import render
from clausewise.link.linker import link
from clausewise.load.document import Document
from clausewise.load.text import decode
from clausewise.plugins.pole.fleet.reading import read_fleet
from clausewise.plugins.pole.reading import read_pole
from clausewise.plugins.studies.reliability.model import read_model
from clausewise.tables.options import TableOptions
from clausewise.units.display import format_quantity
from clausewise.units.quantity import read_quantity
from clausewise.units.table import read_unit

EXAMPLES = Path(__file__).parent.parent / "examples"
# What an input may name as its neighbour.
NEIGHBOURS = {
    "forces.csv": "member,load case,P (kip),Mx (kip-ft)\n"
    + "".join(f"A,{case},20,5\n" for case in ("STEEL", "PIPES", "LIVE", "WX", "WZ")),
    "members.csv": "member,section,L (ft),Fy (ksi)\nA,HSS8x8x1/2,12,46\n",
}
TUBE = {"section": "HSS8x8x1/2", "L": "12 ft", "Fy": "46 ksi", "loads": "service"}
_LEAVES_THE_FOLDER = re.compile(rb"""(^|[\s"',;\[{])/|\.\.""")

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


def combinations(data: bytes) -> None:
    """A set is refused with a reason, or else can be described and expanded."""
    with suppress(ClausewiseError):
        shelf = OneFile(decode(data, "fuzzed.yaml", InputError))
        plan = link("fuzzed", shelf, open_engine().registry.functions)
        Description(plan).to_dict()
        wind = LoadCase("wind", "W", "strength", reversible=True)
        cases = [LoadCase("dead", "D"), LoadCase("live", "L"), wind]
        expand(CombinationSet(plan), cases, convert=True)


def _read_as(name: str, data: bytes, read: Callable[[Path], object]) -> None:
    """The file is refused with a reason, or else is read; and a result can be printed."""
    with TemporaryDirectory() as folder, suppress(ClausewiseError):
        for neighbour, text in NEIGHBOURS.items():
            Path(folder, neighbour).write_text(text)
        shutil.copy(EXAMPLES / "transmission-pole.yaml", folder)
        Path(folder, name).write_bytes(data)
        if hasattr(found := read(Path(folder, name)), "kind"):
            render(found, "json")
            render(found, "txt")


def _batch(path: Path) -> object:
    return clausewise.batch("aisc-1989/rect-tube", path, case=TUBE)


def table(data: bytes) -> None:
    _read_as("table.anl" if b"STAAD" in data else "table.csv", data, _batch)


def blank_workbook() -> bytes:
    import xlsxwriter

    with xlsxwriter.Workbook(buffer := io.BytesIO(), {"in_memory": True}) as book:
        book.add_worksheet().write("A1", "member", book.add_format({"num_format": '0 "kip"'}))
    return buffer.getvalue()


def sheet(data: bytes) -> None:
    """The input is the XML of a workbook's one sheet, as changed bytes would not unzip."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(blank_workbook())) as old, zipfile.ZipFile(buffer, "w") as new:
        for name in old.namelist():
            new.writestr(name, data if name.endswith("sheet1.xml") else old.read(name))
    _read_as("table.xlsx", buffer.getvalue(), _batch)


def _naming_files(name: str, read: Callable[[Path], object]) -> Callable[[bytes], None]:
    def target(data: bytes) -> None:
        if not _LEAVES_THE_FOLDER.search(data):
            _read_as(name, data, read)

    return target


TARGETS = {
    "expression": expression,
    "quantity": quantity,
    "provision": provision,
    "lint": lint,
    "combinations": combinations,
    "table": table,
    "sheet": sheet,
    "job": _naming_files("job.yaml", clausewise.job),
    "pole": _naming_files("pole.yaml", lambda path: read_pole(open_engine(), path)),
    "fleet": _naming_files(
        "fleet.csv", lambda path: read_fleet(open_engine(), path, TableOptions())
    ),
    "model": _naming_files("model.yaml", lambda path: read_model(open_engine(), path)),
}
