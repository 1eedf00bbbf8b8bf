"""What a pole's workbook holds: the stored analysis, and each worst station as a live check."""

from clausewise.plugin_api import ReportOptions, render
from clausewise.plugins.shared.stored import StoredAnalysis, StoredVerdict
from clausewise.report.wording import tagged

from . import overview
from .result import PoleResult
from .units import Units


def write_xlsx(result: PoleResult, options: ReportOptions) -> str | bytes:
    pole, units = result.pole, Units(options.units or result.pole.units)
    verdicts = []
    for index, plan in enumerate(result.plans):
        worst, facts = result.worst(index).checks[index], overview.findings(result, index, units)
        verdicts.append(StoredVerdict(tagged(plan), worst.status, worst.utilization, list(facts)))
    for name, number, check, where in overview.scenario_findings(result, units):
        title = f"{tagged(result.plans[number])}, in scenario {name}"
        verdicts.append(
            StoredVerdict(title, check.status, check.utilization, [("Load case", where)])
        )
    parts = [
        StoredVerdict(
            case.name,
            check.status,
            check.utilization,
            [("Where", overview.place_of(check, units)), ("Provision", check.provision)],
        )
        for case in result.load_cases
        for check in case.checks
    ]
    stored = StoredAnalysis(
        noun="pole",
        title=pole.title,
        units=units.system,
        title_block=dict(pole.heading),
        versions=result.versions,
        verdicts=verdicts,
        facts=[
            ("The pole", overview.description(result, units)),
            *(("Assumption", text) for text in result.assumptions),
            *(("Caution", text) for text in overview.cautions(result)),
        ],
        parts_headings=("Worst station of each load case", "Load case"),
        parts=parts,
        tables={
            "Segments, from the top": overview.segments(result, units),
            "Weight and wind": overview.spread_loads(result, units),
            "Point loads": overview.point_loads(result, units, by_rule=True),
            "Second-order analysis": overview.analysis(result, units),
            "Forces on the foundation": overview.reactions(result, units),
        },
        live=overview.traced(result, units),
    )
    return render(stored, "xlsx", options)
