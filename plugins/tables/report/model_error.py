"""A calibration as the `strength` of a model for `reliability`."""

import os
import statistics
from pathlib import Path

import yaml

from clausewise import InputError
from clausewise.plugin_api import Plan, ReportOptions

from ..calibration import Calibration

MIN_TESTS = 3


def write_calibrate_yaml(found: Calibration, _: ReportOptions) -> str:
    """Of all the groups together, so that the scatter between them counts too."""
    if len(found.plans) > 1:
        raise InputError("A model error is that of one provision. Name only one.")
    ratios = [test.ratio for test in found.tests if test.ratio is not None]
    if len(ratios) < MIN_TESTS:
        raise InputError(f"A model error takes {MIN_TESTS} tests at least, not {len(ratios)}.")
    mean = statistics.fmean(ratios)
    source = f"{len(ratios)} tests in {Path(found.account.file).name}"
    if found.left_out:
        source += f"; {len(found.left_out)} more are left out"
    strength = {
        "provision": _reference(found.plans[0]),
        "step": found.predicted,
        "distribution": "lognormal",
        "bias": round(mean, 4),
        "cov": round(statistics.stdev(ratios) / mean, 4),
        "source": source,
    }
    advice = "# Name this file as the 'strength' of a model for clausewise reliability.\n"
    return advice + yaml.safe_dump(strength, sort_keys=False, allow_unicode=True)


def _reference(plan: Plan) -> str:
    """A path is made absolute, since it will be read from wherever this file is saved."""
    is_path = plan.id.lower().endswith((".yaml", ".yml"))
    return os.path.abspath(plan.id) + plan.label.removeprefix(plan.id) if is_path else plan.label
