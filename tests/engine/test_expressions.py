import math

import pytest
from hypothesis import given, strategies as st

import clausewise
from clausewise import ProvisionError
from clausewise.expr.parser import parse
from clausewise.expr.printer import format_expression
from clausewise.expr.tree import Apply, Compare, Literal, Name

from strategies import seeded


@pytest.fixture
def value_of(write_rule):
    def value(formula, unit=""):
        rule = write_rule(f"steps:\n  y:\n    expr: >-\n      {formula}\n")
        return clausewise.check(rule, {}).value("y", unit)

    return value


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("-2^2", -4),
        ("2^3^2", 512),
        ("2**-1", 0.5),
        ("8 / 4 / 2 - 1 - 1", -1),
        ("2 * -3", -6),
        ("if(1 < 2 <= 2, 1, 1/0)", 1),
        ("if(1 < 3 < 2, 1/0, 5)", 5),
        ("if(1 > 2 and 1/0 > 0, 1, 2)", 2),
        ("if(not 1 > 2 or 1/0 > 0, 1, 2)", 1),
        ("min(3, 1, 2) + max(1, 4)", 5),
        ("mod(-1, 3)", 2),
        ("mod(3[ft], 1[ft]) / 1[in]", 0),
        ("floor(3[ft] / 12[in]) + ceil(0.1 * 3 / 0.3)", 4),
        ("atan2(1[m], 100[cm]) + acos(0) + asin(1)", 1.25 * math.pi),
        ("sinh(ln(2)) + 10 * cosh(ln(2)) + 100 * tanh(ln(2))", 0.75 + 12.5 + 60),
        ("ln(exp(2)) + log10(1000) + tan(atan(2)) + sin(30[deg]) + cos(0)", 8.5),
        ("if(0.1 + 0.2 == 0.3 and not 0.1 + 0.2 > 0.3, 1, 0)", 1),
        ("if(1 + 2e-9 > 1, 1, 0)", 1),
    ],
)
def test_meaning(value_of, formula, expected):
    assert value_of(formula) == pytest.approx(expected, abs=1e-12)


def test_dimensions_are_carried(value_of):
    assert value_of("1[kN] + 500[N]", "kN") == pytest.approx(1.5)
    assert value_of("sqrt(4[ksi]) * sqrt(9[ksi])", "ksi") == pytest.approx(6)
    assert value_of("(8[in^3])^(1/3)", "in") == pytest.approx(2)
    assert value_of("max(0, -2[in])", "in") == 0


@pytest.mark.parametrize(
    ("formula", "cause"),
    [
        ("1[in] + 1[kip]", "a length but .* a force"),
        ("1[in] + 1", "a length but .* a plain number"),
        ("sin(1[in])", "plain number"),
        ("floor(1[in])", "plain number"),
        ("2^1[in]", "exponent"),
        ("if(1, 2, 3)", "not a condition"),
        ("min(1)", "two or more"),
        ("9^9^9", "too large"),
        ("sqr(4)", "Did you mean 'sqrt'"),
        ("__import__('os')", "no function"),
        ("2 pi", "operator is missing"),
        ("(" * 500 + "1" + ")" * 500, "nested"),
        ("1" + "+1" * 500, "nested"),
        ("1+" * 3000 + "1", "characters"),
    ],
)
def test_refused_at_load(value_of, formula, cause):
    with pytest.raises(ProvisionError, match=f"line 7: .*{cause}"):
        value_of(formula)


LEAVES = st.sampled_from([Name("a"), Name("b.c"), Literal(2.0), Literal(0.5), Literal("web")])
TREES = st.recursive(
    LEAVES,
    lambda inner: st.one_of(
        st.builds(Apply, st.sampled_from([*"+-*/^", "and", "or", "min"]), st.tuples(inner, inner)),
        st.builds(Apply, st.sampled_from(["neg", "not", "abs"]), st.tuples(inner)),
        st.builds(Compare, st.just(("<",)), st.tuples(inner, inner)),
        st.builds(Compare, st.just(("<=", "==")), st.tuples(inner, inner, inner)),
    ),
    max_leaves=12,
)


@seeded(300)
@given(TREES)
def test_a_printed_tree_parses_to_itself(tree):
    assert parse(format_expression(tree)) == tree
