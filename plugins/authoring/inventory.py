"""`list` and `plugins`: what is installed."""

from itertools import groupby

from clausewise.plugin_api import ReportRequest, Subject
from clausewise.report.blocks import Block, Heading, Report, Span, Table, Text
from clausewise.report.document import make_report
from clausewise.report.summary import FIELDS, fields

from .places import Data


def listing_report(listing: Subject, request: ReportRequest) -> Report:
    data = listing.to_dict()
    provisions = sorted(data["provisions"], key=lambda each: each["member"] or "~")
    blocks: list[Block] = []
    for member, group in groupby(provisions, key=lambda each: each["member"]):
        blocks.append(Heading(f"Member kind {member}" if member else "With inputs of their own"))
        blocks.append(Table(FIELDS, list(map(_provision, group))))
    if sets := data["combinations"]:
        blocks += [Heading("Sets of load combinations"), Table(FIELDS, list(map(_provision, sets)))]
    return make_report(request, "Provisions", blocks)


def _provision(data: Data) -> list[Text]:
    status = data["status"].replace("proposal", "PROPOSAL")
    standing = Span(f" ({status}, {data['evidence']} evidence)", "muted")
    return [[Span(data["id"], "code")], [data["title"], standing]]


def plugins_report(inventory: Subject, request: ReportRequest) -> Report:
    blocks: list[Block] = []
    for plugin in inventory.to_dict()["plugins"]:
        offers = [(hook.replace("_", " "), ", ".join(n)) for hook, n in plugin["offers"].items()]
        blocks.append(Heading(f"{plugin['name']} ({plugin['package']} {plugin['version']})", 3))
        blocks += fields([*offers, ("failed to load", plugin["failure"] or "")])
    return make_report(request, "Plugins", blocks)
