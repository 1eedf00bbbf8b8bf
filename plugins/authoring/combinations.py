"""`show`, for a set of load combinations."""

from clausewise.plugin_api import cite
from clausewise.report.blocks import Block, Column, Heading, Paragraph, Span, Table, Text

from .places import Data


def set_blocks(data: Data) -> list[Block]:
    rows: list[list[Text]] = []
    for rule in data["combinations"]:
        citation = cite(rule["document"], rule["clause"])
        rows.append([rule["number"], [Span(rule["formula"], "code")], citation])
        if rule["sums"] != [rule["formula"]]:
            rows += [["", [Span(f"= {each}", "muted")], ""] for each in rule["sums"]]
    blocks: list[Block] = [
        Heading("Combinations"),
        Paragraph("Each is written out under the default options. Any load but D may be absent."),
        Table([Column(), Column(stretch=1), Column()], rows),
    ]
    if increase := data["increase"]:
        blocks.append(Paragraph(f"{increase['summary']} [{increase['clause']}] {increase['note']}"))
    loads = [[each["name"], _describe_load(each)] for each in data["load_types"]]
    return [*blocks, Heading("Types of load"), Table([Column(), Column(stretch=1)], loads)]


def _describe_load(load: Data) -> str:
    details = "; ".join(filter(None, [load["title"], *load["details"]]))
    return ". ".join(filter(None, [details, load["caution"]]))
