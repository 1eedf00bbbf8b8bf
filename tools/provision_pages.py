"""A mkdocs hook: a page for each provision, and the coverage, errata and validation tables.

All are made from the provisions themselves, so they cannot drift from what is computed.
"""

import re
from collections import defaultdict
from functools import cache

from evidence import Evidence, evidence_of
from mkdocs.exceptions import PluginError
from mkdocs.structure.files import File

from clausewise.authoring.describe import Description, errata
from clausewise.authoring.examples import examples_of, run_example
from clausewise.authoring.listing import Listing
from clausewise.host.engine import Engine, installed_registry
from clausewise.plugins.authoring.description import describe_input
from clausewise.result.trace import cite

ENGINE = Engine(installed_registry())

# Each source document: the short names that cite it, and its numbered equations.
DOCUMENTS = {
    "Gaylord (1973), steel transmission poles": (
        ["ASCE 1973"],
        [
            "1",
            "2",
            "3a",
            "3b",
            "4",
            "5",
            "6",
            "7a",
            "7b",
            "7c",
            "8a",
            "8b",
            "9a",
            "9b",
            "10",
            "11",
            "12a",
            "12b",
        ],
    ),
    "Gunderson, Cetiner and Olson (1971), sign bridge supports": (
        ["Gunderson 1971", "AASHO 1968 in Gunderson"],
        [str(number) for number in range(1, 26)],
    ),
    "Wakabayashi and Nonaka (1965), tower angles": (
        ["Wakabayashi 1965"],
        [str(number) for number in range(1, 15)],
    ),
    "The tube worksheet to the AISC Specification of 1989": (
        ["AISC 1989 worksheet"],
        ["E2-1", "E2-2", "F3-1", "F3-2", "F3-3", "H1-1", "H1-2"],
    ),
}


@cache
def plans():
    listing = Listing(ENGINE.library, ENGINE.plan)
    plans = listing.plans
    if listing.faults:
        raise PluginError("\n".join(listing.faults.values()))
    return plans


def text(words):
    return re.sub(r"([\\*_`|\[\]])", r"\\\1", words or "").replace("<", "&lt;")


def code(words):
    return f"`{words}`" if words else ""


def table(header, rows):
    lines = [header, ["---"] * len(header), *rows]
    return "\n".join("| " + " | ".join(row) + " |" for row in lines) + "\n"


def link(id, folder="provisions/"):
    return f"[{id}]({folder}{id}.md)"


def _title(entry):
    remarks = [
        entry["title"],
        entry["note"],
        entry["evidence"] and f"Evidence: {entry['evidence']}.",
    ]
    return "<br>".join(text(each) for each in remarks if each)


def _formula(step):
    lines = [f"only where {code(step['when'])}"] if step["when"] else []
    if step["solve"]:
        low, high = map(code, step["between"])
        lines.append(f"the root of {code(step['solve'])} between {low} and {high}")
    for branch in step["branches"]:
        condition = ""
        if branch["when"]:
            condition = f" where {code(branch['when'])}"
        elif len(step["branches"]) > 1:
            condition = " otherwise"
        asides = filter(None, (branch["clause"], branch["evidence"], branch["note"]))
        lines.append(code(branch["expr"]) + condition + "".join(f" ({text(a)})" for a in asides))
    lines += [f"{code(name)}: {text(method)}" for name, method in step["functions"].items()]
    if step["empirical"]:
        lines.append(
            "with " + ", ".join(f"{code(n)} in {text(u)}" for n, u in step["empirical"].items())
        )
    return "<br>".join(lines)


def _clause(entry):
    return text(cite(entry["document"], entry["clause"]))


def _where(entry, formula):
    return code(formula) + (f"<br>only where {code(entry['when'])}" if entry["when"] else "")


def _passed(use, inputs):
    own = [each for each in inputs if each["scope"] == use["name"] and each["formula"]]
    return "<br>".join(code(f"{e['name'].rpartition('.')[2]} = {e['formula']}") for e in own)


def provision_page(plan):
    data = Description(plan).to_dict()
    facts = [
        ("Source", text(data["source"]["document"])),
        ("Status", data["status"]),
        ("Evidence", data["evidence"]),
        ("Load basis", data["basis"]),
        ("Member kind", code(data["member"]) or "none"),
        ("Not checked", text("; ".join(data["not_checked"])) or "-"),
    ]
    inputs = [each for each in data["inputs"] if not each["scope"]]
    sections = {
        "Inputs": (
            ["Name", "Unit", "Meaning"],
            [[code(e["name"]), text(e["unit"]), text(describe_input(e))] for e in inputs],
        ),
        "Steps": (
            ["Name", "Meaning", "Formula", "Clause"],
            [
                [f"{code(e['name'])}<br>{text(e['unit'])}", _title(e), _formula(e), _clause(e)]
                for e in data["steps"]
            ],
        ),
        "Parts used": (
            ["Name", "File", "With"],
            [
                [code(e["name"]), _where(e, e["id"]), _passed(e, data["inputs"])]
                for e in data["uses"]
            ],
        ),
        "Limits": (
            ["Requires", "Or else", "Clause"],
            [
                [_where(e, e["require"]), f"**{e['otherwise']}**: {text(e['message'])}", _clause(e)]
                for e in data["limits"]
            ],
        ),
        "Checks": (
            ["Name", "Meaning", "Ratio", "Clause"],
            [
                [code(e["name"]), _title(e), _where(e, e["ratio"]), _clause(e)]
                for e in data["checks"]
            ],
        ),
        "Jumps that the rule really has": (
            ["Step", "Why"],
            [[code(e["name"]), text(e["reason"])] for e in data.get("jumps", ())],
        ),
    }
    parts = [
        f"---\nhide: [toc]\n---\n# {plan.id}",
        f"**{text(plan.title)}**",
        *map(text, data["standing"]),
    ]
    parts += [text(data["note"]), table(["About", ""], facts)]
    parts += [f"## {title}\n\n{table(*rows)}" for title, rows in sections.items() if rows[1]]
    return "\n\n".join(filter(None, parts))


