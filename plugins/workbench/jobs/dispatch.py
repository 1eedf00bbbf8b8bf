"""Running one job, in a worker."""

import gc
import traceback
from collections.abc import Callable, Sequence
from importlib import import_module
from pathlib import Path
from typing import Any

from clausewise import ClausewiseError
from clausewise.plugin_api import Engine, open_engine

from ..protocol import JOBS, Answer, as_json, refusal
from .library import starters
from .query import Query, Refusal


def _function(job: str) -> Callable[[Query], Answer | dict[str, Any]]:
    module, _, name = JOBS[job].function.partition(".")
    return getattr(import_module(f"{__package__}.{module}"), name)  # type: ignore[no-any-return]


def warm_engine(folders: Sequence[Path], catalogs: Sequence[Path]) -> Engine:
    """What is slow only the first time is done before the first key is pressed."""
    engine = open_engine(folders, catalogs)
    for starter in starters()[:1]:
        for job in ("form", "summary", "curve"):
            answer(engine, job, starter)
    gc.freeze()
    gc.set_threshold(50_000)
    return engine


def answer(engine: Engine, job: str, body: dict[str, Any]) -> Answer:
    try:
        found = _function(job)(Query(engine, body))
        return found if isinstance(found, Answer) else as_json(found)
    except Refusal as error:
        return as_json({"error": str(error), **error.details}, 400)
    except ClausewiseError as error:
        return refusal(str(error))
    except Exception:
        traceback.print_exc()
        return refusal(
            "This is a fault in clausewise or a plugin, not in your input. "
            "The terminal that runs the workbench shows where.",
            500,
        )
