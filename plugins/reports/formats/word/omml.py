"""Typeset mathematics as OMML, the equations that Word edits."""

from collections.abc import Iterable

from clausewise.report.breaking import pieces
from clausewise.report.maths import (
    ACCENTS,
    EQUALS,
    Accented,
    Atom,
    Fenced,
    Fraction,
    Linked,
    Math,
    Root,
    Row,
    Scripts,
    Stressed,
    items_of,
    row,
    width_of,
)

from .markup import escaped

# LibreOffice sets every equation in 12 points, and breaks none at the end of a line. The
# estimate of a formula's ems is generous, so 11 points to the em is enough for it.
POINTS_PER_EM = 11.0
_OPERATORS = ("relation", "sum", "product", "comma")
# LibreOffice marks an operator with nothing on one side as an error.
_NOTHING = Atom("\u200b", "word")


def lines_of(parts: Iterable[Math], room: float) -> list[Math]:
    """A formula in lines that fit `room` points, broken before an equals sign where that serves."""
    ems = room / POINTS_PER_EM
    lines: list[Math] = []
    for side in _sides(parts):
        whole = row(*side)
        if lines and width_of(lines[-1]) + width_of(whole) <= ems:
            lines[-1] = row(lines[-1], whole)
        else:
            lines += _filled(side, ems)
    return lines


def _sides(parts: Iterable[Math]) -> list[list[Math]]:
    """The parts in runs, with a new run at each that begins with an equals sign."""
    sides: list[list[Math]] = []
    for part in parts:
        if not sides or items_of(part)[:1] == (EQUALS,):
            sides.append([])
        sides[-1].append(part)
    return sides


def _filled(parts: Iterable[Math], ems: float) -> list[Math]:
    lines: list[Math] = []
    for part in parts:
        for piece in pieces(part, ems) if width_of(part) > ems else [part]:
            if lines and width_of(lines[-1]) + width_of(piece) <= ems:
                lines[-1] = row(lines[-1], piece)
            else:
                lines.append(piece)
    return lines


def inline_equation(node: Math) -> str:
    return f"<m:oMath>{_element(node, bold=False)}</m:oMath>"


def displayed_equation(node: Math, align: str = "left") -> str:
    """An equation that has its paragraph to itself."""
    properties = f'<m:oMathParaPr><m:jc m:val="{align}"/></m:oMathParaPr>'
    return f"<m:oMathPara>{properties}{inline_equation(node)}</m:oMathPara>"


def _element(node: Math, bold: bool) -> str:
    def part(tag: str, child: Math) -> str:
        return f"<m:{tag}>{_element(child, bold)}</m:{tag}>"

    match node:
        case Atom() | Row():
            return "".join(
                _atom(item, bold) if isinstance(item, Atom) else _element(item, bold)
                for item in _with_operands(node)
            )
        case Fraction(top, bottom):
            return f"<m:f>{part('num', top)}{part('den', bottom)}</m:f>"
        case Scripts(base, below, above):
            if below and above:
                scripts = part("sub", below) + part("sup", above)
                return f"<m:sSubSup>{part('e', base)}{scripts}</m:sSubSup>"
            if below:
                return f"<m:sSub>{part('e', base)}{part('sub', below)}</m:sSub>"
            if above:
                return f"<m:sSup>{part('e', base)}{part('sup', above)}</m:sSup>"
            return _element(base, bold)
        case Root(body):
            no_degree = '<m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/>'
            return f"<m:rad>{no_degree}{part('e', body)}</m:rad>"
        case Fenced(body, left, right):
            ends = f'<m:begChr m:val="{escaped(left)}"/><m:endChr m:val="{escaped(right)}"/>'
            return f"<m:d><m:dPr>{ends}</m:dPr>{part('e', body)}</m:d>"
        case Accented(body, accent):
            mark = f'<m:accPr><m:chr m:val="{ACCENTS[accent]}"/></m:accPr>'
            return f"<m:acc>{mark}{part('e', body)}</m:acc>"
        case Stressed(body, "governs"):
            return f'<m:bar><m:barPr><m:pos m:val="bot"/></m:barPr>{part("e", body)}</m:bar>'
        case Stressed(body):
            return _element(body, bold=True)
        case Linked(body):
            return _element(body, bold)


def _with_operands(node: Math) -> list[Math]:
    """The items of a row, which may be a piece that begins or ends with its operator."""
    items = list(items_of(node))
    if items and _is_operator(items[0]):
        items.insert(0, _NOTHING)
    if items and _is_operator(items[-1]):
        items.append(_NOTHING)
    return items


def _is_operator(node: Math) -> bool:
    return isinstance(node, Atom) and node.role in _OPERATORS


def _atom(atom: Atom, bold: bool) -> str:
    text = {"space": "\u2009", "logic": f" {atom.text} "}.get(atom.role, atom.text)
    font = '<w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/>'
    if atom.role in ("word", "mark", "logic"):
        # As normal text, a unit such as `in` or a user's word is never taken for a command.
        # LibreOffice puts such text in quotes, and escapes neither a quote nor a last backslash.
        text = text.replace('"', "″").replace("\\", "\\" + _NOTHING.text)
        style = "<m:nor/>"
        if bold:
            font += "<w:b/>"
    elif atom.role == "variable":
        style = f'<m:sty m:val="{"bi" if bold else "i"}"/>'
    else:
        style = f'<m:sty m:val="{"b" if bold else "p"}"/>'
    content = f'<m:t xml:space="preserve">{escaped(text)}</m:t>'
    return f"<m:r><m:rPr>{style}</m:rPr><w:rPr>{font}</w:rPr>{content}</m:r>"
