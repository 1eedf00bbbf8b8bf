"""Running a job. Each expected ratio is that of a single check, on forces added by hand."""

import pytest

import clausewise
from clausewise.plugins.tables.job import forces, run

TUBE = {"section": "HSS8x8x3/8", "L": "14 ft", "Fy": "46 ksi"}
AXIAL = "member,load case,P (kip)\nC1,DEAD,100\nC1,LIVE,50\n"
TWO = AXIAL + "C2,DEAD,10\nC2,LIVE,5\n"
SCHEDULE = "member,section,L (ft)\nC1,HSS8x8x3/8,14\nC2,HSS8x8x3/8,14\n"
WINDY = "{DEAD: D, LIVE: L, WX: {type: W, level: strength, reversible: yes}}"
THEN_AND_NOW = (
    "{built: {document: aisc-1989, combinations: asce-7-88/asd, convert: yes},"
    " today: {document: aisc-360-22, combinations: asce-7-22/strength}}"
)
ANGLE, ANGLE_CASE = {"role": "post"}, "{Fy: 46 ksi, role: post}"
STATIONS = "member,load case,station (ft),P (kip),Vy (kip),Mx (kip-ft)\n"
SAP = "Frame,Station,OutputCase,CaseType,StepType,StepNum,P,V2,M3\n,ft,,,,,Kip,Kip,Kip-ft\n"


def by_hand(provision="aisc-360-22/rect-tube", loads="factored", case=TUBE, **forces):
    units = {key: "kip-ft" if key[0] == "M" else "kip" for key in forces}
    given = {key: f"{value} {units[key]}" for key, value in forces.items()}
    return pytest.approx(clausewise.check(provision, case | given | {"loads": loads}).utilization)


def sap_rows(case, kind, axial, step="", number="", moment=0):
    return "".join(f"1,{x},{case},{kind},{step},{number},{-axial},0,{moment}\n" for x in (0, 14))


def test_each_code_has_its_own_combinations(job):
    ran = job(AXIAL + "C1,WX,-140\n", load_cases=WINDY, codes=THEN_AND_NOW)
    built, today = ran["C1", "built"], ran["C1", "today"]
    assert built["combination"] == "4: 0.75(D + L − 0.6 WX)"
    assert built["utilization"] == by_hand("aisc-1989/rect-tube", "service", P=175.5)
    assert (today["combination"], today["utilization"]) == ("4a: 1.2D − WX + L", by_hand(P=310))
    assert (today["provision"], ran.status) == ("aisc-360-22/rect-tube", 0)


def test_a_load_that_relieves_is_left_out(job):
    entry = job("member,load case,P (kip)\nC1,DEAD,100\nC1,LIVE,-50\n")["C1"]
    assert (entry["combination"], entry["utilization"]) == ("1a: 1.4D", by_hand(P=140))


def test_those_whose_verdict_changes_come_first_and_are_split(job):
    table = TWO + "C1,WX,190\nC2,WX,1\nC3,DEAD,400\nC3,LIVE,0\nC3,WX,0\n"
    ran = job(table, load_cases=WINDY, codes=THEN_AND_NOW)
    assert [(each["member"], each["status"]) for each in ran.data["members"]] == [
        *[("C1", "pass"), ("C1", "fail"), ("C3", "fail")],
        *[("C3", "fail"), ("C2", "pass"), ("C2", "pass")],
    ]
    (split,) = ran.data["splits"]
    parts = {part["name"]: part["delta"] for part in split["parts"]}
    change = ran["C1", "today"]["utilization"] - ran["C1", "built"]["utilization"]
    assert sum(parts.values()) == pytest.approx(change)
    assert parts["loads"] > parts["t_design"] > 0 and ran.status == 1


def test_forces_are_added_at_each_station_before_they_are_reduced(job):
    table = (
        STATIONS + "C1,DEAD,0,50,5,-40\nC1,DEAD,14,50,5,30\nC1,LIVE,14,0,-5,-50\nC1,LIVE,0,0,-5,20"
    )
    entry = job(table)["C1"]
    # The peaks, added, would be 128. The far end governs under 1.2D + 1.6L, at -44.
    assert entry["combination"] == "1a: 1.4D"
    assert entry["utilization"] == by_hand(P=70, Vy=7, Mx=-56, Mx2=42)


