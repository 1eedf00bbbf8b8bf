"""Editing workbooks in LibreOffice, as a checker would, and reading what it then shows."""

import io
import os
import subprocess
from pathlib import Path
from xml.sax.saxutils import escape

from python_calamine import CalamineWorkbook

from clausewise.link.values import read_value
from clausewise.plugin_api import ReportOptions, read_unit

from programs import program
from support import ENGINE

_LIBRARY = 'xmlns:library="http://openoffice.org/2000/library"'
_BASIC = {
    "script.xlc": f'<library:libraries {_LIBRARY}><library:library library:name="Standard" '
    'library:link="false"/></library:libraries>',
    "Standard/script.xlb": f'<library:library {_LIBRARY} library:name="Standard" '
    'library:readonly="false" library:passwordprotected="false">'
    '<library:element library:name="Calc"/></library:library>',
    "Standard/Calc.xba": '<script:module xmlns:script="http://openoffice.org/2000/script" '
    'script:name="Calc" script:language="StarBasic">'
    + escape(Path(__file__).with_name("calc.bas").read_text())
    + "</script:module>",
}
_SETTINGS = (
    '<oor:items xmlns:oor="http://openoffice.org/2001/registry">'
    '<item oor:path="/org.openoffice.Setup/Office"><prop oor:name="ooSetupInstCompleted">'
    "<value>true</value></prop></item></oor:items>"
)
NAME, VALUE, UNIT, WAIVED, STATE = 0, 3, 4, 5, 10


def xlsx_of(subject, units=None):
    return ENGINE.registry.writer(subject.kind, "xlsx").write(subject, ReportOptions(units))


def stored_cells(data):
    """Each sheet's rows, as a viewer that does not calculate shows them."""
    book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    return [book.get_sheet_by_name(name).to_python(False) for name in book.sheet_names]


def row_of(rows, label, after=""):
    """The number of the first row with this label, below the row that starts with `after`."""
    start = next(i for i, row in enumerate(rows) if str(row[NAME]).startswith(after))
    return next(i for i, row in enumerate(rows[start:], start + 1) if row[NAME] == label)


class Calc:
    """Orders are collected, then run in one start. `read` gives a list that `run` fills."""

    def __init__(self, folder):
        self._program = program("libreoffice")
        self._folder, self._orders, self._reads, self.stored = folder, [], [], None

    def _order(self, *words):
        self._orders.append("\t".join(map(str, words)))

    def open(self, data):
        if self.stored:
            self._order("close")
        path = self._folder / f"{len(self._orders)}.xlsx"
        path.write_bytes(data)
        self._order("open", path.as_uri())
        self.stored, self._typed = stored_cells(data), {}

    def recalculate(self):
        self._order("recalculate")

    def type(self, cell, value, sheet=0):
        if self._typed.get((sheet, cell), ...) != value:
            self._typed[sheet, cell] = value
            kind = "clear" if value is None else "text" if isinstance(value, str) else "number"
            self._order(kind, sheet, cell, value)

    def enter(self, case, plans, sheet=0):
        """Make the yellow cells say what this case says."""
        rows = self.stored[sheet]
        nodes = {node.key: node for plan in plans for node in plan.inputs.values() if node.key}
        for key in [*nodes, "loads", "load_factor"]:
            row, value, node = row_of(rows, key, "The case"), case.get(key), nodes.get(key)
            if value is not None and node and node.type.kind == "number":
                unbounded = node._replace(bounds=(), choices=())
                scale = read_unit(rows[row - 1][UNIT]).scale
                value = read_value(unbounded, str(value)).value / scale
            self.type(f"D{row}", float(value) if value and key == "load_factor" else value, sheet)
            if node and node.load:
                waived = key in case.get("waive", "").replace(",", " ").split()
                self.type(f"F{row}", "yes" if waived else None, sheet)

    def read(self, column, sheet=0, rows=None):
        rows = rows or len(self.stored[sheet])
        self._order("read", sheet, f"{column}1:{column}{rows}")
        self._reads.append((rows, cells := []))
        return cells

    def run(self):
        user, orders = self._folder / "profile" / "user", self._folder / "orders"
        (user / "basic" / "Standard").mkdir(parents=True)
        (user / "registrymodifications.xcu").write_text(_SETTINGS)
        for name, text in _BASIC.items():
            (user / "basic" / name).write_text(text)
        orders.write_text("\n".join([*self._orders, "close", ""]), "utf-8")
        profile = f"-env:UserInstallation={user.parent.as_uri()}"
        subprocess.run(
            [self._program, profile, "--headless", "--norestore", "macro:///Standard.Calc.Main"],
            env=os.environ | {"CALC_ORDERS": str(orders), "LC_ALL": "C.UTF-8"},
            check=True,
            capture_output=True,
            timeout=500,
        )
        lines = orders.with_suffix(".out").read_text("utf-8-sig").split("\n")[:-1]
        assert len(lines) == sum(count for count, _ in self._reads), lines[-1:]
        found = (float(x[1:]) if x[0] == "n" else x[1:].replace("\t", "\n") for x in lines)
        for count, cells in self._reads:
            cells += [next(found) for _ in range(count)]
