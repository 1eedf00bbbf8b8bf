"""Running records through the engine, and saying where each refusal comes from."""

import re
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from typing import Any, NamedTuple

import numpy as np
import polars as pl

from clausewise import InputError, Result
from clausewise.plugin_api import (
    Batch,
    Case,
    Engine,
    Key,
    MappedTable,
    Plan,
    load_bases,
    read_quantity,
    read_unit,
)

# From the least to the most in need of attention.
STATUSES = ("left out", "pass", "computed", "partial", "out-of-scope", "invalid", "error", "fail")
# A status's place in STATUSES.
RANK, VALUE = "@rank", "@value"
STATUS, UTILIZATION, GOVERNING, MESSAGE = "@status", "@utilization", "@governing", "@message"

_ABOUT_A_KEY = re.compile(r"(\w+)(?:: (.*)| is missing\.)", re.DOTALL)
_POSITION = "@position"
LENGTH = "L"


def located(reason: pl.Expr, column: str = "", row: str = Key.ROW, file: str = "") -> pl.Expr:
    start = f"{file}, row " if file else "Row "
    end = f", column '{column}': " if column else ": "
    return pl.concat_str(pl.lit(start), pl.col(row), pl.lit(end), reason)


class Shape(NamedTuple):
    """How to take a frame's inputs. `origins` gives each one's column, and its schedule if any."""

    units: Mapping[str, str]
    defaults: frozenset[str]
    origins: Mapping[str, tuple[str, str]]

    @classmethod
    def of(cls, source: MappedTable, schedule: str = "") -> "Shape":
        inputs = [field for field in source.fields if not field.target.key.startswith("@")]
        origins = {field.target.key: (field.heading.text, schedule) for field in reversed(inputs)}
        return cls(source.units, frozenset(source.defaults), origins)

    def plus(self, other: "Shape") -> "Shape":
        units, origins = {**self.units, **other.units}, {**self.origins, **other.origins}
        return Shape(units, self.defaults | other.defaults, origins)


