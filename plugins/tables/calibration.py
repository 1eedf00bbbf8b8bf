"""Test over predicted, by group."""

import statistics
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import polars as pl

from clausewise import InputError
from clausewise.plugin_api import (
    CAUTION_SEPARATOR,
    Account,
    Case,
    Engine,
    Key,
    MappedTable,
    Place,
    Plan,
    Reportable,
    TableFile,
    TableOpener,
    TableOptions,
    Target,
    Unit,
    account_of,
    did_you_mean,
    load_bases,
    make_case,
    quoted,
    read_quantity,
    read_records,
    read_unit,
    refuse_rows,
    targets_of,
    with_case,
)

from .batch.opening import with_layout_case
from .batch.planning import plans_of
from .checking import CAUTIONS, MESSAGE, STATUS, VALUE, Checker, InputSources

FORMAT = 1
MAX_TESTS = 100_000
ALL = "all"


class Specimen(NamedTuple):
    """One row under one provision, in the unit of the tests. It has a ratio or a reason."""

    provision: str
    row: int
    specimen: str | None
    group: str
    measured: float | None
    predicted: float | None
    ratio: float | None
    reason: str | None


class SpecimenGroup(NamedTuple):
    """`cov` is the sample's standard deviation, with n - 1, over its mean; None for one test."""

    provision: str
    group: str
    n: int
    mean: float
    cov: float | None
    least: float
    below_1: int


@dataclass(frozen=True, repr=False)
class Calibration(Reportable):
    """`meanings` says, for each provision, what its ratio is, and `cautions` the rows of each."""

    account: Account
    plans: Sequence[Plan]
    case: Case
    measured: str
    predicted: str
    by: str | None
    unit: str
    tests: Sequence[Specimen]
    meanings: dict[str, str]
    cautions: dict[str, dict[str, list[str]]]

    @property
    def kind(self) -> str:
        return "calibrate"

    @property
    def groups(self) -> list[SpecimenGroup]:
        """Those with any test that has a ratio."""
        ratios: dict[tuple[str, str], list[float]] = {}
        for test in self.tests:
            if test.ratio is not None:
                ratios.setdefault((test.provision, test.group), []).append(test.ratio)
        groups = []
        for key, values in ratios.items():
            mean = statistics.fmean(values)
            cov = statistics.stdev(values) / mean if len(values) > 1 else None
            below = sum(value < 1 - 1e-9 for value in values)
            groups.append(SpecimenGroup(*key, len(values), mean, cov, min(values), below))
        return groups

    @property
    def left_out(self) -> list[Specimen]:
        return [test for test in self.tests if test.ratio is None]

    def to_dict(self) -> dict[str, Any]:
        def without(test: Specimen, *keys: str) -> dict[str, Any]:
            return {key: value for key, value in test._asdict().items() if key not in keys}

        return {
            "format": FORMAT,
            "reading": [self.account.to_dict()],
            "measured": self.measured,
            "predicted": self.predicted,
            "unit": self.unit,
            "meanings": self.meanings,
            "cautions": self.cautions,
            "groups": [group._asdict() for group in self.groups],
            "tests": [without(test, "reason") for test in self.tests if test.ratio is not None],
            "left_out": [without(test, "predicted", "ratio") for test in self.left_out],
        }


def calibrate(
    engine: Engine,
    provisions: Sequence[str],
    tests: TableFile,
    measured: str,
    predicted: str,
    by: str | None = None,
    case: Case | None = None,
    options: TableOptions = TableOptions(),  # noqa: B008
) -> Calibration:
    """`measured` and `by` name columns, and `predicted` a step of every provision."""
    plans = plans_of(engine, provisions)
    extras = [(measured, Target(Key.MEASURED, True, _unit_of(plans, predicted)))]
    extras += [(by, Target(Key.GROUP))] if by else []
    opener = TableOpener(engine.registry, targets_of(plans), options)
    book = opener.book(tests, extras)
    source, *more = book.sources
    if more:
        raise InputError("tests are read from one sheet at a time.", Place(str(tests)))
    opener.require_all_used([source])
    case, shape = with_layout_case(case or make_case({}), source), InputSources.of(source)
    bases = [plan.basis for plan in plans]
    if "loads" not in shape.origins:
        bases = [basis.basis or "none" for basis in load_bases(plans, case)]
    records, checker = _records(source), Checker(engine, plans, case, shape, None)
    heading, unit = source.giving(Key.MEASURED)[0].heading, source.units[Key.MEASURED]
    found: list[Specimen] = []
    cautions = {}
    for plan in plans:
        judged = records.hstack(checker.verdicts(records, plan, predicted)).to_dicts()
        own = [_test(record, plan, predicted, heading.text, read_unit(unit)) for record in judged]
        used = [record for record, test in zip(judged, own, strict=True) if test.ratio is not None]
        cautions[plan.label] = _cautions(used)
        found += own
    if all(test.ratio is None for test in found):
        reason = f"no test has both a result and a prediction. {found[0].reason}"
        raise InputError(reason, Place(str(tests)))
    meanings = {
        plan.label: _meaning(plan, predicted, "none" if plan.basis == "none" else basis)
        for plan, basis in zip(plans, bases, strict=True)
    }
    account = account_of(source, plans[0]).adding_unread(book.others)
    account = with_case(account, plans, case, shape.origins)
    return Calibration(
        account, plans, case, heading.name, predicted, by, unit, found, meanings, cautions
    )


