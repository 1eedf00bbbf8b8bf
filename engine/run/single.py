"""Running plans on one case."""

from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache

from clausewise.errors import InputError
from clausewise.expr.closures import Values
from clausewise.link.plan import BASIS, LOAD_SCALE, Plan
from clausewise.load.case import Case
from clausewise.result.result import Result
from clausewise.result.trace import LoadBasis, Trace
from clausewise.result.view import View
from clausewise.run.basis import load_bases
from clausewise.run.binding import Binding, bind, merged
from clausewise.run.evaluation import Evaluation
from clausewise.run.grounds import Ground
from clausewise.run.missing import missing_inputs
from clausewise.run.remarks import reasons, remarks
from clausewise.run.tracing import Tracer
from clausewise.run.verdict import Verdict

Versions = Callable[[], Mapping[str, str]]


def run_plans(plans: Sequence[Plan], case: Case, versions: Versions = dict) -> list[Result]:
    """A result for each plan. Bad input under any of them is an InputError for all."""
    bindings, bases = bind(plans, case), _bases_or_all_missing(plans, case)
    tracers = [
        Tracer(judge(plan, binding, basis, case.waived), case, binding)
        for plan, binding, basis in zip(plans, bindings, bases, strict=True)
    ]
    _refuse_bad_input(tracers)
    return [_result(tracer, basis, versions) for tracer, basis in zip(tracers, bases, strict=True)]


def _bases_or_all_missing(plans: Sequence[Plan], case: Case) -> list[LoadBasis]:
    """Where the case does not say what its loads are, the error also names what else it lacks."""
    try:
        return load_bases(plans, case)
    except InputError as error:
        if error.kind != "missing":
            raise
        supposed = {"loads": case.loads or "service", "load_factor": "1"}
        try:
            run_plans(plans, case._replace(entries=case.entries | supposed))
        except InputError as other:
            if other.kind == "missing":
                parts = [error, *other.parts]
                raise InputError(f"{error}\n{other}", kind="missing", parts=parts) from None
        raise


@lru_cache(maxsize=256)
def _special_inputs(plan: Plan) -> tuple[list[str], frozenset[str]]:
    """The loads, and the pinned inputs."""
    inputs = plan.inputs.values()
    pinned = frozenset(node.name for node in inputs if node.supplied == "pinned")
    return [node.name for node in inputs if node.load], pinned


def judge(plan: Plan, binding: Binding, basis: LoadBasis, waived: list[str]) -> Verdict:
    load_names, pinned = _special_inputs(plan)
    values = Values({name: reading.value for name, reading in binding.readings.items()})
    values.given = pinned.union(values)
    loads = dict.fromkeys(binding.foreign_loads, 1.0)
    for name in load_names:
        if name in values:
            loads[name] = values[name] = values[name] * basis.scale
    values[LOAD_SCALE] = basis.scale
    if basis.basis:
        values[BASIS] = basis.basis
    return Verdict(Evaluation(plan, values, binding.blank), loads, waived, binding.doubt)


def _refuse_bad_input(tracers: list[Tracer]) -> None:
    for tracer in tracers:
        if tracer.verdict.ground is Ground.BAD_INPUT:
            view = View(tracer.plan, tracer.trace())
            raise merged(InputError(view.remark(reason)) for reason in reasons(tracer))
    lacking = [
        tracer.verdict for tracer in tracers if tracer.verdict.ground is Ground.MISSING_INPUT
    ]
    if lacking:
        raise missing_inputs(lacking, tracers[0].case)


def _result(tracer: Tracer, basis: LoadBasis, versions: Versions) -> Result:
    verdict = tracer.verdict

    def make_trace() -> Trace:
        trace = tracer.trace()
        return trace._replace(remarks=remarks(tracer, trace, basis))

    ratios = verdict.ratios if verdict.utilization is not None else {}
    return Result(
        plan=verdict.plan,
        case=tracer.case,
        load_basis=basis,
        status=verdict.status,
        utilization=verdict.utilization,
        governing=verdict.governing,
        values=tracer.values | ratios,
        make_trace=make_trace,
        versions=versions,
    )
