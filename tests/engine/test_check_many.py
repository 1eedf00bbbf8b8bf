"""`check_many` on the frames that analysis gives, and the working of its rows."""

import numpy as np
import pandas as pd
import polars as pl
import pytest

from clausewise import InputError, batch, check, check_many, check_row

from support import EXAMPLES

OLD, NEW = "aisc-1989/rect-tube", "aisc-360-22/rect-tube"
TUBE = {"section": "HSS16x12x1/2", "L": "11.5 ft", "Fy": "46 ksi", "loads": "service"}
TABLES = EXAMPLES / "tables"
# B1 spans 20 ft under 2 kip/ft, and B2 is bent uniformly.
SPAN = {
    "member": ["B1"] * 3 + ["B2"] * 2,
    "combination": ["D+L"] * 5,
    "gridline": ["A"] * 3 + ["B"] * 2,
    "station (ft)": [0, 10, 20, 0, 20],
    "Vy (kip)": [20.0, 0.0, -20.0, 0.0, 0.0],
    "Mx (kip-ft)": [0.0, 100.0, 1e-13, 50.0, 50.0],
    "T (kip-ft)": [1e-14, 0.0, -1e-14, 0.0, 0.0],
}


@pytest.mark.parametrize("frame", [dict, pl.DataFrame, pd.DataFrame])
def test_stations_make_a_case_for_each_member(frame):
    case = TUBE | {"L": "20 ft"}
    found = check_many(OLD, frame(SPAN), case=case, values=["Mx_max"])
    assert found.select("member", "gridline", "status").rows() == [
        ("B1", "A", "pass"),
        ("B2", "B", "pass"),
    ]
    moment = found.select(pl.selectors.starts_with("Mx_max")).to_series()
    assert moment[0] / moment[1] == pytest.approx(100 / 50)
    worked = check_row(OLD, frame(SPAN), 0, case=case)
    assert worked.value("Mx_max", "kip*ft") == pytest.approx(100)
    assert worked.utilization == pytest.approx(found["utilization"][0])


def test_an_export_gives_the_rows_of_batch_as_a_file_or_as_frames():
    forces, members = TABLES / "sap2000-frames.csv", TABLES / "members.csv"
    options = {"case": {"loads": "service"}, "combinations": "ASD*"}
    rows = batch(OLD, forces, members=members, **options).rows.drop("provision")
    assert check_many(OLD, forces, members=members, **options).equals(rows)
    frame = pd.read_csv(forces, skiprows=1, dtype=str)
    found = check_many(OLD, frame, members=pd.read_csv(members, index_col=0), **options)
    assert found["utilization"].to_list() == pytest.approx(rows["utilization"].to_list())


def test_max_and_min_rows_are_taken_together():
    table = {"member": ["C1", "C1"], "combination": ["ENV Max", "ENV Min"]}
    table |= {"P (kip)": [200, 0], "Mx (kip-ft)": [0, -120]}
    together = check(OLD, TUBE | {"P": "200 kip", "Mx": "120 kip-ft"}).utilization
    assert check_many(OLD, table, case=TUBE)["utilization"].to_list() == [pytest.approx(together)]


def test_a_member_with_no_row_in_the_result_is_warned_of():
    table = {"member": ["C1", "C2"], "combination": ["ASD1", "LRFD1"], "P (kip)": [1, 9000]}
    with pytest.warns(UserWarning, match="Member C2 has no row"):
        assert len(check_many(OLD, table, case=TUBE, combinations="ASD*")) == 1


@pytest.mark.parametrize("options", [{}, {"compression": "positive"}], ids=["plain", "read"])
def test_a_pandas_index_is_kept_and_na_is_a_blank(options):
    loads = pd.array([200, pd.NA, 900], dtype="Int64")
    frame = pd.DataFrame({"P (kip)": loads, "gridline": pd.array(["A", pd.NA, "C"], "string")})
    frame["Fy"] = pd.array(["46 ksi"] * 3, "string")
    case = {key: text for key, text in TUBE.items() if key != "Fy"}

    found = check_many(OLD, frame.set_axis([7, 3, 5]), case=case, **options)
    assert found["index"].cast(int).to_list() == [7, 3, 5]
    assert found["status"].to_list() == ["pass", "invalid", "fail"]
    assert [each or None for each in found["gridline"]] == ["A", None, "C"]
    assert "index" not in check_many(OLD, frame, case=case, **options)

    index = pd.MultiIndex.from_arrays([["C1", "C2", "C3"], [1, 1, 2]], names=["member", "bay"])
    found = check_many(OLD, frame.set_axis(index), case=case, **options)
    assert found.select("member", pl.col("bay").cast(int)).row(2) == ("C3", 2)