def test_the_peak_of_a_sum_may_lie_between_stations(job):
    dead = "".join(f"C1,DEAD,{x},0,{14 - 2 * x},{14 * x - x * x}\n" for x in (0, 7, 14))
    live = "".join(f"C1,LIVE,{x},0,3,{3 * x}\n" for x in (0, 7, 14))
    # 1.2(14x - x²) + 4.8x peaks at x = 9.
    assert job(STATIONS + dead + live)["C1"]["utilization"] == by_hand(Mx=97.2, Vy=21.6)


def test_rounding_in_the_terms_does_not_bend_a_straight_diagram(job):
    rows = [
        f"C1,{case},{x},100,{slope:.2f},{start + slope * x:.2f}\n"
        for case, start, slope in (("DEAD", -3.004, 0.4293), ("LIVE", -1.006, 0.1439))
        for x in (0, 3.5, 7, 10.5, 14)
    ]
    assert job(STATIONS + "".join(rows))["C1"]["note"] is None


def test_a_jump_in_one_case_keeps_both_its_sides(job):
    dead = "C1,DEAD,0,0,0,10\nC1,DEAD,7,0,0,10\nC1,DEAD,14,0,0,10\n"
    live = "C1,LIVE,0,0,-5,0\nC1,LIVE,7,0,-5,-35\nC1,LIVE,7,0,-5,35\nC1,LIVE,14,0,-5,0\n"
    assert job(STATIONS + dead + live)["C1"]["utilization"] == by_hand(Mx=68, Vy=8)


def test_far_end_moments_take_the_same_factors(job):
    table = "member,load case,P (kip),Mx (kip-ft),Mx2 (kip-ft)\nC1,DEAD,80,10,-10\nC1,LIVE,40,20,\n"
    entry = job(table, reading="{blank: default}")["C1"]
    assert entry["utilization"] == by_hand(P=160, Mx=44, Mx2=20)
    ran = job("member,load case,Mx (kip-ft)\nC1,DEAD,10\nC1,LIVE,-5\n")
    assert any("no Mx2" in each for each in ran.data["cautions"])


def test_end_actions(job):
    table = (
        "Beam,L/C,Node,Fx kip,Fy kip,Fz kip,Mx kip-ft,My kip-ft,Mz kip-ft\n"
        "1,1,1,100,2,0,0,0,20\n1,1,2,-100,-2,0,0,0,8\n1,2,1,50,1,0,0,0,4\n1,2,2,-50,-1,0,0,0,10\n"
    )
    entry = job(table, load_cases="{1: D, 2: L}")["1"]
    assert entry["utilization"] == by_hand(P=200, Vy=4, Mx=30.4, Mx2=-25.6)


def test_a_spectrum_takes_the_worst_signs_together(job):
    table = SAP + sap_rows("DEAD", "LinStatic", 100, moment=-20)
    table += sap_rows("EQ", "LinRespSpec", -60, "Max", moment=30)
    entry = job(table, load_cases="{DEAD: D, EQ: {type: E, level: strength}}")["1"]
    assert entry["utilization"] == by_hand(P=180, Mx=54) and "bound" in entry["note"]


def test_an_envelope_is_a_range_and_half_of_one_is_refused(job):
    table = SAP + sap_rows("DEAD", "LinStatic", 100) + sap_rows("LIVE", "LinMoving", -5, "Max")
    assert "Max or a Min row alone" in job(table)["1"]["message"]
    table += sap_rows("LIVE", "LinMoving", 50, "Min", moment=-10)
    assert job(table)["1"]["utilization"] == by_hand(P=200, Mx=16)


def test_a_case_may_be_called_max(job):
    table = AXIAL.replace("LIVE", "Live max") + "C1,Live min,-40\n"
    cases = "{DEAD: D, Live max: {type: L, group: a}, Live min: {type: L, group: a}}"
    assert job(table, load_cases=cases)["C1"]["utilization"] == by_hand(P=200)


