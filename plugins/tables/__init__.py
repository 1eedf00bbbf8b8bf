"""Tables as engineers bring them: readers, layouts, and `batch`, `job` and `calibrate`."""

from pathlib import Path
from typing import TYPE_CHECKING

from clausewise import hookimpl
from clausewise.plugin_api import RecordKind, Reporter, Task, Writer
from clausewise.plugins.shared.lazy import lazy

if TYPE_CHECKING:
    import click

    from clausewise.plugin_api import TableReader


@hookimpl
def clausewise_table_readers() -> "list[TableReader]":
    from clausewise.plugin_api import TableReader

    modules = {
        "delimited": ("csv", "tsv", "txt"),
        "workbook": ("xlsx", "xlsm", "xls", "ods"),
        "parquet": ("parquet",),
        "staad": ("anl",),
    }
    return [
        TableReader(extensions, lazy(f"{__name__}.readers.{module}.read_sheets"))
        for module, extensions in modules.items()
    ]


@hookimpl
def clausewise_layouts() -> list[Path]:
    return sorted(Path(__file__).with_name("layouts").glob("*.yaml"), key=lambda e: e.stem)


@hookimpl
def clausewise_writers() -> list[Writer]:
    modules = {
        "batch": {"csv": "rows", "parquet": "rows", "xlsx": "rows"},
        "job": {"csv": "job.rows", "parquet": "job.rows", "xlsx": "job.rows"},
        "calibrate": {"csv": "rows", "svg": "plot", "png": "plot", "yaml": "model_error"},
    }
    return [
        Writer(extension, (kind,), lazy(f"{__name__}.report.{module}.write_{kind}_{extension}"))
        for kind, formats in modules.items()
        for extension, module in formats.items()
    ]


@hookimpl
def clausewise_reporters() -> list[Reporter]:
    return [
        Reporter("batch", lazy(f"{__name__}.report.batch.lay_out")),
        Reporter("job", lazy(f"{__name__}.report.job.package.lay_out")),
        Reporter("calibrate", lazy(f"{__name__}.report.calibration.lay_out")),
        Reporter("reading", lazy(f"{__name__}.report.reading.lay_out")),
    ]


@hookimpl
def clausewise_record_kinds() -> list[RecordKind]:
    return [RecordKind("job", lazy(f"{__name__}.job.replay.JobReplay"))]


@hookimpl
def clausewise_tasks() -> list[Task]:
    return [
        Task("batch", lazy(f"{__name__}.batch.run.check_table")),
        Task("batch ranking", lazy(f"{__name__}.report.ranking.rank_batch")),
        Task("each case", lazy(f"{__name__}.batch.each_case.EachCase")),
        Task("job", lazy(f"{__name__}.job.run.run_job")),
        Task("job form", lazy(f"{__name__}.job.form.job_form")),
        Task("job plans", lazy(f"{__name__}.job.form.frame_plans")),
        Task("job forces", lazy(f"{__name__}.job.form.look_at_forces")),
        Task("job ranking", lazy(f"{__name__}.report.job.ranking.rank_job")),
        Task("job member", lazy(f"{__name__}.report.job.ranking.work_member")),
        Task("new job", lazy(f"{__name__}.job.starter.new_job")),
        Task("population", lazy(f"{__name__}.batch.population.read_population")),
        Task("calibrate", lazy(f"{__name__}.calibration.calibrate")),
    ]


@hookimpl
def clausewise_commands() -> "list[click.Command]":
    from .commands import batch, calibrate
    from .job.command import job

    return [batch, calibrate, job]
