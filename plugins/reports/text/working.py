"""The working as text: name = formula = numbers = result, with the clause in the margin."""

import re

from clausewise import Result
from clausewise.plugin_api import (
    About,
    Expr,
    Fact,
    InputLine,
    Literal,
    Name,
    StepLine,
    View,
    Working,
    cite,
    empirical_units,
    format_expression,
    format_utilization,
    functions_in,
    listed,
    outer_scope,
    within_scope,
)
from clausewise.plugins.shared.page import WIDTH, Page
from clausewise.report.wording import formulas_read, home_of

_MAX_INDENT = 10


def indent_of(scope: str) -> int:
    return min(2 + 2 * (scope.count(".") + bool(scope)), _MAX_INDENT)


def add_steps(page: Page, result: Result, view: View) -> None:
    scope, said = "", set[str]()
    files: dict[str, str] = {}
    for line in result.trace.lines:
        if isinstance(line, InputLine):
            _add_default(page, line, view)
            continue
        about = line.step.about
        for entered in _scopes_entered(scope, about.scope):
            _add_use(page, result, view, entered)
        scope = about.scope
        _add_step(page, line, view, said)
        home = home_of(result.plan, about)
        if files.get(scope, home) != about.file:
            page.text(f"from here on: {about.file}", indent_of(scope) + 2)
        files[scope] = about.file


def _scopes_entered(old: str, new: str) -> list[str]:
    entered: list[str] = []
    while new and not (old + ".").startswith(new + "."):
        entered.insert(0, new)
        new = outer_scope(new)
    return entered


def _add_use(page: Page, result: Result, view: View, scope: str) -> None:
    if not (use := result.plan.uses.get(scope)):
        return
    indent = indent_of(use.about.scope)
    page.blank()
    citation = cite(use.about.document, use.about.clause)
    page.margin(f"{scope}: {use.about.title or use.title}", citation, indent)
    passed = [
        _passed(line, view)
        for line in result.trace.lines
        if isinstance(line, InputLine) and line.input.about.scope == scope
    ]
    page.text(f"uses {use.id}" + (f" with {'; '.join(passed)}" if passed else ""), indent + 2)
    if use.about.note:
        page.text(use.about.note, indent + 2, "Note: ")


def _passed(line: InputLine, view: View) -> str:
    node = line.input
    parts = [node.name.removeprefix(node.about.scope + ".")]
    if line.working and not isinstance(line.working.formula, Literal):
        scope = node.about.scope if line.source == "default" else outer_scope(node.about.scope)
        parts.append(_formula(line.working.formula, scope))
    text = " = ".join(dict.fromkeys([*parts, view.quantity(node.name)]))
    return text + ("" if line.source == "passed" else f" ({line.source})")


def _add_default(page: Page, line: InputLine, view: View) -> None:
    """A default that takes a formula is part of the working."""
    node, working = line.input, line.working
    if working and not node.about.scope and not isinstance(working.formula, Literal | Name):
        page.blank()
        page.margin(node.about.title or node.name, line.source, 2)
        add_working(page, node.name, working, view.quantity(node.name), view, "", 4)


def _add_step(page: Page, line: StepLine, view: View, said: set[str]) -> None:
    """`said` holds the notes already printed."""
    step, about = line.step, line.step.about
    name, indent = step.name.removeprefix(about.scope + "."), indent_of(about.scope)
    page.blank()
    page.margin(
        _title(name, about), "pinned" if step.pinned else cite(about.document, line.clause), indent
    )
    indent += 2
    if step.equation:
        ends = (_formula(end, about.scope) for end in step.equation[2:])
        page.text(f"{name} is the root, between {listed(ends)}, of", indent)
    add_working(
        page,
        name,
        line.working,
        view.quantity(step.name),
        view,
        about.scope,
        indent,
        bool(step.equation),
    )
    units = empirical_units(*formulas_read(line.working), scope=about.scope)
    if step.empirical and step.unit.text:
        units[name] = step.unit.text
    add_units(page, units, indent)
    for note in line.notes:
        if note not in said:
            page.text(note, indent, "Note: ")
        said.add(note)


