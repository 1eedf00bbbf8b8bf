"""A missing program is never passed over in silence."""

import pytest

from programs import advice, program


@pytest.mark.parametrize(
    ("ci", "outcome"), [("", pytest.skip.Exception), ("true", pytest.fail.Exception)]
)
def test_a_missing_program_skips_a_test_but_under_ci(monkeypatch, tmp_path, ci, outcome):
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setenv("CI", ci)
    with pytest.raises(BaseException, match="libreoffice") as raised:
        program("libreoffice")
    assert raised.type is outcome
    said = advice([str(raised.value), str(raised.value), "permissions are POSIX's"])
    assert said.startswith("2 skipped")
    assert said.endswith("install libreoffice")
