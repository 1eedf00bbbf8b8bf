import json

import numpy as np
import pandas as pd
import pint
import polars as pl
import pytest

from clausewise import InputError, check, check_many

WORKSHEET = "aisc-1989/tube-worksheet"
MEMBER = {"d": "16 in", "b": "12 in", "t": "1/2 in", "L": "11.5 ft", "Fy": "46 ksi"}
MOMENTS = {"Mx": "120 kip-ft", "My": "40 kip-ft"}
COLUMN = MEMBER | MOMENTS | {"P": "200 kip"}
UNITS = pint.UnitRegistry()


def test_the_record_is_in_declared_units_whatever_the_case():
    record = json.loads(json.dumps(check(WORKSHEET, COLUMN | {"d": "406.4 mm"}).to_dict()))
    assert (record["format"], record["provision"], record["status"]) == (1, WORKSHEET, "pass")
    assert record["inputs"]["d"] == {"value": 16, "unit": "in"}
    allowable = record["values"]["Fa"]
    assert (round(allowable["value"], 3), allowable["unit"]) == (25.277, "ksi")
    assert allowable["clause"] == "E2-1"


def test_a_value_needs_a_fitting_unit():
    result = check(WORKSHEET, COLUMN)
    assert result.value("Cc") == pytest.approx(111.554, abs=1e-3)
    for name, unit in (("Fa", ""), ("Fa", "in"), ("Cc", "in"), ("Faa", "ksi")):
        with pytest.raises(InputError, match=name):
            result.value(name, unit)


def test_pint_quantities():
    case = COLUMN | {"Mx": 120 * UNITS("kip*ft"), "L": (11.5 * UNITS.ft).to("furlong")}
    assert check(WORKSHEET, case).utilization == pytest.approx(0.866, abs=5e-4)
    with pytest.raises(InputError, match=r"P: .*a force"):
        check(WORKSHEET, COLUMN | {"P": 200 * UNITS.kg})
    table = check_many(WORKSHEET, COLUMN | {"P": np.array([200.0]) * UNITS.kip})
    assert table["utilization"][0] == pytest.approx(0.866, abs=5e-4)


@pytest.mark.parametrize("frame", [dict, pl.DataFrame, pd.DataFrame])
def test_a_bad_row_is_invalid_and_the_rest_go_on(frame):
    columns = {
        "member": ["C1", "C2", "C3", "C4", "C5", "C6"],
        "P (kip)": [200.0, 900.0, -5.0, None, 200.0, 200.0],
        "t": ["1/2 in", "12.7 mm", "1/2 in", "1/2 in", "0.5", "9 in"],
    }
    table = check_many(WORKSHEET, frame(columns), case=COLUMN, values=["Fa"])
    assert table["status"].to_list() == ["pass", "fail", "out-of-scope", *["invalid"] * 3]
    assert table["member"].to_list() == columns["member"]
    assert table["utilization"][0] == pytest.approx(0.866, abs=5e-4)
    assert table["utilization"][2:].null_count() == table["Fa (ksi)"].null_count() == 4
    assert "no unit" in table["message"][4]


def test_the_load_basis_may_be_a_column():
    columns = {"P (kip)": [200, 300, 300], "loads": ["service", "factored", "ultimate"]}
    table = check_many(WORKSHEET, MEMBER | columns | {"load_factor": 1.5})
    assert table["utilization"][:2].to_list() == pytest.approx([7.588 / 25.277] * 2, abs=1e-4)
    assert table["status"][2] == "invalid"


@pytest.mark.parametrize(
    ("columns", "cause"),
    [
        ({"P": [200]}, "no unit"),
        ({"P (ft)": [200]}, "a length"),
        ({"Pu (kip)": [200]}, "nothing reads the column 'Pu"),
        ({"P (kip)": [1, 2], "Kx": [1]}, "differ in length"),
        ({"P (kip)": [1], "P (kN)": [1]}, "both give P"),
    ],
)
def test_a_fault_in_a_whole_column_is_an_error(columns, cause):
    with pytest.raises(InputError, match=cause):
        check_many(WORKSHEET, MEMBER | columns)
