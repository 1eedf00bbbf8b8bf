"""The design basis of a job: its documents, load cases, combinations and assumptions."""

from clausewise.plugin_api import Case, Key, LoadCase, Plan, format_number, listed, standing
from clausewise.report import summary
from clausewise.report.blocks import Block, Column, Heading, Paragraph, Table, Text

from ...batch.result import some
from ...batch.stations import StationReducer
from ...job.code_run import CodeRun
from ...job.result import JobResult
from .wording import describe_code

_MOST_COMBINATIONS = 300


def design_basis(result: JobResult) -> list[Block]:
    plans = result.plans
    blocks: list[Block] = [
        Heading("Design basis", 1, "basis"),
        Heading("Documents"),
        _documents(result),
    ]
    blocks += summary.listing("Their standing", summary.merged([list(standing(p)) for p in plans]))
    blocks += summary.not_checked(plans)
    if cases := next((run.rows.load_cases for run in result.runs if run.code.rules), None):
        columns = [Column("Load case"), Column("Type"), Column("Level"), Column("Acts", stretch=1)]
        rows = [[each.name, each.type, each.level, _acts(each)] for each in cases]
        blocks += [Heading("Load cases"), Table(columns, rows)]
    for run in result.runs:
        blocks += [Heading(f"Combinations under {run.code.label}"), *_combinations(run)]
    return [*blocks, Heading("Assumptions"), *summary.fields(_assumptions(result))]


def _documents(result: JobResult) -> Table:
    """Numbered as the lists that follow it mark them."""

    def codes_of(plan: Plan) -> str:
        used = {
            run.code.label: [*run.plans, *([run.code.rules.plan] if run.code.rules else [])]
            for run in result.runs
        }
        return listed(
            code for code, plans in used.items() if plan.label in [p.label for p in plans]
        )

    columns = [Column(" "), Column("Code"), Column("Provision"), Column("Document", stretch=1)]
    rows: list[list[Text]] = [
        [
            f"({number})",
            codes_of(plan),
            summary.provision_label(plan),
            f"{plan.source.document} ({summary.edition_of(plan)}; {plan.source.status})",
        ]
        for number, plan in enumerate(result.plans, 1)
    ]
    return Table(columns, rows)


def _acts(case: LoadCase) -> str:
    how = f"with the other cases of {case.type}"
    if case.is_alternative:
        how = f"in turn with the other cases of {case.type}"
    elif case.group:
        how = f"in turn with the others of its group, {case.group}"
    return f"{how}; either way" if case.reversible else how


def _combinations(run: CodeRun) -> list[Block]:
    code = run.code
    blocks: list[Block] = [Paragraph(f"{describe_code(run)}.")]
    if code.rules is None:
        names = run.rows.records[Key.COMBINATION].drop_nulls().unique(maintain_order=True).to_list()
        return [*blocks, Paragraph(f"Those are {some(names, _MOST_COMBINATIONS)}.")]
    blocks += summary.fields([("Options", _entries(code.entry.options))])
    for case in (each for each in run.rows.load_cases if each.name in code.conversions):
        level, times = code.rules.types[case.type].level, format_number(code.conversions[case.name])
        said = f"{case.name} is converted from {case.level} to {level} level: times {times}."
        blocks.append(Paragraph(said))
    if (increase := code.rules.increase) and any(each.is_increased for each in code.combinations):
        blocks.append(Paragraph(f"{increase.summary} [{increase.clause}] {increase.note}"))
    if note := code.rules.plan.document.data.get("note"):
        blocks.append(Paragraph(str(note)))
    rows: list[list[Text]] = []
    for rule in code.rules.rules:
        sums = [each.formula for each in code.combinations if each.number == rule.number]
        checked = "; ".join(sums) or "nothing that is not checked above"
        rows.append([rule.number, rule.clause, rule.formula, checked])
    columns = [
        Column(" "),
        Column("Clause"),
        Column("As printed", stretch=2),
        Column("Checked as", stretch=3),
    ]
    remark = "Any load but dead load may be absent. Of equal sums, the first is checked."
    return [*blocks, Table(columns, rows), Paragraph(remark, small=True)]


def _entries(case: Case) -> str:
    return "; ".join(f"{key} = {text}" for key, text in case.entries.items())


def _assumptions(result: JobResult) -> list[tuple[str, Text]]:
    rows: list[tuple[str, Text]] = [("Every member", _entries(result.job.case))]
    rows += [(f"Under {each.label}", _entries(each.case)) for each in result.job.codes]
    if any(run.code.rules for run in result.runs):
        rows.append(("Analysis", "First-order, so that the forces of the load cases can be added."))
    if any(
        isinstance(each.reducer, StationReducer) for run in result.runs for each in run.checkers
    ):
        reduced = (
            "A combination's forces along a member make one case: the largest compression, and "
            "apart from it the largest tension; the largest shears and torsion; and the end "
            "moments, or where the span is loaded, its largest moment at both ends."
        )
        rows.append(("Stations", reduced))
    signs = "Forces are shown with the signs that the checks take: compression is positive."
    return [
        *rows,
        ("Signs", signs),
        ("Defaults", "Each member's working lists the defaults that it takes."),
    ]
