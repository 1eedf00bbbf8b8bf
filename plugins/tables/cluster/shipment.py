"""What a worker is sent, and what it does with it.

A worker reads the tables from their own paths. All else comes with the job, so the provisions and
catalogs on its own disk play no part in a result.
"""

import pickle
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

import cloudpickle
import polars as pl

from clausewise import ClausewiseError, InputError
from clausewise.plugin_api import (
    Catalog,
    Engine,
    Place,
    Plan,
    Sections,
    listed,
    open_engine,
    provision_record,
    recorded_plan,
)

from ..batch.job import BatchJob, Piece
from ..batch.summary import Summary


class Shipment(NamedTuple):
    """A job with its provisions and catalogs, pickled for a worker.

    The worker unpickles `contents` only if its packages have the same `versions`.
    """

    versions: tuple[tuple[str, str], ...]
    contents: bytes


class FileResult(NamedTuple):
    """What a worker sends back for one file: its checked rows, and their summary.

    The rows are in compressed `chunks`, since the worker holds them all until they are fetched.
    """

    chunks: list[bytes]
    summary: Summary

    def pieces(self, job: BatchJob) -> Iterator[Piece]:
        yield Piece(pl.DataFrame(schema=job.schema), self.summary)
        for chunk in self.chunks:
            yield Piece(pl.read_ipc(chunk), job.empty_summary())


def pack(engine: Engine, job: BatchJob) -> Shipment:
    files = tuple(file.absolute() for file in job.paths)
    folder = job.folder.absolute() if job.folder else None
    job = replace(job, files=files, folder=folder)
    records = {each: provision_record(engine.plan(each)) for each in job.provisions}
    catalogs = [each.current() for each in engine.catalog_files]
    contents = cloudpickle.dumps((job, records, catalogs))
    return Shipment(tuple(engine.registry.versions().items()), contents)


class _ShippedEngine(Engine):
    """An engine whose provisions and catalogs are those that came with the job."""

    def __init__(self, records: Mapping[str, Any], catalogs: Sequence[Catalog]) -> None:
        registry = open_engine().registry
        super().__init__(registry)
        self.sections = Sections(lambda: [*catalogs, *registry.catalogs])
        self._shipped = {
            name: recorded_plan(record, registry.functions) for name, record in records.items()
        }

    def plan(self, provision: Any) -> Plan:
        return provision if isinstance(provision, Plan) else self._shipped[provision]


@lru_cache(maxsize=2)
def _unpack(shipment: Shipment) -> tuple[Engine, BatchJob]:
    """The engine and the job. Cached, so that a worker keeps its compiled kernels between files."""
    here = open_engine().registry.versions()
    unlike = [(name, version) for name, version in shipment.versions if here.get(name) != version]
    if unlike:
        wanted = listed(f"{name} {version}" for name, version in unlike)
        found = listed(here.get(name, "none") for name, _ in unlike)
        raise InputError(f"Every worker needs {wanted}, as here, but one has {found}.")
    job, records, catalogs = pickle.loads(shipment.contents)
    return _ShippedEngine(records, catalogs), job


def run_file(
    shipment: Shipment, file: Path, size: int, with_rows: bool
) -> FileResult | ClausewiseError:
    """A worker's task: check one file, which must have the `size` that the sender saw.

    An error is returned and not raised, since Dask would log it with a traceback.
    """
    try:
        engine, job = _unpack(shipment)
        if not file.is_file() or file.stat().st_size != size:
            raise InputError(
                "a worker finds no such file, or one of another size. Keep the tables where every "
                "worker sees them by the same path, and do not change them during a run.",
                Place(str(file)),
            )
        result = FileResult([], job.empty_summary())
        for piece in job.run(engine, file):
            result.summary.merge(piece.summary)
            if with_rows and len(piece.rows):
                result.chunks.append(piece.rows.write_ipc(None, compression="lz4").getvalue())
    except ClausewiseError as error:
        return error
    return result