def test_the_steps_of_a_case_are_alternatives(job):
    table = SAP + sap_rows("DEAD", "LinStatic", 100) + sap_rows("MODAL", "LinModal", 1, "Mode", 1)
    table += sap_rows("LIVE", "LinStatic", 50, "Step", 1) + sap_rows(
        "LIVE", "LinStatic", 60, "Step", 2
    )
    table += sap_rows("COMB1", "Combination", 999)
    assert job(table).stopped("does not list 'MODAL'")
    ran = job(table, load_cases="{DEAD: D, LIVE: L, MODAL: ignore}")
    assert (ran["1"]["combination"], ran["1"]["utilization"]) == (
        "2a: 1.2D + 1.6 LIVE 2",
        by_hand(P=216),
    )
    assert "2 left out as a combination" in ran.data["reading"][0]["rows_for_today"]


@pytest.mark.parametrize(
    ("kind", "said"),
    [("NonStatic", "nonlinear"), ("LinModal", "mode shape"), ("Combination", "a combination")],
)
def test_what_cannot_be_added_is_refused(job, kind, said):
    assert job(SAP + sap_rows("DEAD", kind, 100), load_cases="{DEAD: D}").stopped("line 4", said)


def test_second_order_forces_are_refused(job):
    assert job(TWO, SCHEDULE, case="{Fy: 46 ksi, analysis: second-order}").stopped("first-order")
    schedule = "member,section,L (ft),analysis\nC1,HSS8x8x3/8,14,second-order\n"
    schedule += "C2,HSS8x8x3/8,14,first-order\n"
    ran = job(TWO, schedule)
    assert (ran["C1"]["status"], ran["C2"]["status"]) == ("invalid", "pass")


def test_a_table_may_hold_its_combinations(job):
    table = "member,combination,P (kip)\nC1,LRFD1,200\nC1,LRFD2,250\nC1,ASD1,150\nC2,ASD1,10\n"
    codes = "{a: {document: aisc-1989, use: 'ASD*', loads: service},"
    codes += " b: {document: aisc-360-22, use: 'LRFD*', loads: factored}}"
    ran = job(table, load_cases=None, codes=codes)
    assert (ran["C1", "b"]["combination"], ran["C1", "b"]["utilization"]) == (
        "LRFD2",
        by_hand(P=250),
    )
    assert ran["C1", "a"]["utilization"] == by_hand("aisc-1989/rect-tube", "service", P=150)
    assert (ran["C2", "b"]["status"], ran.status) == ("partial", 3)
    assert job(table, load_cases=None, codes=codes.replace("LRFD*", "ULS*")).stopped("'ULS*'")
    assert job(AXIAL, codes="{a: {document: aisc-1989, use: '*', loads: service}}").stopped(
        "load cases"
    )


def test_kinds_are_mixed_and_none_is_skipped(job):
    table = TWO + "A1,DEAD,5\nA1,LIVE,5\n"
    schedule = SCHEDULE + "A1,L4x4x1/4,8\n"
    codes = "{today: {document: DOCUMENTS, combinations: asce-7-22/strength}}"
    ran = job(
        table,
        schedule,
        codes=codes.replace("DOCUMENTS", "[asce-10-15, aisc-360-22]"),
        case=ANGLE_CASE,
    )
    angle = {"section": "L4x4x1/4", "L": "8 ft", "Fy": "46 ksi"}
    assert ran["A1"]["provision"] == "asce-10-15/angle"
    assert ran["C1"]["utilization"] == by_hand(P=200)
    ran = job(table, schedule, codes=codes.replace("DOCUMENTS", "asce-10-15"), case=ANGLE_CASE)
    assert ran["A1"]["utilization"] == by_hand("asce-10-15/angle", case=angle | ANGLE, P=14)
    assert (ran["C1"]["status"], ran["C1"]["provision"], ran.status) == ("out-of-scope", None, 3)


def test_a_load_that_a_kind_lacks_keeps_it_from_passing(job):
    table = "member,load case,P (kip),Mx (kip-ft),Mx2 (kip-ft)\nA1,DEAD,5,1,1\nA1,LIVE,5,0,0\n"
    schedule = "member,section,L (ft),Kx\nA1,L4x4x1/4,8,1.2\n"
    codes = "{today: {document: [asce-10-15, aisc-360-22], combinations: asce-7-22/strength}}"
    ran = job(table, schedule, codes=codes, case=ANGLE_CASE)
    assert ran["A1"]["status"] == "partial" and "does not check Mx" in ran["A1"]["message"]
    assert any("has no input Kx" in each for each in ran["A1"]["cautions"])
    waived = ANGLE_CASE.replace("}", ", waive: [Mx, Mx2]}")
    assert job(table, schedule, codes=codes, case=waived)["A1"]["status"] == "pass"


