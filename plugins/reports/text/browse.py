"""`list`, `show` and `plugins` as text."""

from itertools import groupby
from typing import Any

from clausewise.plugin_api import ReportOptions, Subject, cite, format_number, listed
from clausewise.plugins.reports.text.working import add_units, indent_of
from clausewise.plugins.shared.page import Page

Data = dict[str, Any]


def write_listing(listing: Subject, _: ReportOptions) -> str:
    page = Page()
    provisions = sorted(listing.to_dict()["provisions"], key=lambda each: each["member"] or "~")
    for member, group in groupby(provisions, key=lambda each: each["member"]):
        page.heading(f"Member kind {member}" if member else "With inputs of their own")
        for each in group:
            status = each["status"].replace("proposal", "PROPOSAL")
            page.margin(each["id"], f"{status}, {each['evidence']} evidence")
            page.text(each["title"], 4)
    return str(page)


def write_plugins(inventory: Subject, _: ReportOptions) -> str:
    page = Page()
    for plugin in inventory.to_dict()["plugins"]:
        page.blank()
        page.margin(plugin["name"], f"{plugin['package']} {plugin['version']}")
        for hook, names in plugin["offers"].items():
            page.text(", ".join(names), 2, hook.replace("_", " ") + ": ")
        if plugin["failure"]:
            page.text(plugin["failure"], 2, "failed to load: ")
    return str(page)


def write_description(description: Subject, _: ReportOptions) -> str:
    page, data = Page(), description.to_dict()
    page.text(f"{data['id']}: {data['title']}")
    page.blank()
    for label, text in (
        ("Source", data["source"]["document"]),
        ("Status", f"{data['status']}; {data['evidence']} evidence"),
        ("Basis", data["basis"]),
        ("Member", data["member"]),
        ("Extends", data["extends"]),
    ):
        if text:
            page.text(text, lead=f"{label}:".ljust(9))
    for paragraph in filter(None, [*data["standing"], data["note"]]):
        page.blank()
        page.text(paragraph)
    page.bullets("Not checked", data["not_checked"])
    page.heading("Inputs")
    inputs = [each for each in data["inputs"] if not each["scope"]]
    page.table([(each["name"], each["unit"], describe_input(each)) for each in inputs], 2)
    page.heading("Steps")
    _add_steps(page, data)
    for heading, add in (
        ("limits", _add_limit),
        ("checks", _add_check),
        ("jumps", _add_jump),
        ("errata", _add_erratum),
    ):
        if data[heading]:
            page.heading(heading.capitalize())
        for each in data[heading]:
            page.blank()
            add(page, each)
    return str(page)


def describe_input(data: Data) -> str:
    details = [listed(data["choices"], "or"), *data["bounds"], "a load" * data["load"]]
    details.append("yes or no" * (data["type"] == "truth"))
    if data["formula"]:
        details.append(f"{data['supplied']} " + data["formula"].strip("'"))
    aside = "; ".join(filter(None, details))
    head = " ".join(filter(None, [data["title"], aside and f"({aside})"]))
    return ". ".join(filter(None, [head, data["note"]]))


def _add_head(page: Page, data: Data, indent: int = 2) -> None:
    title = f"{data['name']}: {data['title']}" if data["title"] else data["name"]
    page.margin(title, cite(data["document"], data["clause"]), indent)
    if data["when"]:
        page.text(data["when"], indent + 2, "only where ")


def _add_foot(page: Page, data: Data, indent: int = 4) -> None:
    add_units(page, data.get("empirical", {}), indent)
    if data["evidence"]:
        page.text(data["evidence"], indent, "evidence: ")
    if data["note"]:
        page.text(data["note"], indent, "Note: ")


def _add_steps(page: Page, data: Data) -> None:
    uses = {use["name"]: use for use in data["uses"]}
    for step in data["steps"]:
        for name in [each for each in uses if f"{step['scope']}.".startswith(each + ".")]:
            use = uses.pop(name)
            indent = indent_of(use["scope"])
            passed = [
                f"{each['name'].removeprefix(name + '.')} = {each['formula']}"
                for each in data["inputs"]
                if each["scope"] == name and each["formula"]
            ]
            page.blank()
            _add_head(page, use, indent)
            page.text(
                f"uses {use['id']}" + (" with " + "; ".join(passed) if passed else ""), indent + 2
            )
            _add_foot(page, use, indent + 2)
        page.blank()
        _add_step(page, step, indent_of(step["scope"]))


def _add_step(page: Page, step: Data, indent: int) -> None:
    _add_head(page, step, indent)
    indent += 2
    if step["solve"]:
        page.text(f"{step['solve']}, between {listed(step['between'])}", indent, "root of ")
    for branch in step["branches"]:
        chosen = len(step["branches"]) > 1 or branch["when"]
        if chosen:
            condition = f"where {branch['when']}" if branch["when"] else "otherwise"
            page.margin(condition, cite(step["document"], branch["clause"]), indent)
        page.text(branch["expr"], indent + 2 * bool(chosen), "= ")
        _add_foot(page, branch, indent + 2)
    if step["unit"]:
        page.text(f"in {step['unit']}", indent)
    for name, method in step["functions"].items():
        page.text(method, indent, f"{name}(): ")
    _add_foot(page, step, indent)


def _add_limit(page: Page, limit: Data) -> None:
    _add_head(page, limit)
    page.text(limit["require"], 4, "require ")
    page.text(limit["message"], 4, f"or else {limit['otherwise']}: ")
    _add_foot(page, limit)


def _add_check(page: Page, check: Data) -> None:
    _add_head(page, check)
    page.text(check["ratio"], 4, "ratio = ")
    _add_foot(page, check)


def _add_jump(page: Page, jump: Data) -> None:
    size = f"up to {format_number(100 * jump['up_to'])}%" if jump["up_to"] else ""
    where = f"at {jump['at']}" if jump["at"] else jump["branch"]
    page.margin(", ".join(filter(None, [jump["name"], where])), size, 2)
    page.text(jump["reason"], 4)


def _add_erratum(page: Page, erratum: Data) -> None:
    page.text(cite(erratum["document"], erratum["clause"]) or erratum["document"], 2)
    for key in ("printed", "read", "why"):
        page.text(erratum[key], 4, f"{key}:".ljust(9))