def _unit_of(plans: Sequence[Plan], name: str) -> Unit:
    for plan in plans:
        if name not in plan.steps or plan.steps[name].type.kind != "number":
            hint = did_you_mean(name, plan.steps) if name not in plan.steps else ""
            raise InputError(f"{plan.id} computes no number {quoted(name)} to predict.{hint}")
    unit = plans[0].steps[name].unit
    for plan in plans:
        try:
            read_quantity("1", unit, plan.steps[name].unit)
        except InputError:
            raise InputError(f"{name} is another kind of quantity in {plan.id}.") from None
    return unit


def _records(source: MappedTable) -> pl.DataFrame:
    place = Place(source.table.file)
    if source.has_stations:
        raise InputError("this is a table of stations, not of tests.", place)
    frames = []
    for records in read_records(source):
        passed_over = refuse_rows(records.left_out, pl.col(Key.LEFT_OUT) + ".")
        frames += [records.kept, passed_over.drop(Key.LEFT_OUT)]
        if sum(map(len, frames)) > MAX_TESTS:
            raise InputError(f"there may be {MAX_TESTS:,} tests at most.", place)
    if not frames:
        raise InputError("the table has a header, but no rows.", place)
    return pl.concat(frames, how="diagonal").sort(Key.ROW, maintain_order=True)


def _test(record: dict[str, Any], plan: Plan, name: str, column: str, unit: Unit) -> Specimen:
    row, measured, value = record[Key.ROW], record[Key.MEASURED], record.get(VALUE)
    predicted = None if value is None else value / unit.scale
    reason = None
    if record[STATUS] == "invalid":
        reason = record[MESSAGE]
    elif record[STATUS] in ("out-of-scope", "error"):
        reason = f"Row {row}: {record[STATUS].replace('-', ' ')}. {record[MESSAGE]}"
    elif predicted is None:
        reason = f"Row {row}: {name} has no value for this test."
    elif measured <= 0:
        reason = f"Row {row}, column {quoted(column)}: the measured value is not positive."
    elif predicted <= 0:
        reason = f"Row {row}: the prediction is not positive."
    ratio = measured / predicted if predicted and not reason else None
    group = record.get(Key.GROUP, ALL) or "(blank)"
    return Specimen(plan.label, row, record[Key.MEMBER], group, measured, predicted, ratio, reason)


def _cautions(records: Sequence[dict[str, Any]]) -> dict[str, list[str]]:
    """Each caution, with the rows that have it."""
    found: dict[str, list[str]] = {}
    for record in records:
        for text in record[CAUTIONS].split(CAUTION_SEPARATOR) if record[CAUTIONS] else ():
            found.setdefault(text, []).append(str(record[Key.ROW]))
    return found


def _meaning(plan: Plan, name: str, basis: str) -> str:
    is_capacity = name in plan.capacities or name.startswith("allowable")
    if basis == "service" and is_capacity:
        return f"{name} is an allowable value, so the ratio is a safety factor, not a bias."
    if basis == "service":
        return (
            f"This is an allowable-stress rule. Where {name} is an allowable value, test over "
            "predicted is a safety factor, not a bias."
        )
    if basis == "none":
        return "Test over predicted is the theory's bias: below 1, it predicts too much."
    return f"Test over predicted is a bias, unless {name} holds a resistance or safety factor."
