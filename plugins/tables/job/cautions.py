"""What must be read with a job's verdicts as a whole."""

from collections.abc import Iterator

from clausewise.plugin_api import DEAD, Key, format_number, listed
from clausewise.report.wording import unit_text

from ..batch.result import some
from ..batch.stations.envelopes import end_moments
from ..batch.summary import MAX_CAUTIONED
from .code_run import CodeRun
from .result import JobResult


def job_cautions(result: JobResult) -> list[str]:
    said = list(_on_tables(result))
    by_text: dict[str, list[str]] = {}
    for run in result.runs:
        for text in dict.fromkeys(_on_code(run)):
            by_text.setdefault(text, []).append(run.code.label)
    for text, codes in by_text.items():
        said.append(text if len(codes) == len(result.runs) else f"Under {listed(codes)}: {text}")
    return list(dict.fromkeys(said))


def _on_tables(result: JobResult) -> Iterator[str]:
    source, schedule = result.tables.first, result.tables.opened.schedule
    if result.idle:
        yield f"These have no forces to check, so the job cannot pass: {some(list(result.idle))}."
    if winds := result.job.unstated_winds:
        yield (
            f"The wind of {listed(winds)} acts one way only. Say 'reversible: yes' if it also "
            "acts reversed, or 'reversible: no' if other load cases cover that."
        )
    yield from source.cautions
    yield from schedule.cautions if schedule else ()
    taken = {node.key for plan in result.plans for node in plan.inputs.values()}
    for case in (result.job.case, *(code.case for code in result.job.codes)):
        unused = [key for key in case.entries if key in source.targets and key not in taken]
        if unused := [key for key in unused if key not in ("section", "kind", *Key.SETTINGS)]:
            yield f"No member's provision takes {listed(unused)}, which the job gives."


def _on_code(run: CodeRun) -> Iterator[str]:
    for expansion in run.code.expansions.values():
        yield from expansion.cautions
    if run.code.rules and all(case.type != DEAD for case in run.rows.load_cases):
        yield "No load case is dead load."
    source = run.source
    from_tables = {key for each in run.checkers for key in each.inputs} - set(Key.SETTINGS)
    if beaten := [key for key in run.case.entries if key in from_tables]:
        yield f"The tables give {listed(beaten)}, and win over the job's value for every member."
    for plan in run.plans if run.code.rules and not source.has_stations else ():
        for near, far in end_moments(plan):
            if source.giving(near) and not source.giving(far):
                yield (
                    f"With no stations and no {far}, each load case's {near} is taken to act at "
                    "one place and with its sign. If these are peaks, their sum may be too low."
                )
    waived = [
        f"{load} = {format_number(size, 4)} {unit_text(source.units.get(load, ''))} ({member})"
        for load, (size, member) in run.summary.waived.items()
    ]
    if waived:
        yield f"The largest values of the loads named in the waiver: {listed(waived)}."
    for text, members in run.summary.cautions.items():
        members = sorted(members)
        who = some(members) if len(members) < MAX_CAUTIONED else listed([*members[:8], "many more"])
        yield f"{text} (Members: {who})"
