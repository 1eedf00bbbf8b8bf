import json
import shlex

import pytest

from clausewise.authoring.lint.report import Lint

from support import ENGINE, ROOT, run_cli


def lint(*references):
    report = Lint(ENGINE, map(str, references))
    assert not report.selection.faults
    return report


def kinds(report):
    return sorted((each.kind, each.name) for each in report.findings)


def misprinted(tmp_path, id, right, wrong):
    text = (ROOT / "provisions" / f"{id}.yaml").read_text("utf-8")
    assert right in text
    path = tmp_path / "misprinted.yaml"
    path.write_text(text.replace(right, wrong, 1), "utf-8")
    return path


@pytest.fixture
def rule(write_rule):
    """A provision whose step `y` has these branches, each a condition and a formula."""

    def write(*branches, inputs="x: {min: 0, max: 1000}", steps="", more=""):
        lines = "".join(
            f'      - {{when: "{when}", expr: "{expr}"{"".join(", " + e for e in extra)}}}\n'
            for when, expr, *extra in branches
        )
        return write_rule(
            f"inputs: {{{inputs}}}\nsteps:\n{steps}  y:\n    clause: A\n    cases:\n{lines}{more}"
        )

    return write


def test_eq_8a_as_printed_has_a_gap_and_an_overlap(tmp_path):
    right = "when: sides == 0 and D_t <= D_t_axial"
    path = misprinted(tmp_path, "asce-1973/pole-section", right, right.replace("<=", ">="))
    ran = run_cli("lint", path, "--json")
    found = {each["kind"]: each for each in json.loads(ran.out)["findings"]}
    assert ran.status == 1
    assert ENGINE.check(path, found["gap"]["witness"]).status == "out-of-scope"
    assert ENGINE.check(path, found["overlap"]["witness"]).status == "error"
    assert path.read_text("utf-8").splitlines()[found["gap"]["line"] - 1] == "  Fa:"


def test_1090_for_1900_is_a_jump(tmp_path):
    path = misprinted(tmp_path, "jec-127/angle", "1900[", "1090[")
    (jump,) = lint(path).findings
    sides = [ENGINE.check(path, case) for case in (jump.witness, jump.beside)]
    stresses = sorted(side.value("allowable_stress", "kgf/cm^2") for side in sides)
    assert (jump.kind, jump.name) == ("jump", "allowable_stress")
    assert stresses == pytest.approx([1090 / 2, 1450 - 500], rel=1e-3)


@pytest.mark.parametrize(
    ("first", "second", "kind", "low", "high"),
    [
        ("x < 100", "x > 100.5", "gap", 100, 100.5),
        ("x <= 100", "x >= 100.00001", "gap", 100, 100.00001),
        ("x < 100", "x > 100", "gap", 100, 100),
        ("x <= 100", "x >= 100", "overlap", 100, 100),
        ("x < 100.001", "x > 100", "overlap", 100, 100.001),
        ("x^2 < 50", "x^2 > 50", "gap", 7.07106, 7.07107),
        ("x < 1", "x >= 1 and abs(x - 77) > 0.001", "gap", 76.999, 77.001),
        ("x < 7e6", "x > 7e6", "gap", 7e6, 7e6),
    ],
)
def test_narrow_faults(rule, first, second, kind, low, high):
    (finding,) = lint(rule((first, "1"), (second, "1"), inputs="x: {}")).findings
    assert finding.kind == kind
    assert low <= float(finding.witness["x"]) <= high


def test_a_gap_in_a_corner_of_three_inputs(rule):
    inputs = "a: {unit: m, above: 0}, b: {unit: kN, above: 0}, k: {choices: [p, q, r]}"
    covered = "not (k == 'r' and 3[ft] < a < 3.01[ft] and 7[kip] < b < 7.01[kip])"
    assert kinds(lint(rule((covered, "1"), inputs=inputs))) == [("gap", "y")]


@pytest.mark.parametrize("by_folder", [False, True])
def test_the_printed_command_shows_the_fault(rule, tmp_path, by_folder):
    inputs = "M: {unit: kN*m, above: 0}, k: {choices: [one way]}"
    path = rule(("M < 5[kN*m] and k == 'one way'", "1"), ("M > 5[kN*m]", "1"), inputs=inputs)
    out = run_cli("lint", tmp_path if by_folder else path).out
    command = out.partition("See it: clausewise")[2].partition("\n\n")[0]
    assert run_cli(*shlex.split(command)).status == 3
    assert "not a proof" in out


@pytest.mark.parametrize(
    ("outcome", "expected"), [("out-of-scope", []), ("invalid", []), ("caution", [("gap", "y")])]
)
def test_a_limit_can_close_a_gap(rule, outcome, expected):
    limit = f"limits:\n  end: {{require: x <= 220, otherwise: {outcome}, clause: B}}\n"
    assert kinds(lint(rule(("x <= 220", "1"), more=limit))) == expected