class Checker:
    """A column wins over the case, whose value is then the default for the column's blanks."""

    def __init__(
        self, engine: Engine, plans: Sequence[Plan], case: Case, shape: Shape, backend: str | None
    ) -> None:
        self.engine, self.plans, self.case, self.shape = engine, plans, case, shape
        self.backend: dict[str, Any] = {"backend": backend} if backend else {}
        self._keys = {plan: {node.key for node in plan.inputs.values()} for plan in plans}
        self._loads = {n.key for plan in plans for n in plan.inputs.values() if n.load and n.key}

    def verdicts(self, cases: pl.DataFrame, plan: Plan, value: str = "") -> pl.DataFrame:
        """STATUS, UTILIZATION, GOVERNING, MESSAGE and RANK for each case; and VALUE, in SI."""
        cases = self._with_shared_values(cases)
        settings = [key for key in Key.SETTINGS if key in cases]
        if not settings:
            return self._run(cases, plan, self.case, value)
        parts = []
        for texts, part in cases.with_row_index(_POSITION).group_by(settings):
            own = {key: text for key, text in zip(settings, texts, strict=True) if text}
            case = self.case.overridden(Case(own, {}))
            try:
                load_bases(self.plans, case)
                verdicts = self._run(part.drop(settings), plan, case, value)
            except InputError as error:
                verdicts = _refused(part.select(located(pl.lit(str(error)))).to_series())
            parts.append(verdicts.with_columns(part[_POSITION]))
        return pl.concat(parts, how="diagonal").sort(_POSITION).drop(_POSITION)

    def length(self, cases: pl.DataFrame) -> pl.Expr:
        """Each case's length in SI, from its column or else from the shared case."""
        if LENGTH in self.shape.units:
            return pl.col(LENGTH) * read_unit(self.shape.units[LENGTH]).scale
        # A bad one is refused when the cases are checked.
        with suppress(InputError, KeyError):
            return pl.lit(read_quantity(self.case.entries[LENGTH], read_unit("m")).value)
        return pl.lit(None, pl.Float64)

    def _with_shared_values(self, cases: pl.DataFrame) -> pl.DataFrame:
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

    def _foreign(self, plan: Plan) -> set[str | None]:
        """The inputs that only the other provisions have."""
        return set().union(*self._keys.values()) - self._keys[plan]

    def _shared(self, case: Case, plan: Plan, columns: Sequence[str]) -> Case:
        dropped = self._foreign(plan).union(columns) - {"section"}
        entries = {key: text for key, text in case.entries.items() if key not in dropped}
        if "waive" in entries:
            entries["waive"] = " ".join(
                key for key in case.waived if key not in self._foreign(plan)
            )
        return Case(entries, case.places)

    def _run(self, cases: pl.DataFrame, plan: Plan, case: Case, value: str) -> pl.DataFrame:
        foreign = self._foreign(plan)
        keys = [key for key in cases.columns if not key.startswith("@") and key not in foreign]
        batch = self.engine.check_columns(
            plan,
            {key: (cases[key], self.shape.units.get(key)) for key in keys},
            self._shared(case, plan, keys),
            [value] if value else (),
            defaults=self.shape.defaults,
            **self.backend,
        )
        verdicts = _frame(batch)
        if value:
            verdicts = verdicts.with_columns(
                pl.Series(VALUE, batch.values[value], nan_to_null=True)
            )
        if not keys:
            verdicts = verdicts[[0] * len(cases)]
        for key in sorted(self._loads.intersection(foreign).difference(case.waived)):
            verdicts = self._unchecked(verdicts, cases, case, key)
        if (verdicts[RANK] == STATUSES.index("invalid")).any():
            verdicts = self._placed(verdicts, cases)
        if Key.FAULT in cases and cases[Key.FAULT].count():
            sound, refused = cases[Key.FAULT].is_null(), _refused(cases[Key.FAULT])
            verdicts = verdicts.select(
                pl.when(sound).then(name).otherwise(refused[name]) for name in verdicts.columns
            )
        return verdicts

    def _unchecked(
        self, verdicts: pl.DataFrame, cases: pl.DataFrame, case: Case, key: str
    ) -> pl.DataFrame:
        """A load that only another provision knows leaves this one's pass partial."""
        shared = bool(re.match(r"[-+0., ]*[1-9]", case.entries.get(key, "")))
        acts = pl.lit(cases[key].fill_null(0.0) != 0 if key in cases else shared)
        partial = pl.when(acts & (pl.col(STATUS) == "pass"))
        changes = {STATUS: "partial", MESSAGE: f"No check here covers {key}."}
        return verdicts.with_columns(
            *(
                partial.then(pl.lit(text)).otherwise(name).alias(name)
                for name, text in changes.items()
            ),
            partial.then(pl.lit(STATUSES.index("partial"), pl.UInt8)).otherwise(RANK).alias(RANK),
        )

    def _placed(self, verdicts: pl.DataFrame, cases: pl.DataFrame) -> pl.DataFrame:
        """The engine's refusals, with the row and the column that each is about."""
        invalid = verdicts[RANK] == STATUSES.index("invalid")
        rows = cases.select(pl.col(f"^({Key.ROW}|{Key.SCHEDULE_ROW})$"))
        rows = rows.with_columns(verdicts[MESSAGE]).with_row_index(_POSITION).filter(invalid)
        placed = pl.concat(
            part.select(_POSITION, self._place(str(message)).alias(MESSAGE))
            for (message,), part in rows.group_by(MESSAGE)
        ).sort(_POSITION)
        index = (invalid.cum_sum().cast(pl.Int64) - 1).set(~invalid, None)
        return verdicts.with_columns(placed[MESSAGE].gather(index).fill_null(verdicts[MESSAGE]))

    def _place(self, message: str) -> pl.Expr:
        found = _ABOUT_A_KEY.fullmatch(message)
        if found and found[1] in self.shape.origins:
            column, file = self.shape.origins[found[1]]
            reason = pl.lit(found[2] or f"the cell is blank, so {found[1]} is missing.")
            return located(reason, column, Key.SCHEDULE_ROW if file else Key.ROW, file)
        if found and not found[2]:
            message += f" Give it in a column, or for all rows as {found[1]}=VALUE."
        return located(pl.lit(message))

    def trace(self, record: Mapping[str, Any], plan: Plan, title: str) -> Result:
        """One record as a single case, with its working."""
        own = {"title": title}
        for key, value in record.items():
            if key.startswith("@"):
                continue
            if isinstance(value, float):
                own[key] = f"{value:.12g} {self.shape.units[key]}".strip()
            elif value or key not in (*self.shape.defaults, *Key.SETTINGS, "section"):
                own[key] = value or ""
        case = self.case.overridden(Case(own, {}))
        if self._foreign(plan).intersection(case.entries):
            return self.engine.compare(self.plans, case).results[self.plans.index(plan)]
        return self.engine.check(plan, case)


def cautions_of(traces: Iterable[tuple[str, Result | None]]) -> dict[str, list[str]]:
    """Each caution in the named traces, with the names of those that have it."""
    found: dict[str, dict[str, None]] = {}
    for name, result in traces:
        for remark in result.trace.remarks if result else ():
            if remark.kind == "caution":
                text = remark.text + (f" [{remark.citation}]" if remark.citation else "")
                found.setdefault(text, {})[name] = None
    return {text: list(holders) for text, holders in found.items()}


def _frame(batch: Batch) -> pl.DataFrame:
    def spread(texts: Sequence[str | None], index: pl.Series) -> pl.Series:
        return pl.Series(texts, dtype=pl.String).gather(index)

    outcomes, index = batch.outcomes, pl.Series(batch.outcome.astype(np.uint32))
    ranks = pl.Series([STATUSES.index(each.status) for each in outcomes], dtype=pl.UInt8)
    governing = pl.Series((batch.governing + 1).astype(np.uint32))
    return pl.DataFrame(
        {
            STATUS: spread([each.status for each in outcomes], index),
            UTILIZATION: pl.Series(batch.utilization, nan_to_null=True),
            GOVERNING: spread([None, *batch.names], governing),
            MESSAGE: spread([each.message or None for each in outcomes], index),
            RANK: ranks.gather(index),
        }
    )


def _refused(messages: pl.Series) -> pl.DataFrame:
    return pl.DataFrame({MESSAGE: messages}).select(
        pl.lit("invalid").alias(STATUS),
        pl.lit(None, pl.Float64).alias(UTILIZATION),
        pl.lit(None, pl.String).alias(GOVERNING),
        MESSAGE,
        pl.lit(STATUSES.index("invalid"), pl.UInt8).alias(RANK),
        pl.lit(None, pl.Float64).alias(VALUE),
    )
