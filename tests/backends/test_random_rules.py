"""Random provisions, on values chosen to divide by zero, overflow and sit on limits."""

import random
from collections import Counter

import pytest
import yaml
from agreement import assert_agrees

from support import THOROUGH

RULES = 400 if THOROUGH else 20
VALUES = ["0", "1", "-1", "2", "0.5", "3", "-2.5", "1.0000000005", "0.3", "1e30", "1e-300", "7"]
UNARY = ["sqrt", "abs", "sin", "atan", "acos", "exp", "ln", "log10", "floor", "ceil", "-"]
UNARY += ["sinh", "cosh", "tanh"]


class Author:
    def __init__(self, rng):
        self.rng, self.numbers, self.truths = rng, ["a", "b", "c", "P", "V", "n"], ["flag"]

    def number(self, depth=2):
        rng = self.rng
        if depth == 0 or rng.random() < 0.2:
            return rng.choice(self.numbers if rng.random() < 0.8 else ["0", "1", "2", "0.5"])
        x, y = self.number(depth - 1), self.number(depth - 1)
        return rng.choice(
            [
                *(f"({x} {operator} {y})" for operator in "++-**/"),
                f"{rng.choice(['min', 'max', 'min', 'max', 'mod', 'atan2'])}({x}, {y})",
                f"{rng.choice(UNARY)}({x})",
                f"({x})^{rng.choice(['2', '2', '0', '-1', '0.5', f'({y})'])}",
                f"if({self.truth(depth - 1)}, {x}, {y})",
            ]
        )

    def truth(self, depth=1):
        rng = self.rng
        relation = rng.choice(["<", "<=", ">", ">=", "==", "!="])
        simple = f"{self.number(depth)} {relation} {self.number(0)}"
        others = [rng.choice(self.truths), "kind == 'post'", "given(c)"]
        if depth:
            x, y = self.truth(depth - 1), self.truth(depth - 1)
            others += [f"({x} and {y})", f"({x} or {y})", f"(not {x})"]
            others += [f"{self.number(0)} <= {self.number(1)} < {self.number(0)}"]
        return f"({simple})" if rng.random() < 0.5 else f"({rng.choice(others)})"

    def step(self, name):
        rng, test = self.rng, self.truth()
        branches = [{"when": test, "expr": self.number()}]
        last = rng.choice([f"not {test}", f"not {test}", self.truth()])
        rows = {key: self.number(1) for key in (-1, 0, 1, 3)}
        return rng.choice(
            [
                *[{"expr": self.number()}] * 4,
                {"cases": [*branches, {"otherwise": self.number()}]},
                {"cases": [*branches, {"when": last, "expr": self.number()}]},
                {"table": {"by": "kind", "rows": {"post": self.number(1), "web": "2"}}},
                {"table": {"by": rng.choice("ab"), "rows": rows, "interpolate": "linear"}},
                {
                    "solve": f"{name} * (1 + abs({name})) == {self.number(1)}",
                    "between": [rng.choice(["-9", "0", "-abs(a)"]), rng.choice(["9", "b + 4"])],
                },
            ]
        ) | self.sometimes_when(0.2)

    def sometimes_when(self, share):
        return {"when": self.truth()} if self.rng.random() < share else {}

    def rule(self):
        rng, steps = self.rng, {}
        inputs = {
            "a": {},
            "b": rng.choice([{}, {"above": 0}, {"min": 0, "max": 3}]),
            "c": {"default": rng.choice(["1", "a / b", "a - 1"])} | rng.choice([{}, {"min": 0}]),
            "n": {"choices": [0, 1, 2], "default": 1},
            "flag": {"type": "boolean", "default": "no"},
            "kind": {"choices": ["post", "web", "tie"], "default": "web"},
            "P": {"load": "yes"},
            "V": {"load": "yes"} | rng.choice([{}, {"default": "P"}]),
        }
        for name in (f"s{number}" for number in range(rng.randint(1, 4))):
            is_truth = rng.random() < 0.15
            steps[name] = {"expr": self.truth()} if is_truth else self.step(name)
            (self.truths if is_truth else self.numbers).extend([name, name])
        limits = {
            f"limit{number}": {
                "require": f"{self.truth()} or {self.truth(0)}",
                "otherwise": rng.choice(["out-of-scope", "fail", "fail", "caution"]),
                "clause": "1",
                "message": "Broken.",
            }
            | self.sometimes_when(0.5)
            for number in range(rng.randint(1, 2))
        }
        checks = {
            "first": {"demand": "abs(P)", "capacity": self.number(1)} | self.sometimes_when(0.4),
            "second": {"ratio": f"abs({self.number()})"} | self.sometimes_when(0.6),
        }
        parts = {"inputs": inputs, "steps": steps, "limits": limits, "checks": checks}
        return yaml.safe_dump(parts, sort_keys=False, width=9999)

    def case(self):
        rng = self.rng
        case = {key: rng.choice(VALUES) for key in ("a", "b", "c", "P", "V")}
        case |= {"n": rng.choice("0120123"), "flag": rng.choice(["yes", "no"])}
        case["kind"] = rng.choice(["post", "web", "web", "tie"])
        return {key: text for key, text in case.items() if rng.random() < 0.85}


def agreement_of(seed, write_rule, backends):
    author = Author(random.Random(seed))
    rule = write_rule(author.rule(), f"rule{seed}")
    cases = [author.case() for _ in range(60)]
    statuses = assert_agrees(rule, cases, backends, blank_is_default=True)
    # With no blank, and with shared values, more is known beforehand and folded away.
    whole = {"a": "2", "b": "1", "c": "3", "P": "1", "V": "0", "n": "1", "flag": "no"}
    shared = {key: author.rng.choice(["0", "1", "2"]) for key in author.rng.sample("acPV", 2)}
    cases = [whole | {"kind": "web"} | case | shared for case in cases]
    statuses += assert_agrees(rule, cases, backends, shared)
    emptied = [case | {author.rng.choice("abcP"): ""} for case in cases[:20]]
    return statuses + assert_agrees(rule, emptied, backends)


@pytest.mark.parametrize(("backend", "rules"), [("numexpr", RULES), ("numba", RULES // 10)])
def test_rows_equal_single_cases(write_rule, backend, rules):
    statuses = Counter()
    for seed in range(rules):
        statuses += agreement_of(seed, write_rule, [backend])
    assert statuses.keys() >= {"pass", "fail", "error", "invalid", "out-of-scope"}