@pytest.mark.parametrize(
    ("below", "above", "jumps"),
    [
        ("1", "1.004", False),
        ("1", "1.006", True),
        ("0", "x - 100", False),
        ("0", "sqrt(x - 100)", False),
        ("100 - x", "x - 100", False),
        ("0", "x - 99.9", True),
        ("-1", "1", True),
    ],
)
def test_jumps_are_told_from_steep_lines(rule, below, above, jumps):
    assert kinds(lint(rule(("x <= 100", below), ("x > 100", above)))) == [("jump", "y")] * jumps


def test_an_if_can_jump(rule):
    assert kinds(lint(rule(("x >= 0", "if(x < 5, 1, 2)")))) == [("jump", "y")]


def test_a_change_of_choice_is_no_jump(rule):
    assert not lint(rule(("n == 1", "1"), ("n == 2", "5"), inputs="n: {choices: [1, 2]}")).findings


def test_a_jump_behind_a_class_is_found(rule):
    steps = "  class: {clause: A, expr: \"if(x < 9, 'stocky', 'slender')\"}\n"
    path = rule(("class == 'stocky'", "1"), ("class == 'slender'", "8 / x"), steps=steps)
    assert kinds(lint(path)) == [("jump", "y")]


@pytest.mark.parametrize(("above", "expected"), [("k", []), ("1.1 * k", [("jump", "y")])])
def test_a_jump_further_up_neither_counts_nor_masks(rule, above, expected):
    steps = "  k: {clause: A, expr: 'if(x <= 100, 1, 2)', jump: As printed.}\n"
    assert kinds(lint(rule(("x <= 100", "k"), ("x > 100", above), steps=steps))) == expected


@pytest.mark.parametrize(
    ("declared", "accepted"),
    [
        ("As printed.", True),
        ("{reason: As printed., up_to: 51%}", True),
        ("{reason: As printed., up_to: 49%}", False),
        ("{reason: As printed., at: 100 < x}", True),
        ("{reason: As printed., at: x <= 1000}", False),
    ],
)
def test_declared_jumps(rule, declared, accepted):
    path = rule(("x <= 100", "1"), ("100 < x <= 1000", "2", f"jump: {declared}"))
    assert kinds(lint(path)) == [("jump", "y")] * (not accepted)
    (shown,) = json.loads(run_cli("show", path, "--json").out)["jumps"]
    assert (shown["name"], shown["reason"]) == ("y", "As printed.")
    assert "As printed." in run_cli("show", path).out


def test_a_declaration_covers_only_its_own_branch(rule):
    path = rule(("x <= 1", "1"), ("1 < x <= 2", "2", "jump: As printed."), ("x > 2", "3"))
    (finding,) = lint(path).findings
    assert float(finding.witness["x"]) == pytest.approx(2, rel=1e-4)


@pytest.mark.parametrize(
    "formula",
    ["sqrt(x - 5)", "1 / (x - 137.5)", "1 / x", "sqrt((x - 70) * (x - 70.01))", "acos(x / 999.9)"],
)
def test_errors(rule, formula):
    path = rule(("x >= 0", formula))
    (finding,) = lint(path).findings
    assert finding.kind == "error"
    assert ENGINE.check(path, finding.witness).status == "error"


def test_typical_sets_the_range(rule):
    branch = ("x >= 0", "sqrt(x - 5)")
    assert not lint(rule(branch, inputs="x: {min: 0, typical: [10, 20]}")).findings
    assert lint(rule(branch, inputs="x: {min: 0, typical: [1, 20]}")).findings


def test_dead_branches(rule):
    path = rule(("x <= 2000", "1"), ("x > 2000", "1"))
    (finding,) = lint(path).findings
    assert (finding.kind, finding.witness) == ("dead-branch", None)
    assert "x > 2000" in finding.message
    assert not lint(rule(("x <= 2e7", "1"), ("x > 2e7", "1"), inputs="x: {}")).findings


def test_a_table_lacks_a_choice_but_may_end(write_rule):
    path = write_rule("""
        inputs: {k: {choices: [a, b]}, x: {}}
        steps:
          p: {clause: A, table: {by: k, rows: {a: 1}}}
          q: {clause: A, table: {by: x, interpolate: linear, rows: {1: 1, 2: 3, 3: 4}}}
          y: {clause: A, expr: p * q}
    """)
    assert kinds(lint(path)) == [("gap", "p")]


def test_unused_and_uncited(write_rule):
    path = write_rule("""
        inputs: {P: {load: yes, min: 0}, spare: {}, asked: {}}
        steps:
          strength: {clause: A, expr: 'if(given(asked), 2, 3)'}
          orphan: {clause: A, expr: 1}
          shown: {expr: 1}
        checks:
          axial: {demand: P, capacity: strength, clause: A}
        examples:
          - {given: {}, expect: {shown: 1}}
    """)
    assert kinds(lint(path)) == [("no-clause", "shown"), ("unused", "orphan"), ("unused", "spare")]


