"""A population made of every section with every value of each varied input."""

import math
from collections.abc import Sequence

import numpy as np
import polars as pl

from clausewise import InputError
from clausewise.plugin_api import (
    Case,
    Engine,
    Plan,
    did_you_mean,
    listed,
    notes_on_stale,
    quoted,
    read_axis,
    read_value,
)
from clausewise.plugins.shared.population import MAX_CASES, Population

# A range's values are rounded to this many figures, so that a member's command stays short.
_DIGITS = 7


def make_grid(
    engine: Engine, plans: Sequence[Plan], case: Case, sections: Sequence[str], vary: Sequence[str]
) -> Population:
    """Each of `vary` is a range, such as "L=5ft:30ft:50", or a list, such as "Fy=36ksi,50ksi"."""
    axes, units = ([_words("section", sections)] if sections else []), {}
    for text in vary:
        if ":" in text:
            axis = read_axis(text, plans)
            points = [float(f"{point:.{_DIGITS}g}") for point in axis.points]
            axes.append(pl.Series(axis.measure.name, points))
            units[axis.measure.name] = axis.measure.unit.text
        else:
            axes.append(_read_list(engine, text, plans))
    keys = [axis.name for axis in axes]
    if twice := [key for key in keys if keys.count(key) > 1]:
        raise InputError(f"{twice[0]} is varied twice.")
    count = math.prod(map(len, axes))
    if count > MAX_CASES:
        raise InputError(f"That makes {count:,} members, and the limit is {MAX_CASES:,}.")
    places = np.unravel_index(np.arange(count), [len(axis) for axis in axes])
    cases = pl.DataFrame([axis.gather(at) for axis, at in zip(axes, places, strict=True)])
    case = Case({key: text for key, text in case.entries.items() if key not in keys}, case.places)
    if "section" in keys:
        case = case._replace(places={k: at for k, at in case.places.items() if k != "section"})
    notes = _notes(engine, plans, case, cases)
    return Population(cases, units, frozenset(), [case], notes=notes)


def _words(key: str, words: Sequence[str]) -> pl.Series:
    distinct = list(dict.fromkeys(words))
    return pl.Series(key, distinct, pl.Enum(distinct))


def _read_list(engine: Engine, text: str, plans: Sequence[Plan]) -> pl.Series:
    key, _, values = (part.strip() for part in text.partition("="))
    words = [word.strip() for word in values.split(",")]
    if not key or not all(words):
        raise InputError(
            f"Cannot read {quoted(text)}. Write a range, as in L=10ft:40ft:50, or a list, as in "
            "Fy=36ksi,50ksi."
        )
    inputs = [node for plan in plans for node in plan.inputs.values() if node.key]
    free = {node.key: node for node in inputs if node.supplied != "pinned"}
    if key != "section" and key not in free:
        hint = did_you_mean(key, map(str, free))
        raise InputError(f"{quoted(key)} is pinned or is no input, so it cannot be varied.{hint}")
    for word in words:
        try:
            if key == "section":
                engine.sections.fitting(word, plans[0])
            else:
                read_value(free[key], word)
        except InputError as error:
            raise InputError(f"The list of {key}: {error.reason}") from None
    return _words(key, words)


def _notes(engine: Engine, plans: Sequence[Plan], case: Case, cases: pl.DataFrame) -> list[str]:
    """On what the case holds fixed although it belongs with something that varies."""
    varied, notes = [key for key in cases.columns if key != "section"], []
    if "section" in cases:
        case = engine.prepare(case.overridden(Case({"section": cases["section"][0]}, {})), plans)
        own = list(case.section.values) if case.section else []
        if fixed := [key for key in own if case.entries.get(key)]:
            notes.append(f"Every section takes the case's {listed(fixed)} in place of its own.")
        varied += [key for key in own if key not in fixed]
    return [*notes, *notes_on_stale(plans, case, varied)]
