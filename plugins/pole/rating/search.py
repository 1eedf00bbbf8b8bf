"""Searching for the load, the wind speed or the wall at which a pole stops passing.

Every trial is a whole second-order analysis.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cache, partial
from pathlib import Path
from typing import NamedTuple

from clausewise import InputError, Status
from clausewise.plugin_api import (
    TOLERANCE,
    Engine,
    Plan,
    did_you_mean,
    listed,
    narrow_to_zero,
    quoted,
    read_quantity,
    read_unit,
)
from clausewise.report.wording import VERDICTS

from ..model import Pole
from ..reading import build_pole
from ..run import run_pole
from ..source import PoleSource, open_source
from .result import LOADS, UNITS, WALL, WIND_SPEED, PoleRating, RatedValue, to_passing_side
from .thinning import Thinning

# A value is sought in this many steps from the present one, each this many times the last.
_STEPS, _GROWTH = 20, 2.0
_EXACT_DIGITS = 8
# In mph: where the search starts for a load case that has no wind.
_A_BREEZE = 10.0


class _Question(NamedTuple):
    """`pole_at` gives the pole with a value. `milder` values are tried if `given` does not pass."""

    solve: str
    load_case: str | None
    given: float
    pole_at: Callable[[float], Pole]
    harsher: Sequence[float]
    milder: Sequence[float]


class _Trial(NamedTuple):
    status: Status
    utilization: float | None
    reason: str = ""

    @property
    def reserve(self) -> float:
        """Above 0 where the pole passes, and only there."""
        if self.utilization is None or self.status not in (Status.PASS, Status.FAIL):
            return -1.0
        reserve = 1 + TOLERANCE - self.utilization
        return max(reserve, 1e-30) if self.status == Status.PASS else min(reserve, 0.0)


def rate_pole(
    engine: Engine,
    path: Path | str,
    provisions: Sequence[str],
    solve: str,
    *,
    at: str | None = None,
    rate: str | None = None,
    scenario: str | None = None,
    units: str | None = None,
) -> PoleRating:
    """Solve for "loads", a factor on them all; for "wind_speed"; or for the wall "t".

    A wall needs the height that it is `at`, such as "1 ft". With a `rate` of loss, such as
    "0.002 in/year", the years that it has left are found too.
    """
    if solve not in UNITS:
        hint = did_you_mean(solve, UNITS)
        raise InputError(f"A pole is solved for {listed(UNITS, 'or')}, not {quoted(solve)}.{hint}")
    if solve != WALL and (at or rate):
        raise InputError("A height and a rate of loss go only with solving for t.")
    plans = [engine.plan(provision) for provision in provisions]
    source = open_source(engine, Path(path), scenario)
    pole = build_pole(engine, source)
    pole = replace(pole, units=units or pole.units)
    loss_rate = _loss_rate(rate) if rate else None
    if solve == LOADS:
        questions, assumptions = [_more_load(pole)], [_ON_LOADS]
    elif solve == WIND_SPEED:
        questions, assumptions = list(_more_wind(engine, source, pole)), [_ON_WIND]
    else:
        if not at:
            raise InputError("Solving for t needs the height that it is at, such as 1 ft.")
        thinning = Thinning(pole, _quantity(at, "in", "The height"))
        questions, assumptions = [_less_wall(thinning)], [thinning.assumption]
    present = run_pole(engine, pole, plans)
    answers = [_answer(engine, plan, question) for plan in plans for question in questions]
    if loss_rate:
        answers = [_with_years(each, loss_rate) for each in answers]
        assumptions.append(f"The wall loses {rate}, steadily, from the day that it was measured.")
    if source.scenarios and scenario is None:
        assumptions.append("None of the file's scenarios is applied.")
    return PoleRating(solve, present, tuple(answers), tuple(assumptions))


_ON_LOADS = (
    "The multiplier acts on every load of every load case, the pole's own weight included, on top "
    "of their load factors. The second-order analysis is run again at each value."
)
_ON_WIND = (
    "Each speed is for its own load case alone. Ice and the wires' tensions stay as given, though "
    "a tension rises with the wind: give it for the speed found, and solve again."
)


def _steps(start: float, ratio: float) -> list[float]:
    return [start * ratio**step for step in range(1, _STEPS + 1)]


def _more_load(pole: Pole) -> _Question:
    def pole_at(multiplier: float) -> Pole:
        return replace(pole, multiplier=multiplier)

    return _Question(LOADS, None, 1.0, pole_at, _steps(1, _GROWTH), _steps(1, 1 / _GROWTH))


def _more_wind(engine: Engine, source: PoleSource, pole: Pole) -> Iterator[_Question]:
    def pole_at(entry: str, speed: float) -> Pole:
        changes = {"load_cases": {entry: {WIND_SPEED: f"{speed!r} mph"}}}
        changed = build_pole(engine, replace(source, changes=changes))
        cases = tuple(case for case in changed.load_cases if case.entry == entry)
        return replace(changed, load_cases=cases, units=pole.units)

    speeds = {}
    for case in pole.load_cases:
        found = {
            each.value(WIND_SPEED, "mph")
            for each in case.sources
            if any(line.read and line.input.key == WIND_SPEED for line in each.trace.inputs)
        }
        if len(found) > 1:
            raise InputError(f"Under {quoted(case.entry)}, something has a wind speed of its own.")
        if found:
            speeds[case.entry] = found.pop()
    if not speeds:
        raise InputError("No load case of this pole is made by a rule that reads a wind speed.")
    for entry, speed in speeds.items():
        harsher = _steps(max(speed, _A_BREEZE), _GROWTH**0.5)
        milder = [*_steps(speed, 1 / _GROWTH)[:5], 0.0]
        yield _Question(WIND_SPEED, entry, speed, partial(pole_at, entry), harsher, milder)


def _less_wall(thinning: Thinning) -> _Question:
    thinner = _steps(thinning.present, _GROWTH**-0.5)
    return _Question(WALL, None, thinning.present, thinning.with_wall, thinner, [thinning.as_built])


def _quantity(text: str, unit: str, what: str) -> float:
    try:
        return read_quantity(text, read_unit(unit)).value / read_unit(unit).scale
    except InputError as error:
        raise InputError(f"{what}: {error.reason}") from None


def _loss_rate(text: str) -> float:
    if (rate := _quantity(text, "in/year", "The rate of loss")) <= 0:
        raise InputError("The rate of loss must be above 0.")
    return rate


def _with_years(answer: RatedValue, rate: float) -> RatedValue:
    if answer.value is None:
        return answer
    return replace(answer, years=max(answer.given - answer.value, 0.0) / rate)


def _answer(engine: Engine, plan: Plan, question: _Question) -> RatedValue:
    @cache
    def trial(value: float) -> _Trial:
        try:
            result = run_pole(engine, question.pole_at(value), [plan], in_brief=True)
        except InputError as error:
            return _Trial(Status.INVALID, None, error.reason)
        check = result.worst(0).checks[0]
        return _Trial(check.status, check.utilization, " ".join(check.messages))

    def answer(
        value: float | None, beyond: _Trial | None, message: str, passes: bool
    ) -> RatedValue:
        result = None if value is None else run_pole(engine, question.pole_at(value), [plan])
        return RatedValue(
            plan.label,
            question.load_case,
            question.given,
            value,
            result,
            beyond.status if beyond else None,
            f"{message} {beyond.reason if beyond else ''}".strip(),
            passes,
        )

    passes_now = trial(question.given).status == Status.PASS
    last = question.given
    for value in question.harsher if passes_now else question.milder:
        if (trial(value).status == Status.PASS) != passes_now:
            break
        last = value
    else:
        if passes_now:
            return answer(None, None, "The pole passes at every value that was tried.", True)
        mildest = "With the wall as built" if question.solve == WALL else "At the least tried"
        said = f"No value passes. {mildest}, its verdict is {VERDICTS[trial(last).status]}."
        return answer(None, trial(last), said, False)
    ends = (last, value) if passes_now else (value, last)
    inside, outside = narrow_to_zero(lambda point: trial(point).reserve, *ends)
    # A hair inside, as the working of a station rounds its figures.
    rounded = to_passing_side(inside + 10 * (inside - outside), question.solve, _EXACT_DIGITS)
    said = f"Just beyond this, the verdict is {VERDICTS[trial(outside).status]}."
    return answer(rounded, trial(outside), said, True)
