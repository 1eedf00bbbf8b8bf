"""Files as people save them."""

import pytest

from clausewise import InputError, ProvisionError, check

from support import EXAMPLES, ROOT

WORKSHEET = "aisc-1989/tube-worksheet"
SAVED = {
    "bom": lambda text: text.encode("utf-8-sig"),
    "crlf": lambda text: text.replace("\n", "\r\n").encode(),
    "utf-16": lambda text: text.replace("\n", "\r\n").encode("utf-16"),
    "utf-16 with no mark": lambda text: text.encode("utf-16-be"),
    "non-breaking spaces": lambda text: text.replace(" ", "\u00a0").encode(),
    "curly feet and inches": lambda text: text.replace("11'-6\"", "11’-6”").encode(),
}


@pytest.mark.parametrize("save", SAVED.values(), ids=SAVED)
def test_reads_like_a_clean_file(tmp_path, save):
    case, rule = tmp_path / "case.yaml", tmp_path / "rule.yaml"
    case.write_bytes(save((EXAMPLES / "column.yaml").read_text("utf-8")))
    rule.write_bytes(save((ROOT / "provisions" / f"{WORKSHEET}.yaml").read_text("utf-8")))
    assert check(rule, case).utilization == pytest.approx(0.866, abs=5e-4)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"d: 16 in\nd: 12 in\n", "line 2: 'd' is given twice"),
        (b"d: 16 in\nFy: 46\n", "line 2: Fy: '46' has no unit"),
        (b"d: 16 in\nL: 11\x92\n", "line 2: this is not UTF-8"),
        (b"d: &a 16 in\nb: *a\n", "line 1: .*aliases"),
        (b"d: !!python/object/apply:os.getcwd []\n", "line 1: YAML tags"),
        (b"d: 16 in\n\tb: 12 in\n", "line 2: .*tabs"),
        (b"d: 16 in\nb:12 in\nt: 1 in\n", "line 2: .*space after the colon"),
        (b"d: [16, in]\n", "line 1: d: needs a single value"),
        (b"d: 16 in\n---\nd: 8 in\n", "second document"),
        (b"{Fy: 46,000 psi}", "must be in quotes"),
        (b"_later: 1\n", "later release"),
        (b"A: 26 in2\n", "pin it"),
        (b"", "empty"),
        (b"d: " + b"[" * 100_000, "line 1"),
        (b"#" * 1_000_001, "limit of"),
        (b"PK\x03\x04\x00", "not text"),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_a_bad_case_file_names_the_line_and_the_cause(tmp_path, content, cause):
    path = tmp_path / "case.yaml"
    path.write_bytes(content)
    with pytest.raises(InputError, match=cause) as refused:
        check(WORKSHEET, path)
    assert "case.yaml" in str(refused.value)


def test_a_provision_from_a_later_release_is_named_as_one(tmp_path):
    path = tmp_path / "rule.yaml"
    path.write_text("format: 2\nnew_key: 1\n")
    with pytest.raises(ProvisionError, match="format 2"):
        check(path, {})


def test_a_change_in_a_user_s_folder_counts_at_once_beside_installed_files(tmp_path):
    def utilization(provision):
        return check(provision, EXAMPLES / "column.yaml", provisions=tmp_path).utilization

    head = "format: 1\ntitle: A\nsource: {document: A, status: amendment, evidence: primary}\n"
    for ratio in (0.9, 0.95):
        rule = f"extends: {WORKSHEET}\nchecks: {{own: {{ratio: {ratio}}}}}\n"
        (tmp_path / "own.yaml").write_text(head + rule)
        assert utilization("own") == ratio
    (tmp_path / "aisc-1989").mkdir()
    (tmp_path / "aisc-1989" / "tube-column.yaml").write_text(head)
    with pytest.raises(ProvisionError, match="Two files have the id"):
        utilization(WORKSHEET)