def test_warnings_leave_the_exit_status(write_rule):
    path = write_rule("""
        member: angle
        steps:
          slenderness: {clause: A, expr: 0.9 * L / r_min, jump: None at all.}
        checks:
          axial: {demand: P, capacity: "1e6[kgf] / slenderness", clause: A}
    """)
    ran = run_cli("lint", path, "--json")
    warnings = {each["kind"] for each in json.loads(ran.out)["warnings"]}
    assert (ran.status, warnings) == (0, {"hides", "idle-jump", "negative-ratio"})


def test_a_folder_is_linted_past_a_broken_file(write_rule, tmp_path):
    write_rule("steps: {y: {expr: 1 +}}", "broken")
    write_rule(
        """
        abstract: yes
        inputs: {x: {min: 0}}
        steps:
          y: {clause: A, cases: [{when: x < 1, expr: 1}, {when: x > 1, expr: 1}]}
        """,
        "parts/curve",
    )
    for name in ("first", "second"):
        write_rule("extends: parts/curve", name)
    ran = run_cli("lint", tmp_path, "--json")
    report = json.loads(ran.out)
    assert ran.status == 2
    assert "broken.yaml, line 5" in ran.err
    assert [(each["kind"], each["file"][-10:]) for each in report["findings"]] == [
        ("gap", "curve.yaml")
    ]


def test_an_abstract_file_is_searched_alone_if_it_can_be(write_rule, tmp_path):
    write_rule(
        "abstract: yes\ninputs: {x: {min: 0}}\nsteps: {y: {clause: A, expr: 1 / x}}", "whole"
    )
    write_rule("abstract: yes\nrequired: [x]\nsteps: {y: {clause: A, expr: 1 / x}}", "part")
    report = lint(tmp_path)
    assert kinds(report) == [("error", "y")]
    assert [each.kind for each in report.warnings] == ["not-searched"]


def test_a_rule_with_no_case_in_scope_says_so(rule):
    limit = "limits:\n  never: {require: x > 2000, otherwise: out-of-scope, clause: B}\n"
    report = lint(rule(("x > 0", "1"), more=limit))
    assert ([each.kind for each in report.warnings], report.findings) == (["not-searched"], [])


@pytest.mark.parametrize("reference", ["jec-127/angel", "absent.yaml"])
def test_an_unknown_reference_is_refused(reference):
    ran = run_cli("lint", reference)
    assert (ran.status, ran.out) == (2, "")
    assert "There is no provision" in ran.err


@pytest.mark.parametrize(
    ("order", "more", "idle"),
    [
        ("half answer", "", []),
        ("answer half", "", []),
        ("half answer", "examples: [{given: {x: 2}, expect: {half: 1}}]", []),
        ("half answer", "limits: {cap: {require: answer < 9, otherwise: caution, clause: B}}", []),
        ("half curve", "", []),
        ("half spare answer", "", ["spare"]),
        ("half spare answer", "examples: [{given: {x: 2}, expect: {spare: 6}}]", []),
        ("half answer", "checks: {c: {ratio: half, clause: B}}", ["answer"]),
    ],
)
def test_with_no_checks_the_last_step_is_the_answer(write_rule, order, more, idle):
    write_rule("inputs: {x: {}}\nsteps: {z: {expr: x}, y: {expr: 2 * z}}", "part")
    formulas = {
        "half": "expr: x / 2",
        "spare": "expr: 3 * x",
        "answer": "expr: half + 1",
        "curve": "use: part.yaml, with: {x: half}",
    }
    steps = "".join(f"  {name}: {{clause: A, {formulas[name]}}}\n" for name in order.split())
    path = write_rule(f"inputs: {{x: {{min: 0}}}}\nsteps:\n{steps}{more}\n")
    assert kinds(lint(path)) == [("unused", name) for name in idle]


def test_a_jump_in_a_property_that_is_tiny_in_si(rule):
    path = rule(("x <= 100", "12[cm^6]"), ("x > 100", "21[cm^6]"))
    assert kinds(lint(path)) == [("jump", "y")]


def test_a_witness_past_zero_is_a_plain_number(rule):
    (finding,) = lint(rule(("x >= 0", "1"), inputs="x: {}")).findings
    assert (finding.kind, finding.witness["x"]) == ("gap", "-0.01")


@pytest.mark.parametrize(("later", "unused"), [("x * w", []), ("2 * x", ["w", "w"])])
def test_of_files_that_are_swapped_it_is_enough_that_one_reads_an_input(
    write_rule, tmp_path, later, unused
):
    part = "abstract: yes\ninputs: {x: {min: 1}, w: {min: 1}}\nsteps: {y: {clause: A, expr: %s}}"
    write_rule(part % "x", "early")
    write_rule(part % later, "late")
    write_rule(
        """
        inputs: {x: {min: 1}}
        steps:
          part: {clause: A, use: ./early, pass: [x], with: {w: 2}}
          z: {clause: A, expr: part.y}
        """,
        "first",
    )
    write_rule("extends: ./first\nswap: {./early: ./late}", "second")
    assert [name.rpartition(".")[2] for _, name in kinds(lint(tmp_path))] == unused
