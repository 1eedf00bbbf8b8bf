"""A table's members as a population: read, reduced and accounted for exactly as in a batch."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import polars as pl

from clausewise import InputError, Status
from clausewise.plugin_api import Case, Engine, Key, Place, TableFile, TableOptions
from clausewise.plugins.shared.population import MAX_CASES, SETTING, UNCHECKED, Population

from ..checking import MESSAGE, REFUSED_AS, STATUS, Checker
from ..report import wording
from .governing import NAME, named
from .job import BatchJob, Piece
from .planning import plan_job
from .result import BatchResult
from .run import gather, run_here

_MAX_PROBLEMS = 10


def read_population(
    engine: Engine,
    provisions: Sequence[str],
    table: TableFile,
    case: Case | None = None,
    *,
    members: TableFile | None = None,
    options: TableOptions = TableOptions(),  # noqa: B008
) -> Population:
    job = plan_job(engine, provisions, table, case, members=members, options=options)
    job, frames = replace(job, keeps_cases=True), list[pl.DataFrame]()

    def pieces() -> Iterator[Piece]:
        checker = job.checker(engine)
        for piece in run_here(engine, job):
            frames.extend(_cases_in(piece, job, checker))
            if sum(map(len, frames)) > MAX_CASES:
                raise InputError(f"there may be {MAX_CASES:,} cases at most.", Place(str(table)))
            yield piece

    result = gather(engine, job, pieces(), keep_rows=False)
    if result.problems and not result.summary.checked:
        raise InputError(f"every row is refused. {result.problems[0]}", Place(str(table)))
    cases = pl.concat([*frames, _left_out(result)], how="diagonal_relaxed")
    cases, settings = _with_settings(cases, job.case)
    first, *others = job.accounts
    first = first.adding("Rows", "; ".join([wording.counts(result), *wording.reasons(result)]))
    accounts = [first.adding("Combinations", wording.combinations(result)), *others]
    notes = [*wording.cautions(result), *result.problems[:_MAX_PROBLEMS]]
    if len(result.problems) > _MAX_PROBLEMS:
        notes.append("More rows are refused. A batch on the same table lists them.")
    return Population(cases, job.shape.units, job.shape.defaults, settings, accounts, notes)


def _cases_in(piece: Piece, job: BatchJob, checker: Checker) -> Iterator[pl.DataFrame]:
    """The piece's cases, and a stand-in for each combination that could not be made one."""
    if piece.judged:
        cases, *verdicts = piece.judged
        reasons = [each[REFUSED_AS] for each in verdicts if REFUSED_AS in each]
        reasons += [cases[Key.DOUBT]] if Key.DOUBT in cases else []
        inputs = [key for key in cases.columns if not key.startswith("@")]
        yield named(checker.with_shared_values(cases)).select(
            pl.col(NAME).alias(Key.MEMBER),
            Key.COMBINATION,
            *inputs,
            pl.coalesce(*reasons, pl.lit(None, pl.String)).alias(UNCHECKED),
        )
    lost = piece.rows.filter(pl.col("status") == Status.PARTIAL, pl.col("utilization").is_null())
    labels = {Key.MEMBER: "member", Key.ROW: "row", UNCHECKED: "message"}
    labels |= {Key.PART: job.part_column} if job.part_column else {}
    yield named(lost.select(**labels)).select(pl.col(NAME).alias(Key.MEMBER), UNCHECKED)


def _left_out(result: BatchResult) -> pl.DataFrame:
    """The members of which nothing at all was checked."""
    governing = result.summary.governing[0].cases()
    assert governing is not None
    idle = governing.filter(pl.col(STATUS) == Status.LEFT_OUT)
    return idle.select(pl.col(NAME).alias(Key.MEMBER), pl.col(MESSAGE).alias(UNCHECKED))


def _with_settings(cases: pl.DataFrame, shared: Case) -> tuple[pl.DataFrame, list[Case]]:
    """Rows that state their own load basis or waivers share a case for that."""
    keys = [key for key in Key.SETTINGS if key in cases]
    if not keys:
        return cases, [shared]
    cases = cases.with_columns(pl.col(keys).cast(pl.String).fill_null(""))
    distinct = cases.select(keys).unique(maintain_order=True)
    settings = [
        shared.overridden(Case({key: text for key, text in own.items() if text}, {}))
        for own in distinct.iter_rows(named=True)
    ]
    numbered = cases.join(distinct.with_row_index(SETTING), on=keys, maintain_order="left")
    return numbered.drop(keys), settings
