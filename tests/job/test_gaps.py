"""What a job leaves out must show."""

USE = "{u: {document: aisc-360-22, use: 'U*', loads: factored}}"
BOTH = USE[:-1] + ", today: {document: aisc-360-22, combinations: asce-7-22/strength}}"


def stations(*pairs, length=14):
    rows = [f"{member},{case},{x},20" for member, case in pairs for x in (0, length)]
    return "\n".join(["member,load case,station (ft),P (kip)", *rows])


def test_a_member_that_lacks_a_picked_combination_does_not_pass(job):
    ran = job(stations(("A", "U1"), ("B", "U1"), ("B", "U2")), load_cases=None, codes=USE)
    assert (ran.status, ran["A"]["status"], ran["B"]["status"]) == (3, "partial", "pass")
    assert "no rows of 'U2'" in ran["A"]["message"]


def test_a_pattern_does_not_hide_a_load_case_from_another_code(job):
    table = stations(("A", "DEAD"), ("A", "LIVE"), ("A", "U1"), ("A", "UPPER LIVE"))
    assert job(table, codes=BOTH).stopped("does not list 'UPPER LIVE'")


def test_what_is_ignored_is_named(job):
    table = stations(("A", "DEAD"), ("A", "LIVE"), ("A", "WX"))
    ran = job(table, load_cases="{DEAD: D, LIVE: L, 'W*': ignore}")
    assert "ignored by the job (WX)" in ran.out


def test_a_wind_that_may_reverse_gives_a_caution_until_the_job_says(job):
    table = stations(("A", "DEAD"), ("A", "WX"))
    for more, is_said in [("", True), (", reversible: no", False), (", reversible: yes", False)]:
        ran = job(table, load_cases=f"{{DEAD: D, WX: {{type: W, level: strength{more}}}}}")
        assert ("WX acts one way only" in " ".join(ran.data["cautions"])) == is_said


def test_stations_far_longer_than_the_member_give_a_caution(job):
    ran = job(stations(("A", "DEAD"), ("A", "LIVE"), length=28))
    assert "twice L" in " ".join(ran["A"]["cautions"])
