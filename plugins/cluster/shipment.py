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
from clausewise.plugins.tables.batch.job import Job, Piece
from clausewise.plugins.tables.batch.summary import Summary


class Shipment(NamedTuple):
    """`contents` stay packed until the worker's `versions` are known to match."""

    versions: tuple[tuple[str, str], ...]
    contents: bytes


class FileResult(NamedTuple):
    """Rows travel compressed, since a worker holds a whole file's until they are fetched."""

    chunks: list[bytes]
    summary: Summary

    def pieces(self, job: Job) -> Iterator[Piece]:
        yield Piece(pl.DataFrame(schema=job.schema), self.summary)
        for chunk in self.chunks:
            yield Piece(pl.read_ipc(chunk), job.empty_summary())


def pack(engine: Engine, job: Job) -> Shipment:
    files = tuple(file.absolute() for file in job.files)
    job = replace(job, files=files, folder=job.folder and job.folder.absolute())
    records = {each: provision_record(engine.plan(each)) for each in job.provisions}
    catalogs = [each.current() for each in engine.catalog_files]
    contents = cloudpickle.dumps((job, records, catalogs))
    return Shipment(tuple(engine.registry.versions().items()), contents)


class _ShippedEngine(Engine):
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
def _unpack(shipment: Shipment) -> tuple[Engine, Job]:
    """Once for each worker, so that its kernels last from one file to the next."""
    here = open_engine().registry.versions()
    if unlike := [(name, own) for name, own in shipment.versions if here.get(name) != own]:
        wanted = listed(f"{name} {version}" for name, version in unlike)
        found = listed(here.get(name, "none") for name, _ in unlike)
        raise InputError(f"Every worker needs {wanted}, as here, but one has {found}.")
    job, records, catalogs = pickle.loads(shipment.contents)
    return _ShippedEngine(records, catalogs), job


def run_file(
    shipment: Shipment, file: Path, size: int, with_rows: bool
) -> FileResult | ClausewiseError:
    """A refusal is returned, since Dask would log a raised one with a traceback."""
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
