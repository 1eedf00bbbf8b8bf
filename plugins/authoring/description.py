"""`show`: a provision's inputs and rules, in the words of its file."""

from collections.abc import Iterator

from clausewise.plugin_api import ReportRequest, Subject, cite, format_number, listed
from clausewise.report.blocks import Block, Column, Heading, Paragraph, Report, Span, Table, Text
from clausewise.report.document import make_report
from clausewise.report.summary import fields, listing

from .combinations import set_blocks
from .places import Data

Row = tuple[str, Text]


def description_report(description: Subject, request: ReportRequest) -> Report:
    data = description.to_dict()
    facts = [
        ("Source", data["source"]["document"]),
        ("Status", f"{data['status']}; {data['evidence']} evidence"),
        ("Basis", data["basis"]),
        ("Member", data["member"]),
        ("Extends", data["extends"]),
    ]
    inputs = [
        (each["name"], each["unit"], describe_input(each))
        for each in data["inputs"]
        if not each["scope"]
    ]
    first: list[Block] = [
        Paragraph([Span(data["id"], "code"), f": {data['title']}"]),
        *fields(facts),
        *map(Paragraph, filter(None, [*data["standing"], data["note"]])),
        *listing("Not checked", data["not_checked"]),
    ]
    if "combinations" in data:
        first += set_blocks(data)
    if inputs:
        first += [Heading("Inputs"), Table([Column(), Column(), Column(stretch=1)], inputs)]
    body = [Heading("Steps", 2, "steps"), *_steps(data)] if data["steps"] else []
    parts = {"limits": _limit, "checks": _check, "jumps": _jump, "errata": _erratum}
    for key, lay_out in parts.items():
        if data[key]:
            body.append(Heading(key.capitalize(), 2, key))
        body += [block for each in data[key] for block in lay_out(each)]
    return make_report(request, "Provision", first, body)


def describe_input(data: Data) -> str:
    details = [listed(data["choices"], "or"), *data["bounds"]]
    if data["load"]:
        details.append("a load")
    if data["type"] == "truth":
        details.append("yes or no")
    if data["formula"]:
        details.append(f"{data['supplied']} " + data["formula"].strip("'"))
    aside = "; ".join(filter(None, details))
    head = " ".join(filter(None, [data["title"], aside and f"({aside})"]))
    return ". ".join(filter(None, [head, data["note"]]))


def _code(formula: str, citation: str = "") -> Text:
    cited = [Span(f" [{citation}]", "muted")] if citation else []
    return [Span(formula, "code"), *cited] if formula else ""


def _entry(data: Data, rows: list[Row]) -> list[Block]:
    """A step, a limit or a check: its own `rows`, amid what any of them may have."""
    title = f"{data['name']}: {data['title']}" if data["title"] else data["name"]
    citation = cite(data["document"], data["clause"])
    return [
        Heading(f"{title} [{citation}]" if citation else title, 3),
        *fields([("only if", _code(data["when"])), *rows, *_remarks(data)]),
    ]


def _remarks(data: Data) -> list[Row]:
    units = ", ".join(f"{name} [{unit}]" for name, unit in data.get("empirical", {}).items())
    return [
        ("units", units and f"empirical, with {units}"),
        ("evidence", data["evidence"]),
        ("note", data["note"]),
    ]


def _steps(data: Data) -> Iterator[Block]:
    """Each `use` stands before the first of its steps."""
    uses = {use["name"]: use for use in data["uses"]}
    for step in data["steps"]:
        for name in [each for each in uses if f"{step['scope']}.".startswith(each + ".")]:
            use = uses.pop(name)
            passed = "; ".join(
                f"{each['name'].removeprefix(name + '.')} = {each['formula']}"
                for each in data["inputs"]
                if each["scope"] == name and each["formula"]
            )
            yield from _entry(use, [("uses", _code(use["id"])), ("with", _code(passed))])
        yield from _entry(step, list(_formulas(step)))


def _formulas(step: Data) -> Iterator[Row]:
    if step["solve"]:
        yield "root of", _code(f"{step['solve']}, between {listed(step['between'])}")
    for branch in step["branches"]:
        citation = cite(step["document"], branch["clause"])
        if branch["when"]:
            yield "where", _code(branch["when"], citation)
        elif len(step["branches"]) > 1:
            yield (
                "where",
                f"none of those holds [{citation}]" if citation else "none of those holds",
            )
        yield "=", _code(branch["expr"])
        yield from _remarks(branch)
    yield "unit", step["unit"]
    for name, method in step["functions"].items():
        yield f"{name}()", method


def _limit(limit: Data) -> list[Block]:
    otherwise = f"{limit['otherwise']}: {limit['message']}"
    return _entry(limit, [("require", _code(limit["require"])), ("or else", otherwise)])


def _check(check: Data) -> list[Block]:
    return _entry(check, [("ratio =", _code(check["ratio"]))])


def _jump(jump: Data) -> list[Block]:
    where = f"at {jump['at']}" if jump["at"] else jump["branch"]
    size = f"up to {format_number(100 * jump['up_to'])}%" if jump["up_to"] else ""
    return listing(", ".join(filter(None, [jump["name"], where, size])), [jump["reason"]])


def _erratum(erratum: Data) -> list[Block]:
    title = cite(erratum["document"], erratum["clause"]) or erratum["document"]
    return [Heading(title, 3), *fields((key, erratum[key]) for key in ("printed", "read", "why"))]