def test_a_folder_of_amendments_comes_first(job, write_rule):
    source = "source: {document: Ours, status: amendment, evidence: primary}\n"
    check = "checks:\n  ours: {demand: abs(P), capacity: '100[kip]', clause: '1'}\n"
    write_rule(f"{source}extends: aisc-360-22/rect-tube\n{check}", "ours/rect-tube")
    ran = job(AXIAL, codes="{a: {document: [ours, aisc-360-22], combinations: asce-7-22/strength}}")
    assert (ran["C1"]["governing"], ran["C1"]["utilization"]) == ("ours", pytest.approx(2))


def test_a_member_with_no_section_needs_a_kind(job):
    schedule = (
        "member,kind,d (in),b (in),t (in),L (ft)\nC1,rect-tube,8,8,0.375,14\nC2,,8,8,0.375,14\n"
    )
    ran = job(TWO, schedule)
    assert ran["C1"]["utilization"] == by_hand(P=200)
    assert ran["C2"]["message"] == "members.csv, row 3: it has no section, so it needs a 'kind'."


def test_the_elements_of_a_member_are_checked_as_one(job):
    table = (
        STATIONS + "E1,DEAD,0,100,0,0\nE1,DEAD,7,100,0,0\nE2,DEAD,0,10,-5,5\nE2,DEAD,7,10,-5,-30\n"
    )
    schedule = "member,physical member,section,L (ft)\nE1,C1,HSS8x8x3/8,14\nE2,C1,HSS8x8x3/8,14\n"
    ran = job(table, schedule, load_cases="{DEAD: D}")
    assert len(ran.data["members"]) == 1
    assert ran["C1"]["utilization"] == by_hand(P=140, Vy=7, Mx=-42)
    ran = job(table, schedule.replace("14\nE2", "7\nE2"), load_cases="{DEAD: D}")
    assert "differ in L" in ran["C1"]["message"]


@pytest.mark.parametrize(
    ("table", "schedule", "said"),
    [
        (TWO.replace("50", "5O"), SCHEDULE, "Row 3, column 'P (kip)'"),
        (TWO.replace("C1,LIVE,50\n", ""), SCHEDULE, "Row 2: the load case 'LIVE' has no row"),
        (TWO + "C1,DEAD,100\n", SCHEDULE, "Row 6: the load case 'DEAD' is given twice"),
        (TWO + "C1,,100\n", SCHEDULE, "Row 6: it names no load case"),
        (TWO, SCHEDULE.replace("3/8", "3/7x", 1), "members.csv, row 2: "),
        (TWO, SCHEDULE.replace("14", "", 1), "members.csv, row 2, column 'L (ft)'"),
        (TWO, SCHEDULE.replace("C1,HSS8x8x3/8,14\n", ""), "its member is not in members.csv"),
    ],
)
def test_one_bad_member_stops_no_other_and_keeps_the_job_from_passing(job, table, schedule, said):
    ran = job(table, schedule)
    assert (ran["C1"]["status"], ran["C2"]["status"]) == ("invalid", "pass")
    assert said in ran["C1"]["message"]
    assert (ran.data["status"], ran.status) == ("invalid", 2)


def test_stations_that_differ_between_cases_are_refused(job):
    table = (
        STATIONS
        + "C1,DEAD,0,9,0,0\nC1,DEAD,7,9,0,0\nC1,DEAD,14,9,0,0\nC1,LIVE,0,9,0,0\nC1,LIVE,14,9,0,0\n"
    )
    assert "Row 3: the load case 'LIVE' has no row at this station" in job(table)["C1"]["message"]


def test_two_loads_under_one_name_are_not_taken_for_jumps(job):
    rows = [("DEAD", 100), ("DEAD", 90), ("LIVE", 5)]
    table = STATIONS + "".join(f"C1,{case},{x},{P},0,0\n" for case, P in rows for x in (0, 14))
    assert "'DEAD' has two different rows at every station" in job(table)["C1"]["message"]
    assert job(table.replace(",90,", ",100,"))["C1"]["utilization"] == by_hand(P=140)