def library():
    kinds = defaultdict(list)
    for plan in plans():
        source, left_out = plan.source, text("; ".join(plan.not_checked))
        row = [f"{link(plan.id, '')}<br>{text(plan.title)}", source.status, source.evidence]
        kinds[plan.member.title if plan.member else "Without a member kind"].append(
            [*row, plan.basis, left_out]
        )
    header = ["Provision", "Status", "Evidence", "Basis", "Not checked"]
    return "\n".join(f"## {kind}\n\n{table(header, rows)}" for kind, rows in sorted(kinds.items()))


def _equations(clause):
    numbers = re.fullmatch(r"Eqs?\. (.*)|([A-Z]\d-\d+)", clause)
    return (numbers[1] or numbers[2]).split(", ") if numbers else []


def homes():
    """For each document's short name and equation, the provisions and the entries that hold it."""
    found = defaultdict(lambda: defaultdict(list))
    for plan in plans():
        for entry in (*plan.steps.values(), *plan.uses.values(), *plan.checks.values()):
            branches = getattr(entry, "branches", ())
            for clause in dict.fromkeys([entry.about.clause, *(each.clause for each in branches)]):
                for number in _equations(clause):
                    found[entry.about.document, number][plan].append(entry)
    return found


def _remoteness(plan, entries):
    """The provision to run for an equation holds it in its own file, shallowly, among few steps."""
    depth = min(each.name.count(".") for each in entries)
    is_own = any(each.about.file == plan.id for each in entries)
    is_proposal = plan.source.status == "proposal"
    return is_proposal and depth > 0, depth, not is_own, len(plan.lineage), -len(entries), plan.id


def coverage():
    found, parts = homes(), []
    for title, (shorts, numbers) in DOCUMENTS.items():
        rows = []
        for number in numbers:
            holders = {p: held for short in shorts for p, held in found[short, number].items()}
            if not holders:
                raise PluginError(f"Equation {number} of {title} has no home.")
            plan, entries = min(holders.items(), key=lambda holder: _remoteness(*holder))
            depth = min(each.name.count(".") for each in entries)
            names = dict.fromkeys(each.name for each in entries if each.name.count(".") == depth)
            rows.append([number, link(plan.id), ", ".join(map(code, names))])
        parts.append(f"## {title}\n\n{table(['Equation', 'Provision', 'Step'], rows)}")
    return "\n".join(parts)


def errata_tables():
    documents = defaultdict(dict)
    for plan in plans():
        for each in errata(plan):
            row = [text(each[key]) for key in ("clause", "printed", "read", "why")]
            documents[each["document"]].setdefault(tuple(row), row)
    header = ["Where", "Printed", "Read as", "Why"]
    return "\n".join(
        f"## {name}\n\n{table(header, rows.values())}" for name, rows in sorted(documents.items())
    )


def validation():
    parts = []
    for plan in plans():
        rows = []
        for example in (each for each in examples_of(plan) if each.origin == "published"):
            findings = run_example(plan, example, ENGINE.prepare)
            if not all(each.agrees for each in findings):
                raise PluginError(f"{example.place}: the example does not hold.")
            figures = [each for each in findings if each.name in example.expect.keys() - {"status"}]
            for index, (name, expected, found, _) in enumerate(figures):
                source = "" if index else f"{text(example.name)}: {text(example.source)}"
                rows.append(
                    [source, code(name), text(expected), text(found), _apart(expected, found)]
                )
        if rows:
            header = ["Example", "Value", "Published", "Computed", "Apart"]
            parts.append(f"### {link(plan.id)}\n\n{table(header, rows)}")
    return "\n".join(parts)


def evidence():
    found = {plan.id: evidence_of(plan, ENGINE.prepare) for plan in plans()}

    def cells(counts):
        return [
            f"{counts.published} of {counts.examples}",
            f"{counts.published_branches} of {counts.branches}" if counts.branches else "none",
            f"{counts.confirmed_figures} of {counts.computed_figures}",
        ]

    total = Evidence(*map(sum, zip(*found.values(), strict=True)))
    rows = [[link(id), *cells(counts)] for id, counts in found.items()]
    rows.append(["**All**", *(f"**{cell}**" for cell in cells(total))])
    return table(["Provision", "Published examples", "Branches reached", "Worked again"], rows)


def _apart(expected, found):
    try:
        return f"{float(found.split()[0]) / float(expected.split()[0]) - 1:+.2%}"
    except (ValueError, ZeroDivisionError):
        return ""


TABLES = {
    "library": library,
    "coverage": coverage,
    "errata": errata_tables,
    "evidence": evidence,
    "validation": validation,
}


def on_files(files, config):
    for plan in plans():
        files.append(
            File.generated(config, f"provisions/{plan.id}.md", content=provision_page(plan))
        )
    return files


def on_page_markdown(markdown, **_):
    return re.sub(r"<!-- table: (\w+) -->", lambda found: TABLES[found[1]](), markdown)
