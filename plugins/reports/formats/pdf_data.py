"""A report as the JSON that report.typ and maths.typ read."""

import dataclasses
import json
import re
from typing import Any

from clausewise.report.blocks import Heading, Report, Span
from clausewise.report.maths import Linked, Math, linear, width_of
from clausewise.report.text import printable

from .contents import has_contents

_BROAD_CHARACTER = re.compile(r"[^a-ln-vx-z0-9 .,()/_^]")


def template_data(report: Report) -> dict[str, str]:
    """The blocks under `report`, and the nodes of their formulas under `maths`."""
    encoder = _Encoder(report)
    data = encoder.encode(dataclasses.replace(report, record={}))
    data["contents"] = has_contents(report)
    return {
        "report": json.dumps(data, ensure_ascii=False),
        "maths": json.dumps(encoder.nodes, ensure_ascii=False),
    }


def _widest(formula: Math) -> float:
    """The most points that it can take in 10-point type, whatever its letters."""
    return 11.5 * width_of(formula) + 6 * len(_BROAD_CHARACTER.findall(linear(formula)))


class _Encoder:
    """Turns blocks into plain data. A formula becomes an index into one flat list of nodes.

    Typst hashes the arguments of every call and keeps its result, so a template that walks
    nested formulas spends most of its time and memory on that.
    """

    def __init__(self, report: Report) -> None:
        self.nodes: list[dict[str, Any]] = []
        self._indexes: dict[Math, int] = {}
        self._widths: dict[int, float] = {}
        self._headings = {block.anchor for block in report.body if isinstance(block, Heading)}
        self._labels: set[str] = set()

    def encode(self, value: Any) -> Any:
        if isinstance(value, str):
            return printable(value)
        if isinstance(value, list | tuple):
            return [self.encode(each) for each in value]
        if isinstance(value, dict):
            return {key: self.encode(each) for key, each in value.items()}
        if isinstance(value, Math):
            index = self._index(value)
            if index not in self._widths:
                self._widths[index] = _widest(value)
            return {"node": index, "widest": self._widths[index]}
        if isinstance(value, Span) and value.target not in self._headings:
            value = dataclasses.replace(value, target="")  # only headings can be linked to
        if isinstance(value, Heading):
            if value.anchor in self._labels:
                value = dataclasses.replace(value, anchor="")  # a link to two labels is an error
            self._labels.add(value.anchor)
        if dataclasses.is_dataclass(value):
            return {"is": type(value).__name__} | self.encode(vars(value))
        return value

    def _index(self, node: Math) -> int:
        """Each distinct node is listed once, after its children."""
        if isinstance(node, Linked):
            return self._index(node.body)
        if node not in self._indexes:
            fields = {name: self._field(value) for name, value in vars(node).items()}
            self._indexes[node] = len(self.nodes)
            self.nodes.append({"is": type(node).__name__} | fields)
        return self._indexes[node]

    def _field(self, value: Math | tuple[Math, ...] | str | None) -> int | list[int] | str | None:
        if value is None:
            return None
        if isinstance(value, str):
            return printable(value)
        if isinstance(value, tuple):
            return [self._index(item) for item in value]
        return self._index(value)
