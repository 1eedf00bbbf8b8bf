"""A whole pole: a form in place of the pole file, and its check or its rating."""

from collections.abc import Iterator
from contextlib import contextmanager
from itertools import takewhile
from pathlib import Path
from typing import Any

from clausewise.report.blocks import Figure, VerdictBox

from .forms import described, form_of, locating, require_filled, to_form, to_text, to_tree
from .query import Query, Refusal
from .uploads import saved

_FILE = "pole.yaml"


def describe(query: Query) -> dict[str, Any]:
    return {"groups": described(query.task("pole form")(), query.units)}


def report(query: Query) -> dict[str, Any]:
    """The first figure, which is the pole's drawing, is shown under the verdicts too."""
    with ran(query) as result:
        blocks = query.blocks(result, "p-", "standard")
    verdicts = list(takewhile(lambda block: isinstance(block, VerdictBox), blocks))
    drawing = [block for block in blocks if isinstance(block, Figure)][:1]
    return {"html": query.html([*verdicts, *drawing, *blocks[len(verdicts) :]])}


@contextmanager
def ran(query: Query) -> Iterator[Any]:
    groups = query.task("pole form")()
    require_filled(form_of(query), groups)
    if not query.ticked:
        raise Refusal("Tick a code to check the pole under.", needed=[])
    provisions, text, solve = (
        [plan.label for plan in query.ticked],
        written(query),
        query.text("find"),
    )
    chosen = {"scenario": query.text("scenario") or None, "units": query.units}
    with saved(query), locating(_FILE, text, groups):
        Path(_FILE).write_text(text, "utf-8", newline="")
        if not solve:
            yield query.task("pole")(_FILE, provisions, **chosen)
            return
        wall = {name: query.text(name) or None for name in ("at", "rate")} if solve == "t" else {}
        yield query.task("pole rating")(_FILE, provisions, solve, **wall, **chosen)


def written(query: Query) -> str:
    """It need not be complete: work in hand can be saved."""
    notes = "".join(f"# Under: {plan.label}\n" for plan in query.ticked)
    return notes + to_text(to_tree(form_of(query), query.task("pole form")()))


def opened(query: Query, tree: dict[str, Any], provisions: list[str]) -> dict[str, Any]:
    form = to_form(tree, query.task("pole form")())
    return {"screen": "pole", "form": form, "provisions": provisions}
