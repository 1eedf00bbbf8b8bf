"""Running a batch on a Dask cluster, with a task for each file."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from clausewise import InputError

if TYPE_CHECKING:
    from clausewise.plugin_api import Engine

    from ..batch.job import BatchJob, Piece


def run_on_cluster(
    engine: "Engine", job: "BatchJob", address: str, with_rows: bool = True
) -> "Iterator[Piece]":
    """The results of a batch, piece by piece, in the same order as a run on this computer.

    `address` is a scheduler's, or "local". Without `with_rows`, only summaries come back.
    """
    try:
        from .driver import pieces_from
    except ImportError as error:
        raise InputError(
            f"--cluster needs Dask. Install the extra clausewise[cluster] ({error})."
        ) from None
    return pieces_from(address, engine, job, with_rows)
