"""The quick test of a file's shape, against jsonschema."""

import pytest
from jsonschema import Draft202012Validator

from clausewise import ProvisionError
from clausewise.load.schema import provision_schema, validate
from clausewise.load.yamltree import parse_yaml

# Each is set as the value of every key, so that each keyword of the schema is both met and broken.
VALUES = ["x", "''", "yes", "fail", "[]", "[a]", "[a, a]", "[[a]]", "[{expr: a}]", "[{odd: a}]"]
VALUES += ["{}", "{a: b}", "{a: [b]}", "{reason: a}", "{by: a, rows: {}}", "{by: a, rows: {a: b}}"]
VALUES += ["[{shapes: [{at: [a, b]}]}]", "[{shapes: [{at: [a, b, c]}]}]"]


@pytest.mark.parametrize("part", ["input", "step", "limit", "member"])
def test_a_file_is_refused_exactly_where_jsonschema_refuses_it(part):
    definitions = provision_schema()["$defs"]
    judge = Draft202012Validator({"$defs": definitions, "$ref": f"#/$defs/{part}"})
    needed = {"require": "a", "otherwise": "fail"} if part == "limit" else {}
    for key in [*definitions[part]["properties"], "unknown"]:
        for value in VALUES:
            text = "\n".join(f"{name}: {each}" for name, each in (needed | {key: value}).items())
            data = parse_yaml(text, "rule.yaml", ProvisionError)
            if judge.is_valid(data):
                validate(data, part)
            else:
                with pytest.raises(ProvisionError):
                    validate(data, part)
