"""`show --graph` as trees of text."""

from clausewise.plugins.authoring.places import Data
from clausewise.plugins.shared.page import WIDTH, Page, wrap

_ORDER = ("check", "step", "use", "limit")
# A branch that would start further in than this is drawn as a tree of its own.
_DEEPEST = 36


def write(graph: Data) -> str:
    nodes = {node["name"]: node for node in graph["nodes"]}
    read = {name for node in nodes.values() for name in node["reads"]}
    ends = [name for name in nodes if name not in read]
    pending = [name for kind in _ORDER for name in [*ends, *nodes] if nodes[name]["kind"] == kind]
    pending.sort(key=lambda name: name in read)
    drawn: set[str] = set()
    page = Page()
    page.text(f"{graph['id']}: each name reads those under it, and those after <-.")
    page.text("A name marked * is drawn in full elsewhere.")

    def draw(name: str, lead: str, stem: str) -> None:
        node = nodes[name]
        label = name if node["kind"] == "step" else f"{name} ({node['kind']})"
        if name in drawn or len(stem) > _DEEPEST:
            page.lines.append(lead + label + " *" * bool(node["reads"]))
            return
        drawn.add(name)
        inputs = [each for each in node["reads"] if _is_leaf(nodes[each])]
        others = [each for each in node["reads"] if each not in inputs]
        text = label + (f" <- {', '.join(inputs)}" if inputs else "")
        first, *rest = wrap(text, WIDTH - len(stem) - 4)
        page.lines += [lead + first, *(f"{stem}{'|' if others else ' '}   {x}" for x in rest)]
        for other in others:
            last = other == others[-1]
            draw(other, stem + ("`- " if last else "|- "), stem + ("   " if last else "|  "))

    for name in pending:
        if name not in drawn:
            page.blank()
            draw(name, "", "")
    return str(page)


def _is_leaf(node: Data) -> bool:
    return bool(node["kind"] == "input" and not node["reads"])
