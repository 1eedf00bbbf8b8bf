"""The printed formula, read again as a person would read it, gives the printed result."""

import math
import random
import re
from xml.etree import ElementTree

import pytest

from clausewise.expr.closures import NO_VALUE, Values, compile_expression
from clausewise.expr.parser import parse
from clausewise.plugin_api import functions_in, read_unit
from clausewise.plugins.reports.formats.latex import latex
from clausewise.plugins.reports.formats.mathml import mathml
from clausewise.report.breaking import pieces
from clausewise.report.formulas import Typesetter, symbol_term
from clausewise.report.maths import Atom, linear, width_of
from clausewise.report.notation import Notation
from clausewise.report.symbols import name_as_symbol, read_symbol

from strategies import example_cases
from support import ENGINE, SHIPPED

FUNCTIONS = {"min": min, "max": max, "abs": abs, "ln": math.log, "mod": lambda a, b: a % b}
FUNCTIONS |= vars(math)
MARKS = {"−": "-", "×": "*", "^": "**", "⌊": "floor(", "⌋": ")", "⌈": "ceil(", "⌉": ")"}


def as_python(element):
    """Only a fraction's bar, a root and an exponent's height group anything without brackets."""
    parts = [as_python(child) for child in element]
    match element.tag:
        case "mfrac":
            return "(({})/({}))".format(*parts)
        case "msup":
            return "{}**({})".format(*parts)
        case "msqrt":
            return f"sqrt({''.join(parts)})"
        case "mspace":
            return "*"
        case "mo":
            return MARKS.get(element.text, element.text)
        case "mi" if element.text not in FUNCTIONS:
            return re.sub(r"[^\W\d]+", unit_size, element.text).replace("·", "*")
        case "mi" | "mn":
            return element.text
    return "".join(parts)


def unit_size(word):
    return "pi" if word[0] == "π" else repr(read_unit(word[0]).scale)


def reread(parts):
    text = "".join(as_python(ElementTree.fromstring(mathml(part))) for part in parts)
    # A bar opens where an operand is due.
    text = re.sub(r"(?:^|(?<=[-+*/(,]))\|+", lambda bars: "abs(" * len(bars[0]), text)
    return eval(text.replace("|", ")"), dict(FUNCTIONS))


def random_formula(rng, depth):
    if not depth:
        return rng.choice(["2", "0.7", "(-3)", "1.5e8", "(-2e-7)", "pi", "4[kip/in^2]", "3[ft]"])
    form = rng.choice(
        ["({}+{})", "({}-{})", "({}*{})", "({}/{})", "({}/{})", "(-{})", "({})^2", "({})^(-3)"]
        + ["1.1^cos({}/{})", "sqrt(abs({}))", "max({},{})"] * (rng.random() < 0.5)
    )
    return form.format(*(random_formula(rng, rng.randrange(depth)) for _ in range(2)))


@pytest.mark.parametrize("stacked", [True, False])
@pytest.mark.parametrize("room", [33, 6])
def test_no_bracket_is_lost_however_a_formula_is_broken(stacked, room):
    rng, compared = random.Random(5), 0
    for _ in range(150):
        text = random_formula(rng, 6)
        try:
            expected = compile_expression(parse(text))(Values())
        except NO_VALUE:
            continue
        if "cos" in text and "e8" in text:  # the cosine of a huge angle is all rounding
            continue
        parts = pieces(Typesetter(None, stacked=stacked)(parse(text)), room)
        assert reread(parts) == pytest.approx(expected, rel=1e-4), text
        assert max(map(width_of, parts)) <= room + 2, text
        compared += 1
    assert compared > 100


def test_a_number_keeps_its_power_of_ten_and_its_unit():
    formula = Typesetter(None, stacked=False)(parse("2.5e20[kip*in^2] / 3[kip*ft]"))
    parts = [linear(each) for each in pieces(formula, 3)]
    assert any(re.fullmatch(r"2\.5×10\^20\skip·in\^2", each) for each in parts), parts
    assert any(re.search(r"3\skip·ft", each) for each in parts), parts


@pytest.mark.parametrize("id", SHIPPED)
def test_the_numbers_of_each_step_give_its_result(id):
    compared = set()
    for case in example_cases(id)[::4]:
        notation = Notation(ENGINE.check(id, case))
        for line in notation.result.trace.steps:
            formula = line.working.formula
            if formula in compared or line.step.equation or functions_in(formula):
                continue
            if isinstance(line.value, float):
                parts = pieces(notation.in_numbers("", line.working)(formula))
                rounded = notation.view.with_numbers(formula)
                expected = compile_expression(rounded)(Values())
                assert reread(parts) == pytest.approx(expected, 1e-9, 1e-12), line.step.name
                compared.add(formula)
    assert compared


@pytest.mark.parametrize(
    ("symbol", "text", "tex"),
    [
        (r"\lambda_{pw}", "λ_pw", "λ_{pw}"),
        (r"F'_{ex}", "F_ex^(′)", r"F_{ex}^{\prime }"),
        (r"(D/t)_{\mathrm{max}}", "(D/t)_max", r"\left(D/t\right)_{\text{max}}"),
        (r"\bar\lambda_{LT}", "λ\u0304_LT", r"{\bar{λ}}_{LT}"),
        (r"\frac{KL}{r}", "((KL)/r)", r"\frac{KL}{r}"),
    ],
)
def test_symbols(symbol, text, tex):
    assert (linear(read_symbol(symbol)), latex(read_symbol(symbol))) == (text, tex)


@pytest.mark.parametrize(
    "symbol", [r"\href{a}{b}", "x_", "{x", "x}", "_x", "x_1_2", "\\", "{" * 99]
)
def test_a_symbol_that_is_not_understood_stays_text(symbol):
    assert read_symbol(symbol) == Atom(symbol, "word")


def test_names_stand_in_for_symbols():
    names = ["Fy", "t_design", "lambda", "sigma_a", "slenderness", "sway_x"]
    shown = [linear(name_as_symbol(name)) for name in names]
    assert shown == ["F_y", "t_design", "λ", "σ_a", "slenderness", "sway_x"]


def test_a_symbol_that_is_a_quotient_is_bracketed():
    typeset = Typesetter(lambda _: symbol_term(read_symbol("KL/r")))
    assert linear(typeset(parse("x^2"))) == "(KL/r)^2"


def test_no_two_names_share_a_symbol():
    for id in SHIPPED:
        for case in example_cases(id)[:1]:
            notation = Notation(ENGINE.check(id, case))
            names = [line.name for line in notation.result.trace.lines]
            names = [name for name in names if not notation.is_alias(name)]
            assert len({linear(notation.symbol(name)) for name in names}) == len(names), id


def test_the_governing_term_is_marked():
    call = parse("min(3, 2, 5)")
    assert latex(Typesetter(None, [(call, call.arguments[1])])(call)) == (
        r"\text{min}\left(3,\underline{2},5\right)"
    )