NOISY = [1e-14, 0.0, -3e-12, 0.5]


@pytest.mark.parametrize(
    "torques",
    [NOISY, np.array(NOISY), pl.Series(NOISY), pd.Series(NOISY), pd.Series(NOISY, dtype="Float64")],
    ids=["list", "numpy", "polars", "pandas", "nullable"],
)
def test_a_solvers_noise_is_no_load_and_a_small_load_is_one(torques):
    table = {"P (kip)": [100] * 4, "T (kip-ft)": torques}
    statuses = ["pass"] * 3 + ["partial"]
    assert check_many(OLD, table, case=TUBE)["status"].to_list() == statuses
    assert [check_row(OLD, table, n, case=TUBE).status for n in range(4)] == statuses
    assert torques[0] == 1e-14


def test_each_rows_working_has_its_verdict():
    table = {
        "section": ["HSS8x8x3/8", "HSS12x6x1/4", "HSS6x6x1/2", "HSS6x6x1/2"],
        "t (in)": [None, 0.2, None, None],
        "L (ft)": ["11'-6\"", "12 1/2", "3 m", "10"],
        "P (kN)": np.array([300.0, 2e3, -50.0, np.nan]),
        "loads": ["service", "factored", "service", "service"],
    }
    case = {"Fy": "46 ksi"}
    found = check_many(NEW, table, case=case)
    for position in range(3):
        worked = check_row(NEW, table, position, case=case)
        assert worked.status == found["status"][position]
        assert worked.utilization == pytest.approx(found["utilization"][position], rel=1e-12)
    for position in (3, 4):
        with pytest.raises(InputError):
            check_row(NEW, table, position, case=case)


def test_labels_of_the_forces_and_of_the_schedule_reach_the_rows_of_a_batch():
    forces = {"member": ["C1", "C2"], "P (kip)": [1, 2], "=status": ["new", "old"]}
    members = {"member": ["C2", "C1"], "Ky": [1, 1], "gridline": ["B", "A"]}
    rows = batch([OLD, NEW], forces, TUBE, members=members).rows
    assert rows.columns[-2:] == ["status (table)", "gridline"]
    assert rows.select(rows.columns[-2:]).rows() == [("new", "A")] * 2 + [("old", "B")] * 2


@pytest.mark.parametrize(
    ("provision", "loads"), [(OLD, "factored"), (f"{NEW}@basis=factored", "service")]
)
@pytest.mark.parametrize("reading", [{}, {"ignore": ["spare"]}], ids=["plain", "as a file"])
@pytest.mark.parametrize(
    "factors", [[1.0, 1.37, 2.9, 0.9, None, 1.6], ["1", "1.37", "1 1/2", "x", "", "2."]]
)
def test_each_row_has_its_own_load_factor(provision, loads, reading, factors):
    case = TUBE | {"loads": loads, "Mx": "90 kip-ft"}
    table = {"P (kip)": [100.0 * n for n in range(6)], "load_factor": factors}
    table |= {"spare": [1.0] * 6} if reading else {}
    found = check_many(provision, pl.DataFrame(table), case=case, **reading)
    assert found["status"][3:5].to_list() == ["invalid", "invalid"]
    for row in (0, 1, 2, 5):
        one = check(provision, case | {"P": f"{100 * row} kip", "load_factor": factors[row]})
        assert found["status"][row] == one.status
        assert found["utilization"][row] == pytest.approx(one.utilization, rel=1e-12)


def test_a_limit_on_the_scale_of_loads_sees_each_row_s_factor():
    case = TUBE | {"P": "100 kip", "analysis": "second-order"}
    found = check_many(f"{NEW}@basis=factored", {"load_factor": [1.0, 1.5]}, case=case)
    assert found["status"].to_list() == ["pass", "invalid"]
    assert "Second-order forces do not grow" in found["message"][1]
