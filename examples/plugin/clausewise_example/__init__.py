"""A plugin that adds a folder of provisions, a function and a report format."""

import math
import os
from pathlib import Path

from clausewise import Result, hookimpl
from clausewise.plugin_api import Function, ReportOptions, Writer, format_utilization


@hookimpl
def clausewise_provision_paths() -> list[str | os.PathLike[str]]:
    return [Path(__file__).parent / "provisions"]


def thread_area(diameter: float, pitch: float) -> float:
    core = diameter - 0.9382 * pitch
    if core <= 0:
        raise ValueError("the thread is deeper than the rod")
    return math.pi / 4 * core**2


@hookimpl
def clausewise_functions() -> list[Function]:
    method = "a circle on the mean of the pitch and minor diameters of a metric thread"
    return [Function("thread_area", ("mm", "mm"), "mm^2", method, thread_area)]


def write_memo(result: Result, options: ReportOptions) -> str:
    verdict = f"{result.provision}: {result.status}"
    if result.utilization is not None:
        verdict += f" at {format_utilization(result.utilization)}"
    return "\n".join([verdict, *result.messages]) + "\n"


@hookimpl
def clausewise_writers() -> list[Writer]:
    return [Writer("memo", ("check",), write_memo)]