def test_a_job_whose_every_member_is_bad_still_reports(job):
    assert job(AXIAL.replace("100", "x").replace("50", "y"))["C1"]["status"] == "invalid"
    assert job(AXIAL, "member,section,L (ft)\nC9,HSS8x8x3/8,14\n")["C1"]["status"] == "invalid"


def test_a_member_with_no_forces_keeps_the_job_from_passing(job):
    ran = job(AXIAL, SCHEDULE)
    assert (ran.data["without_forces"], ran.data["status"], ran.status) == (["C2"], "partial", 3)


@pytest.mark.parametrize(
    ("keys", "said"),
    [
        ({"load_cases": "{DEAD: D}"}, "the job does not list 'LIVE'"),
        ({"load_cases": "{DEAD: D, LIVE: L, ROOF: Lr}"}, "has no rows of 'ROOF'"),
        ({"load_cases": "{DEAD: D, LIVE: Q}"}, "line 4: 'LIVE' is of type Q"),
        ({"load_cases": "{DEAD: D, LIVE: W}"}, "line 4: 'LIVE' needs a 'level'"),
        ({"load_cases": "{DEAD: D, LIVE: {type: W, level: service}}"}, "convert: yes"),
        ({"load_cases": None}, "needs 'load_cases'"),
        (
            {"codes": "{a: {document: aisc-1989, combinations: asce-7-22/strength}}"},
            "factored loads",
        ),
        ({"codes": "{a: {document: aisc-360-23, combinations: asce-7-22/asd}}"}, "Did you mean"),
        ({"codes": "{a: {document: aisc-1989, combinations: aisc-1989/rect-tube}}"}, "not a set"),
        ({"codes": "{a: {document: aisc-1989}}"}, "needs either"),
        ({"codes": "{a: {document: aisc-1989, use: A}}"}, "needs 'loads'"),
        ({"codes": "{a: {document: aisc-1989, combination: x}}"}, "Did you mean 'combinations'"),
        (
            {"case": "{section: HSS8x8x3/8, L: 14 ft, Fy: 46 ksi, Mx: 1 kip-ft}"},
            "give all the loads",
        ),
        ({"case": "{section: HSS8x8x3/8, L: 14 ft, Fyy: 46 ksi}"}, "Did you mean 'Fy'"),
        ({"case": "{section: HSS8x8x3/8, L: 14 ft, Fy: 46 ft}"}, "line 3"),
        ({"forces": "absent.csv"}, "absent.csv"),
        ({"format": "2"}, "format 2"),
    ],
)
def test_a_bad_job_file_is_refused_with_its_line(job, keys, said):
    assert job(AXIAL, **keys).stopped(said)


def test_advice_on_a_table_is_in_the_job_files_words(job):
    table = "member,load case,P (kip),Flag\nC1,DEAD,100,7\nC1,LIVE,50,8\n"
    assert job(table).stopped("reading: {ignore: 'Flag'}")
    assert job(table, reading="{ignore: Flag}").status == 0


def test_limits(job, monkeypatch):
    monkeypatch.setattr(run, "MAX_COMBINED_ROWS", 3)
    assert job(AXIAL).stopped("the limit is 3")
    monkeypatch.setattr(forces, "MAX_LOAD_CASES", 1)
    assert job(AXIAL).stopped("1 load cases at most")


def test_neither_chunks_nor_the_order_of_rows_change_a_result(job, monkeypatch):
    rows = [
        f"M{n},{case},{x},{n * size},{n},{n * (x - 3)}\n"
        for n in range(1, 8)
        for case, size in (("DEAD", 9), ("LIVE", -4))
        for x in (0, 7, 14)
    ]
    whole = job(STATIONS + "".join(rows)).data["members"]
    monkeypatch.setattr(run, "CHUNK_ROWS", 30)
    assert job(STATIONS + "".join(rows[::-1])).data["members"] == whole


def test_python(write_job, job, tmp_path):
    result = clausewise.job(write_job(AXIAL))
    assert result.status == "pass" and result.to_dict() == job(AXIAL).data
    result.save(tmp_path / "members out.csv")
    assert "C1,today,aisc-360-22/rect-tube,pass" in (tmp_path / "members out.csv").read_text()
    assert "PASS" in result._repr_html_()
