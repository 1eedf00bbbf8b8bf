"""`show --graph` as a picture: inputs at the left, and each name to the right of what it reads."""

from html import escape
from statistics import fmean

from clausewise.plugins.authoring.places import Data
from clausewise.plugins.reports.text.page import width_of

_FILLS = {
    "input": "#eeeeee",
    "step": "#ffffff",
    "use": "#e3f1e3",
    "limit": "#fdf0d0",
    "check": "#d9e8fa",
}
_LETTER, _HEIGHT, _PITCH, _GUTTER, _MARGIN, _TOP = 7.3, 20, 34, 56, 12, 70


def write(graph: Data) -> str:
    nodes = {node["name"]: node for node in graph["nodes"]}
    columns = _columns(nodes)
    height = max(map(len, columns), default=1) * _PITCH
    boxes: dict[str, tuple[float, float, float]] = {}
    left: float = _MARGIN
    for column in columns:
        # Beside the middle of what it reads, which keeps most lines from crossing.
        column.sort(
            key=lambda n: fmean([boxes[r][1] for r in nodes[n]["reads"] if r in boxes] or [0])
        )
        for row, name in enumerate(column):
            boxes[name] = left, _TOP + (row + 0.5) * height / len(column), _width(name)
        left += max(map(_width, column)) + _GUTTER
    shapes = [_edge(boxes[read], boxes[name]) for name in nodes for read in nodes[name]["reads"]]
    shapes += [_box(n, node["kind"], node["title"], *boxes[n]) for n, node in nodes.items()]
    shapes += [_box(kind, kind, "", _MARGIN + 60 * i, 44, 52) for i, kind in enumerate(_FILLS)]
    width = max(left - _GUTTER, 300, _width(graph["id"])) + _MARGIN
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width:.0f}" height="{height + _TOP}" '
        'font-family="monospace" font-size="12">\n'
        '<marker id="tip" markerWidth="6" markerHeight="6" refX="6" refY="3" orient="auto">'
        '<path d="M0 0L6 3L0 6z" fill="#667"/></marker>\n'
        '<rect width="100%" height="100%" fill="white"/>\n'
        f'<text x="{_MARGIN}" y="22" font-weight="bold">{_text(graph["id"])}</text>\n'
        + "\n".join(shapes)
        + "\n</svg>\n"
    )


def _columns(nodes: dict[str, Data]) -> list[list[str]]:
    depths: dict[str, int] = {}
    waiting = dict(nodes)
    while waiting:
        ready = [name for name, node in waiting.items() if not waiting.keys() & node["reads"]]
        # Around a `solve` nothing is ready, and its unknown comes first.
        for name in ready or [next(iter(waiting))]:
            reads = waiting.pop(name)["reads"]
            first = int(nodes[name]["kind"] != "input")
            depths[name] = max(
                (depths[each] + 1 for each in reads if each in depths), default=first
            )
    return [[n for n in nodes if depths[n] == depth] for depth in sorted({*depths.values()})]


def _width(name: str) -> float:
    return width_of(name) * _LETTER + 12


def _text(text: str) -> str:
    return escape("".join(each if each.isprintable() else " " for each in text))


def _edge(source: tuple[float, float, float], reader: tuple[float, float, float]) -> str:
    (left, start_y, width), (end, end_y, _) = source, reader
    start, bend = left + width, _GUTTER * 0.7
    return (
        f'<path d="M{start:.0f} {start_y:.0f}C{start + bend:.0f} {start_y:.0f} {end - bend:.0f} '
        f'{end_y:.0f} {end:.0f} {end_y:.0f}" fill="none" stroke="#667" stroke-opacity="0.55" '
        'marker-end="url(#tip)"/>'
    )


def _box(name: str, kind: str, title: str, left: float, middle: float, width: float) -> str:
    return (
        f'<g><title>{_text(title or name)}</title><rect x="{left:.0f}" '
        f'y="{middle - _HEIGHT / 2:.0f}" width="{width:.0f}" height="{_HEIGHT}" rx="4" '
        f'fill="{_FILLS[kind]}" stroke="#445"/>'
        f'<text x="{left + 6:.0f}" y="{middle + 4:.0f}">{_text(name)}</text></g>'
    )