def _title(name: str, about: About) -> str:
    """The title, with the document's own symbol where the name does not already spell it."""
    symbol = re.sub(r"\\(mathrm|text|operatorname)|[\\{} ]", "", about.symbol)
    spelt = not symbol or re.sub("[_',]", "", symbol) == name.replace("_", "")
    bracketed = symbol if re.fullmatch(r"\([^()]*\)", symbol) else f"({symbol})"
    return (about.title or name) + ("" if spelt else f" {bracketed}")


def _formula(expr: Expr, scope: str) -> str:
    return format_expression(within_scope(expr, scope))


def _facts(facts: tuple[Fact, ...], view: View, scope: str) -> str:
    return " and ".join(view.fact(fact, scope) for fact in facts)


def add_working(
    page: Page,
    name: str,
    working: Working,
    value: str,
    view: View,
    scope: str,
    indent: int,
    is_equation: bool = False,
) -> None:
    formula = _formula(working.formula, scope)
    numbers = format_expression(view.with_numbers(working.formula))
    if is_equation:
        page.text(formula.replace("==", "="), indent + 2)
        page.text(numbers.replace("==", "="), indent + 2)
        page.text(f"{name} = {value}", indent)
    else:
        plain = value.replace(" ", "[", 1) + "]" if " " in value else value
        forms = [formula] if isinstance(working.formula, Name) else [formula, numbers]
        forms = [form for form in dict.fromkeys(forms) if form.strip("'") != plain]
        _add_chain(page, name, [*forms, value], indent)
    if working.facts:
        page.text(_facts(working.facts, view, scope), indent, "because ")
    for call, term in working.governs:
        page.text(f"the {call.operator} is {_formula(term, scope)}", indent)
    for function in functions_in(working.formula):
        page.text(function.method, indent, f"{function.name}(): ")


def _add_chain(page: Page, name: str, forms: list[str], indent: int) -> None:
    whole = " = ".join([name, *forms])
    if indent + len(whole) <= WIDTH:
        page.text(whole, indent)
        return
    if len(name) > 8:
        page.text(name, indent)
        name = " "
    for index, form in enumerate(forms):
        page.text(form, indent, f"{' ' * len(name) if index else name} = ")


def add_units(page: Page, units: dict[str, str], indent: int) -> None:
    if units:
        page.text(
            ", ".join(f"{name} [{unit}]" for name, unit in units.items()),
            indent,
            "empirical, with ",
        )


def add_checks(page: Page, result: Result, view: View, indent: int = 2) -> None:
    for check, ratio, working in result.trace.checks:
        about = check.about
        title = (about.title or check.name) + (
            " (governs)" if check.name == result.governing else ""
        )
        page.blank()
        page.margin(title, cite(about.document, about.clause), indent)
        add_working(page, check.name, working, format_utilization(ratio), view, "", indent + 2)
        add_units(page, empirical_units(*formulas_read(working)), indent + 2)
        if about.note:
            page.text(about.note, indent + 2, "Note: ")
        if about.file != result.plan.id:
            page.text(f"from {about.file}", indent + 2)


def add_limits(page: Page, result: Result, view: View) -> None:
    """Limits on impossible input are left out: a result exists only if they all hold."""
    lines = [line for line in result.trace.limits if line.limit.otherwise != "invalid"]
    if lines:
        page.heading("Limits")
    for limit, holds, facts, _ in lines:
        about = limit.about
        title = (about.title or limit.name) + (
            f" ({about.scope})" if about.title and about.scope else ""
        )
        state = "ok" if holds else f"BROKEN, {limit.otherwise}"
        page.margin(f"{state}: {title}", cite(about.document, about.clause), 2)
        if facts:
            page.text(_facts(facts, view, about.scope), 6)
        add_units(page, empirical_units(limit.require, scope=about.scope), 6)
        if about.note:
            page.text(about.note, 6, "Note: ")
