"""`show --graph` as a picture: inputs at the left, and each name to the right of what it reads."""

from html import escape
from statistics import fmean

from clausewise.plugins.authoring.places import Data
from clausewise.plugins.shared.page import width_of

_FILLS = {
    "input": "#eeeeee",
    "step": "#ffffff",
    "use": "#e3f1e3",
    "limit": "#fdf0d0",
    "check": "#d9e8fa",
}
_LETTER, _HEIGHT, _GUTTER, _MARGIN, _TOP = 7.3, 20, 64, 12, 70
_BOX_PITCH, _LANE_PITCH = 32, 9


def write(graph: Data) -> str:
    nodes = {node["name"]: node for node in graph["nodes"]}
    columns = _columns(nodes)
    depths = {name: depth for depth, column in enumerate(columns) for name in column}
    # A name that is read further on keeps a lane through each column, so no line runs under a box.
    ends = {read: depths[name] for name in depths for read in nodes[name]["reads"]}
    lanes = [[n for n in ends if depths[n] < depth < ends[n]] for depth in range(len(columns))]
    sizes = [
        len(c) * _BOX_PITCH + len(n) * _LANE_PITCH for c, n in zip(columns, lanes, strict=True)
    ]
    height = max(sizes, default=0)
    lines: list[str] = []
    boxes: dict[str, tuple[float, float, float]] = {}
    exits: dict[str, float] = {}
    left: float = _MARGIN
    for column, passing, size in zip(columns, lanes, sizes, strict=True):
        sources = {
            name: [each for each in nodes[name]["reads"] if each in exits] for name in column
        }
        sources |= {name: [name] for name in passing}
        # Level with what it reads, which keeps most lines from crossing.
        levels = {name: fmean([exits[each] for each in sources[name]] or [0]) for name in sources}
        right, top, entries, exits = left + max(map(_width, column)), (height - size) / 2, exits, {}
        for name in sorted(sources, key=levels.__getitem__):
            is_box = name in column
            pitch = _BOX_PITCH if is_box else _LANE_PITCH
            exits[name] = middle = _TOP + top + pitch / 2
            top += pitch
            lines += [_curve(left, entries[each], middle, is_box) for each in sources[name]]
            if is_box:
                boxes[name] = left, middle, _width(name)
            if ends.get(name, 0) > depths[column[0]]:
                lines.append(_line(f"M{left:.0f} {middle:.0f}H{right:.0f}", False))
        left = right + _GUTTER
    lines += [
        _loop(boxes[read], boxes[name])
        for name, node in nodes.items()
        for read in node["reads"]
        if depths[read] >= depths[name]
    ]
    shapes = [_box(n, node["kind"], node["title"], *boxes[n]) for n, node in nodes.items()]
    shapes += [_box(kind, kind, "", _MARGIN + 60 * i, 44, 52) for i, kind in enumerate(_FILLS)]
    width = max(left - _GUTTER, 310, _width(graph["id"])) + _MARGIN
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width:.0f}" height="{height + _TOP}" '
        f'viewBox="0 0 {width:.0f} {height + _TOP}" '
        'font-family="monospace" font-size="12">\n'
        '<marker id="tip" markerWidth="6" markerHeight="6" refX="6" refY="3" orient="auto">'
        '<path d="M0 0L6 3L0 6z" fill="#667"/></marker>\n'
        '<rect width="100%" height="100%" fill="white"/>\n'
        f'<text x="{_MARGIN}" y="22" font-weight="bold">{_text(graph["id"])}</text>\n'
        + "\n".join([*lines, *shapes])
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


def _line(path: str, arrow: bool, style: str = "") -> str:
    tip = ' marker-end="url(#tip)"' if arrow else ""
    return f'<path d="{path}" fill="none" stroke="#99a"{tip}{style}/>'


def _curve(right: float, start: float, end: float, arrow: bool) -> str:
    """Across the gutter that ends at `right`."""
    left, middle = right - _GUTTER, right - _GUTTER / 2
    bends = f"{middle:.0f} {start:.0f} {middle:.0f} {end:.0f}"
    return _line(f"M{left:.0f} {start:.0f}C{bends} {right:.0f} {end:.0f}", arrow)


def _loop(source: tuple[float, float, float], reader: tuple[float, float, float]) -> str:
    """Back to the unknown of a `solve`."""
    path = f"M{source[0]:.0f} {source[1]:.0f}L{reader[0] + reader[2]:.0f} {reader[1]:.0f}"
    return _line(path, True, ' stroke-dasharray="4 3"')


def _box(name: str, kind: str, title: str, left: float, middle: float, width: float) -> str:
    return (
        f'<g><title>{_text(title or name)}</title><rect x="{left:.0f}" '
        f'y="{middle - _HEIGHT / 2:.0f}" width="{width:.0f}" height="{_HEIGHT}" rx="4" '
        f'fill="{_FILLS[kind]}" stroke="#445"/>'
        f'<text x="{left + 6:.0f}" y="{middle + 4:.0f}">{_text(name)}</text></g>'
    )
