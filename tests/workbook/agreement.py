"""What it means for a sheet to agree with the engine."""

from typing import NamedTuple

import pytest
from workbook.spreadsheet import UNIT, row_of

from clausewise import InputError
from clausewise.plugin_api import read_unit

from support import ENGINE


class Shown(NamedTuple):
    """A sheet after an edit: its rows as stored, and two of its columns as they now are."""

    stored: list
    head: list
    values: list

    @property
    def status(self):
        return self.head[1]

    @property
    def messages(self):
        return self.head[4]

    def value(self, label):
        """In SI."""
        index = row_of(self.stored, label, "Inputs as used") - 1
        value, unit = self.values[index], read_unit(self.stored[index][UNIT])
        return value * unit.scale if isinstance(value, float) else value


def look(calc, sheet=0):
    return Shown(calc.stored[sheet], calc.read("B", sheet, 5), calc.read("D", sheet))


def engine_on(provisions, case, index=0):
    """The result, or the word that a workbook shows in place of the engine's refusal."""
    try:
        return ENGINE.compare(provisions, case).results[index]
    except InputError as error:
        return "MISSING INPUT" if " missing:" in str(error) else "INVALID"


def assert_agrees(shown, result):
    if isinstance(result, str):
        assert (shown.status, shown.head[2]) == (result, "-"), shown.messages
        return
    assert shown.status == result.status.upper().replace("-", " "), shown.messages
    ratio = "-" if result.utilization is None else pytest.approx(result.utilization, rel=1e-9)
    assert shown.head[2:4] == [ratio, result.governing or "-"]
    for name in result.plan.steps if result.status != "out-of-scope" else ():
        if result.has(name):
            wanted = result.trace.values[name]
            if isinstance(wanted, float):
                wanted = pytest.approx(wanted, rel=1e-8, abs=1e-13)
            assert shown.value(name) == wanted, name
    for remark in result.trace.remarks:
        if remark.kind == "caution" and not remark.text.startswith(
            ("No check", "Waived", "The pin")
        ):
            assert remark.text in shown.messages
