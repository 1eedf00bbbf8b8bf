"""What the shipped files owe to someone who holds them beside the printed page."""

import re

import pytest

from support import ENGINE, SHIPPED

TUBES = [id for id in SHIPPED if re.fullmatch(r"aisc-.*/(rect-tube|tube-worksheet)", id)]
COLUMN = {"d": "16 in", "b": "12 in", "t": "0.5 in", "Fy": "46 ksi", "L": "138 in", "P": "200 kip"}


@pytest.mark.parametrize("id", SHIPPED)
def test_every_inherited_number_is_confirmed_and_no_retired_file_is_used(id):
    plan = ENGINE.plan(id)
    assert [(each.edition.id, each.clause) for each in plan.unconfirmed] == []
    assert [each.id for each in plan.documents if "retired" in each.data] == []


@pytest.mark.parametrize("id", SHIPPED)
def test_every_label_has_its_word(id):
    plan = ENGINE.plan(id)
    texts = [each.message for each in (*plan.limits.values(), *plan.notes)]
    for entry in (*plan.nodes.values(), *plan.uses.values(), *plan.rules):
        texts += [entry.about.title, entry.about.symbol, entry.about.note]
    assert [text for text in texts if re.search(r"<\w+>", text)] == []


@pytest.mark.parametrize("id", TUBES)
def test_each_step_has_a_title_and_a_symbol_and_cites_its_own_edition(id):
    plan = ENGINE.plan(id)
    assert [name for name, s in plan.steps.items() if not (s.about.title and s.about.symbol)] == []
    cited = {each.about.document for each in (*plan.steps.values(), *plan.rules)}
    assert cited == {"", plan.source.short}


@pytest.mark.parametrize(
    ("loads", "shown", "hidden"),
    [("factored", "phi_c", "Omega_c"), ("service", "Omega_c", "phi_c")],
)
def test_lrfd_has_its_phi_and_asd_its_omega(loads, shown, hidden):
    values = ENGINE.check("aisc-360-22/rect-tube", COLUMN | {"loads": loads}).to_dict()["values"]
    assert f"factors.{shown}" in values["axial_capacity"]["formula"]
    assert f"factors.{hidden}" not in values
