"""What the tests share."""

import io
import os
import re
from contextlib import redirect_stderr, redirect_stdout
from pathlib import Path
from typing import NamedTuple

from clausewise.cli.main import run
from clausewise.host.engine import Engine, installed_registry

ROOT = Path(__file__).parent.parent
EXAMPLES = ROOT / "examples"
ENGINE = Engine(installed_registry())


def _runnable(path):
    text = path.read_text("utf-8")
    if "\ncombinations:" in text or path.name.endswith(".examples.yaml"):
        return False
    return path.parent.name != "members" and "\nabstract: yes" not in text


SHIPPED = sorted(
    path.relative_to(ROOT / "provisions").with_suffix("").as_posix()
    for path in (ROOT / "provisions").rglob("*.yaml")
    if _runnable(path)
)

# Set this after a change to the engine: more cases and rules, every provision, and numba on all.
THOROUGH = bool(os.environ.get("CLAUSEWISE_THOROUGH"))
# For the costly tests: every document and every member kind, but not each kind under each edition.
_REPEATS = re.compile(
    r"aisc-(1989|360-10|360-16)/(round-tube|channel|tee|double-angle|single-angle)"
    r"|aisc-360-16/i-shape|(?!aisc).*/(rect|round)-tube"
)
VARIED = [id for id in SHIPPED if THOROUGH or not _REPEATS.fullmatch(id)]


class Ran(NamedTuple):
    status: int
    out: str
    err: str


def run_cli(*words):
    """Run the command line in this process."""
    out, err = io.StringIO(), io.StringIO()
    with redirect_stdout(out), redirect_stderr(err):
        status = run([str(word) for word in words])
    return Ran(status, out.getvalue(), err.getvalue())
