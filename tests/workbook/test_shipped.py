"""The shipped provisions' workbooks, edited in LibreOffice, against the engine."""

import os
import random
from collections import Counter

import pytest
from workbook.agreement import assert_agrees, engine_on, look
from workbook.spreadsheet import Calc, xlsx_of

from clausewise.expr.tree import functions_in

from strategies import example_cases, random_case
from support import ENGINE, VARIED

EDITS = int(os.environ.get("WORKBOOK_EDITS", "3"))
COLUMNS = "BDFJKLMNOPQR"


def _edited(id, rng):
    case, plan = random_case(id, rng), ENGINE.plan(id)
    roll, loads = (
        rng.random(),
        [node.key for node in plan.inputs.values() if node.load and node.key],
    )
    if roll < 0.15:
        del case[rng.choice(sorted(case))]
    elif roll < 0.3:
        case |= {"loads": rng.choice(["service", "factored"]), "load_factor": "1.6"}
    elif roll < 0.45 and loads:
        key = rng.choice(loads)
        case[key] = f"0.5 {plan.nodes[key].unit.text}"
    return case


def _has_stored_values(plan):
    return plan.loops or functions_in(*(f for step in plan.steps.values() for f in step.formulas()))


@pytest.fixture(scope="module")
def runs(tmp_path_factory):
    calc, found = Calc(tmp_path_factory.mktemp("calc")), {}
    for number, id in enumerate(VARIED):
        rng = random.Random(id)
        # An example that sits on a pole of a formula has no digits to compare.
        results = (ENGINE.check(id, case) for case in example_cases(id))
        results = (each for each in results if each.status in ("pass", "computed"))
        result = next(results)
        if result.utilization is None:
            result = next((each for each in results if each.utilization), result)
        calc.open(xlsx_of(result, ("us", "si", "mks", None)[number % 4]))
        edits = []
        for case in (_edited(id, rng) for _ in range(EDITS)):
            calc.enter(case, [result.plan])
            edits.append((case, look(calc)))
        calc.enter(result.case.texts, [result.plan])
        calc.recalculate()
        columns = {column: calc.read(column) for column in COLUMNS}
        found[id] = result, look(calc), columns, edits
    calc.run()
    return found


@pytest.mark.parametrize("id", VARIED)
def test_the_formulas_give_the_engines_result_and_the_stored_values(runs, id):
    result, shown, columns, _ = runs[id]
    assert_agrees(shown, result)
    for letter, cells in columns.items():
        index = ord(letter) - ord("A")
        for number, (row, cell) in enumerate(zip(shown.stored, cells, strict=True), 1):
            stored = row[index] if index < len(row) else ""
            wanted = (
                stored
                if isinstance(stored, str)
                else pytest.approx(float(stored), abs=1e-9, rel=1e-9)
            )
            assert cell == wanted, f"{letter}{number}, {row[0]}"


@pytest.mark.parametrize("id", VARIED)
def test_an_edit_gives_the_engines_result_or_says_that_it_is_stale(runs, id):
    for case, shown in runs[id][3]:
        if shown.status == "STALE":
            assert _has_stored_values(ENGINE.plan(id))
            assert shown.head[2] == "-"
        else:
            assert_agrees(shown, engine_on([id], case))


def test_the_edits_reach_every_kind_of_verdict(runs):
    seen = Counter(shown.status for *_, edits in runs.values() for _, shown in edits)
    wanted = {"PASS", "FAIL", "PARTIAL", "COMPUTED", "OUT OF SCOPE", "MISSING INPUT", "STALE"}
    assert wanted <= seen.keys()
