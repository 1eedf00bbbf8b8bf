"""`list` and `plugins`: what is installed."""

from itertools import groupby

from clausewise.plugin_api import ReportRequest, Subject, listed, quoted
from clausewise.report.blocks import Block, Bullets, Heading, Paragraph, Report, Span, Table, Text
from clausewise.report.document import make_report
from clausewise.report.summary import FIELDS, fields

from .places import Data


def listing_report(listing: Subject, request: ReportRequest) -> Report:
    data = listing.to_dict()
    is_full = bool(data["words"]) or request.detail == "full"
    lay_out = _each_in_full if is_full else _by_document
    blocks: list[Block] = []
    for title, key in (("Provisions", "provisions"), ("Sets of load combinations", "combinations")):
        if data[key]:
            blocks += [Heading(title), *lay_out(data[key])]
    if not blocks:
        blocks.append(Paragraph(f"No provision matches {listed(map(quoted, data['words']))}."))
    elif not is_full and request.on_screen:
        hint = "For their titles, add a word: clausewise list i-shape"
        blocks.append(Paragraph(hint, small=True))
    return make_report(request, "The library", blocks)


def _by_document(provisions: list[Data]) -> list[Block]:
    """Ids that do not end in their member kind have it after them."""
    blocks: list[Block] = []
    for _, group in groupby(provisions, key=lambda each: each["id"].rpartition("/")[0]):
        own = list(group)
        ids_by_kind: dict[str, list[str]] = {}
        for each in own:
            is_plain = not each["member"] or each["id"].endswith(f"/{each['member']}")
            kind = "" if is_plain else f" (for {each['member']})"
            ids_by_kind.setdefault(kind, []).append(each["id"])
        document = min((each["document"] for each in own), key=len)
        standings = "; ".join(dict.fromkeys(map(_standing, own)))
        blocks.append(Heading(f"{document} ({standings})", 3))
        blocks.append(Bullets([", ".join(ids) + kind for kind, ids in ids_by_kind.items()]))
    return blocks


def _each_in_full(provisions: list[Data]) -> list[Block]:
    rows: list[list[Text]] = [
        [[Span(each["id"], "code")], [each["title"], Span(f" ({_standing(each)})", "muted")]]
        for each in provisions
    ]
    return [Table(FIELDS, rows)]


def _standing(provision: Data) -> str:
    status = provision["status"].replace("proposal", "PROPOSAL")
    return f"{status}, {provision['evidence']} evidence"


def plugins_report(inventory: Subject, request: ReportRequest) -> Report:
    blocks: list[Block] = []
    for plugin in inventory.to_dict()["plugins"]:
        offers = [(hook.replace("_", " "), ", ".join(n)) for hook, n in plugin["offers"].items()]
        blocks.append(Heading(f"{plugin['name']} ({plugin['package']} {plugin['version']})", 3))
        blocks += fields([*offers, ("failed to load", plugin["failure"] or "")])
    return make_report(request, "Plugins", blocks)
