"""Running records through the engine, and saying where each refusal comes from."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import Any, NamedTuple

import polars as pl

from clausewise import InputError, Result, Status
from clausewise.plugin_api import (
    CASE_KEYS,
    ROW_CAUTION,
    ROW_DOUBT,
    ROW_NOTE,
    Batch,
    Case,
    Engine,
    Key,
    MappedTable,
    Plan,
    joined_cautions,
    load_bases,
    read_quantity,
    read_unit,
    refuse_rows,
    runs_of,
    verdict_frame,
)

# The columns of a frame of verdicts. RANK is that of the status, and VALUE is in SI.
STATUS, RANK, UTILIZATION, GOVERNING = "@status", "@rank", "@utilization", "@governing"
MESSAGE, CAUTIONS, VALUE = "@message", "@cautions", "@value"
# Where a row is refused: the words by which such rows are counted, and the input at fault.
REFUSED_AS, REFUSED_INPUT = "@refused_as", "@refused_input"

_POSITION = "@position"
_CASE_ENTRIES = {Key.DOUBT: ROW_DOUBT, Key.CAUTION: ROW_CAUTION, Key.NOTE: ROW_NOTE}


class InputSources(NamedTuple):
    """The unit and the source of each input in a table.

    `defaults` are the inputs whose blank cells take a default. `origins` gives each input's column,
    and the schedule's name if the column is there.
    """

    units: Mapping[str, str]
    defaults: frozenset[str]
    origins: Mapping[str, tuple[str, str]]

    @classmethod
    def of(cls, source: MappedTable, schedule: str = "") -> "InputSources":
        origins: dict[str, tuple[str, str]] = {}
        for field in source.fields:
            if _is_input(field.target.key):
                origins.setdefault(field.target.key, (field.heading.text, schedule))
        return cls(source.units, frozenset(source.defaults), origins)

    def plus(self, other: "InputSources") -> "InputSources":
        units, origins = {**self.units, **other.units}, {**self.origins, **other.origins}
        return InputSources(units, self.defaults | other.defaults, origins)


class Checker:
    """Checks a table's cases under some plans. `case` holds what all rows share.

    A column wins over the case, whose value is then the default for the column's blanks.
    """

    def __init__(
        self,
        engine: Engine,
        plans: Sequence[Plan],
        case: Case,
        shape: InputSources,
        backend: str | None,
    ) -> None:
        self.engine, self.plans, self.case, self.shape = engine, plans, case, shape
        self.backend: dict[str, Any] = {"backend": backend} if backend else {}

    def verdicts(self, cases: pl.DataFrame, plan: Plan, value: str = "") -> pl.DataFrame:
        """A verdict for each case, with the VALUE of the step named `value`, if one is."""
        cases = self.with_shared_values(cases)
        settings = [key for key in Key.SETTINGS if key in cases]
        if not settings:
            return self._run(cases, plan, self.case, value)
        # Rows that share a load basis and waivers run together.
        parts, cases = [], cases.with_row_index(_POSITION)
        for rows, texts, factors in runs_of({key: cases[key] for key in settings}):
            own = {key: text for key, text in texts.items() if text}
            case = self.case.overridden(Case(own, {}))
            part = (cases if len(rows) == len(cases) else cases[rows]).drop(settings)
            if factors is not None:
                part = part.with_columns(load_factor=factors)
            try:
                load_bases(self.plans, case)
                verdicts = self._run(part, plan, case, value)
            except InputError as error:
                verdicts = _refusals(refuse_rows(part, pl.lit(str(error))))
            parts.append(verdicts.with_columns(part[_POSITION]))
        return pl.concat(parts, how="diagonal").sort(_POSITION).drop(_POSITION)

    def case_of(self, record: Mapping[str, Any], title: str) -> Case:
        """One record as a single case."""
        own = {"title": title}
        own |= {entry: record[key] for key, entry in _CASE_ENTRIES.items() if record.get(key)}
        may_be_left_out = (*self.shape.defaults, *Key.SETTINGS, "section")
        for key in filter(_is_input, record):
            if isinstance(record[key], float):
                own[key] = f"{record[key]:.12g} {self.shape.units[key]}".strip()
            elif record[key] or key not in may_be_left_out:
                own[key] = record[key] or ""
        return self.case.overridden(Case(own, {}))

    def trace(self, record: Mapping[str, Any], plan: Plan, title: str) -> Result:
        """One record's working."""
        case = self.case_of(record, title)
        known = CASE_KEYS.union(node.key for node in plan.inputs.values())
        if known.issuperset(case.entries):
            return self.engine.check(plan, case)
        # The rest are inputs of the other plans.
        return self.engine.compare(self.plans, case).results[self.plans.index(plan)]

    def in_si(self, key: str) -> pl.Expr:
        """An input's value for each case, from its column or else from the shared case."""
        if key in self.shape.units:
            return pl.col(key) * read_unit(self.shape.units[key]).scale
        # A bad or missing one is refused when the cases are checked.
        with suppress(InputError, KeyError):
            unit = self.plans[0].inputs[key].unit
            return pl.lit(read_quantity(self.case.entries[key], unit).value)
        return pl.lit(None, pl.Float64)

    def with_shared_values(self, cases: pl.DataFrame) -> pl.DataFrame:
        for key in self.shape.defaults.intersection(cases.columns):
            if text := self.case.entries.get(key):
                shared = pl.when(self._keeps(key, cases)).then(self._in_unit_of(key, text))
                cases = cases.with_columns(pl.col(key).fill_null(shared))
        return cases

    def _keeps(self, key: str, cases: pl.DataFrame) -> pl.Expr:
        """Whether the case's value holds for a row: a named section sets aside a file's sizes."""

        def holds(named: Mapping[str, str]) -> bool:
            with suppress(InputError):
                case = self.case.overridden(Case(dict(named), {}))
                return key in self.engine.prepare(case, self.plans).entries
            return True

        if "section" not in cases or key not in self.case.places:
            return pl.lit(holds({}))
        names = cases["section"].cast(pl.String).fill_null("").str.strip_chars()
        kept = [name for name in names.unique() if holds({"section": name} if name else {})]
        return pl.lit(names.is_in(kept))

    def _in_unit_of(self, key: str, text: str) -> pl.Expr:
        if key not in self.shape.units:
            return pl.lit(text)
        unit = read_unit(self.shape.units[key])
        try:
            return pl.lit(read_quantity(text, unit).value / unit.scale)
        except InputError as error:
            raise self.case.error(key, error.reason) from None

    def _run(self, cases: pl.DataFrame, plan: Plan, case: Case, value: str) -> pl.DataFrame:
        columns = {key: (cases[key], self.shape.units.get(key)) for key in cases.columns}
        columns = {key: column for key, column in columns.items() if _is_input(key)}
        # The case's section stays, for the rows that name none.
        beaten = columns.keys() - {"section"}
        shared = {key: text for key, text in case.entries.items() if key not in beaten}
        batch = self.engine.check_columns(
            plan,
            columns,
            Case(shared, case.places),
            [value] if value else (),
            defaults=self.shape.defaults,
            beside=self.plans,
            cautions=True,
            **self.backend,
        )
        verdicts = self._verdicts_of(batch, value)
        if not columns:
            verdicts = verdicts[[0] * len(cases)]
        verdicts = _with_remarks(verdicts, cases)
        if (verdicts[RANK] == Status.INVALID.rank).any():
            errors = self._errors_of(batch)
            cases = self._refused(cases, errors if columns else errors[[0] * len(cases)])
        if Key.FAULT not in cases or not cases[Key.FAULT].count():
            return verdicts
        is_sound, refusals = cases[Key.FAULT].is_null(), _refusals(cases)
        return refusals.with_columns(
            pl.when(is_sound)
            .then(verdicts.get_column(name, default=None))
            .otherwise(name)
            .alias(name)
            for name in refusals.columns
        )

    def _verdicts_of(self, batch: Batch, value: str) -> pl.DataFrame:
        verdicts = verdict_frame(batch).rename(lambda name: f"@{name}")
        ranks = pl.Series(RANK, [each.status.rank for each in batch.outcomes], dtype=pl.UInt8)
        verdicts = verdicts.with_columns(ranks.gather(batch.outcome))
        if value:
            verdicts = verdicts.with_columns(
                pl.Series(VALUE, batch.values[value], nan_to_null=True)
            )
        return verdicts

    def _errors_of(self, batch: Batch) -> pl.DataFrame:
        """For each row that the engine refuses, the reason; and the input, if a column gave it."""
        found: list[tuple[str | None, str | None]] = []
        for outcome in batch.outcomes:
            error = outcome.error
            if outcome.status != Status.INVALID:
                found.append((None, None))
            elif error and error.name in self.shape.origins:
                blank = f"the cell is blank, so {error.reason}"
                found.append((blank if error.kind == "missing" else error.detail, error.name))
            elif error and error.kind == "missing":
                advice = f"Give it in a column, or for all rows as {error.name}=VALUE."
                found.append((f"{error.reason} {advice}", None))
            else:
                found.append((outcome.message, None))
        schema = {MESSAGE: pl.String, REFUSED_INPUT: pl.String}
        return pl.DataFrame(found, schema, orient="row")[batch.outcome]

    def _refused(self, cases: pl.DataFrame, errors: pl.DataFrame) -> pl.DataFrame:
        """The cases with the engine's refusals as their faults, each at its row and column."""
        reasons, inputs = errors[MESSAGE], errors[REFUSED_INPUT]
        for name in inputs.drop_nulls().unique():
            column, schedule = self.shape.origins[name]
            row = Key.SCHEDULE_ROW if schedule else Key.ROW
            reason = pl.when(inputs == name).then(reasons)
            cases = refuse_rows(cases, reason, column, schedule, row)
        return refuse_rows(cases, pl.when(inputs.is_null()).then(reasons)).with_columns(inputs)


