"""`show --graph`: what each name reads, as a picture or as trees of text."""

from clausewise.plugin_api import ReportRequest, Subject
from clausewise.plugins.shared.page import WIDTH, wrap
from clausewise.report.blocks import Figure, Report
from clausewise.report.document import make_report, picture

from . import graph_svg
from .places import Data

_PAGE_WIDTH = 500
_ORDER = ("check", "step", "use", "limit")
# A branch that would start further in than this is drawn as a tree of its own.
_DEEPEST = 36


def graph_report(subject: Subject, request: ReportRequest) -> Report:
    graph = subject.to_dict()

    def figure() -> Figure:
        shows = "each name, joined to those that it reads"
        return Figure(graph_svg.write(graph), _PAGE_WIDTH, graph["id"], shows)

    return make_report(
        request, "What each name reads", picture(request, figure, lambda: _trees(graph))
    )


def _trees(graph: Data) -> list[str]:
    nodes = {node["name"]: node for node in graph["nodes"]}
    read = {name for node in nodes.values() for name in node["reads"]}
    ends = [name for name in nodes if name not in read]
    pending = [name for kind in _ORDER for name in [*ends, *nodes] if nodes[name]["kind"] == kind]
    pending.sort(key=lambda name: name in read)
    drawn: set[str] = set()
    lines = wrap(f"{graph['id']}: each name reads those under it, and those after <-.", WIDTH)
    lines.append("A name marked * is drawn in full elsewhere.")

    def draw(name: str, lead: str, stem: str) -> None:
        node = nodes[name]
        label = name if node["kind"] == "step" else f"{name} ({node['kind']})"
        if name in drawn or len(stem) > _DEEPEST:
            lines.append(lead + label + (" *" if node["reads"] else ""))
            return
        drawn.add(name)
        inputs = [each for each in node["reads"] if _is_leaf(nodes[each])]
        others = [each for each in node["reads"] if each not in inputs]
        text = label + (f" <- {', '.join(inputs)}" if inputs else "")
        first, *rest = wrap(text, WIDTH - len(stem) - 4)
        lines.extend([lead + first, *(f"{stem}{'|' if others else ' '}   {x}" for x in rest)])
        for other in others:
            last = other == others[-1]
            draw(other, stem + ("`- " if last else "|- "), stem + ("   " if last else "|  "))

    for name in pending:
        if name not in drawn:
            lines.append("")
            draw(name, "", "")
    return lines


def _is_leaf(node: Data) -> bool:
    return bool(node["kind"] == "input" and not node["reads"])