def _is_input(key: str) -> bool:
    return not key.startswith("@")


def _with_remarks(verdicts: pl.DataFrame, cases: pl.DataFrame) -> pl.DataFrame:
    """Add what was said in making the cases. One that is in doubt is partial at best."""
    if Key.CAUTION in cases:
        cautions = joined_cautions([cases[Key.CAUTION], verdicts[CAUTIONS]])
        verdicts = verdicts.with_columns(cautions.alias(CAUTIONS))
    if Key.DOUBT not in cases:
        return verdicts
    doubts = cases[Key.DOUBT]
    is_lowered = pl.when(doubts.is_not_null() & (verdicts[RANK] < Status.PARTIAL.rank))
    message = pl.concat_str(MESSAGE, pl.lit(doubts), separator=" ", ignore_nulls=True)
    return verdicts.with_columns(
        is_lowered.then(pl.lit(Status.PARTIAL.value)).otherwise(STATUS).alias(STATUS),
        is_lowered.then(pl.lit(Status.PARTIAL.rank, pl.UInt8)).otherwise(RANK).alias(RANK),
        message.replace("", None).alias(MESSAGE),
    )


def _refusals(cases: pl.DataFrame) -> pl.DataFrame:
    """The verdict that each case has if it has a fault."""
    message = pl.col(Key.FAULT)
    if Key.PART in cases:
        message = pl.concat_str(Key.PART, message, separator=": ")
    no_text, no_number = pl.lit(None, pl.String), pl.lit(None, pl.Float64)
    columns = {
        STATUS: pl.lit(Status.INVALID.value),
        RANK: pl.lit(Status.INVALID.rank, pl.UInt8),
        UTILIZATION: no_number,
        GOVERNING: no_text,
        MESSAGE: message,
        CAUTIONS: no_text,
        VALUE: no_number,
        REFUSED_AS: pl.col(Key.CAUSE),
        REFUSED_INPUT: pl.col(REFUSED_INPUT) if REFUSED_INPUT in cases else no_text,
    }
    return cases.select(**columns)
