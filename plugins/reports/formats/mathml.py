"""Typeset mathematics as MathML, which browsers draw with no script."""

from html import escape

from clausewise.report.maths import (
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
    children,
)
from clausewise.report.text import printable

# Each piece of a formula is an element of its own, so its operators' spaces cannot be inferred.
_SPACES = {
    "relation": (0.28, 0.28),
    "sum": (0.22, 0.22),
    "product": (0.17, 0.17),
    "logic": (0.45, 0.45),
    "comma": (0, 0.3),
    "mark": (0, 0),
}
_ACCENTS = {"bar": "¯", "hat": "ˆ", "tilde": "˜", "dot": "˙", "ddot": "¨"}


def escaped(text: str) -> str:
    return escape(printable(text))


def mathml(node: Math, display: bool = False) -> str:
    style = ' displaystyle="true"' if display else ""
    return f"<math{style}>{_element(node)}</math>"


def _element(node: Math) -> str:
    match node:
        case Atom():
            return _atom(node)
        case Row(items):
            return f"<mrow>{''.join(map(_element, items))}</mrow>"
        case Fraction(top, bottom):
            return f"<mfrac>{_element(top)}{_element(bottom)}</mfrac>"
        case Scripts(base, below, Atom("′") as prime):
            # The font's prime is raised already.
            primed = Row((base, prime))
            return _element(Scripts(primed, below) if below else primed)
        case Scripts(_, below, above):
            tag = "msubsup" if below and above else "msub" if below else "msup"
            return f"<{tag}>{''.join(map(_element, children(node)))}</{tag}>"
        case Root(body):
            return f"<msqrt>{_element(body)}</msqrt>"
        case Fenced(body, left, right):
            fence = f'<mo lspace="0" rspace="0" stretchy="{str(_is_tall(body)).lower()}">'
            return f"<mrow>{fence}{left}</mo>{_element(body)}{fence}{right}</mo></mrow>"
        case Accented(body, accent):
            mark = f'<mo stretchy="false">{_ACCENTS[accent]}</mo>'
            return f'<mover accent="true">{_element(body)}{mark}</mover>'
        case Linked(body, target, hint):
            # Chromium follows no `href` on a MathML element.
            link = f'<a href="#{escaped(target)}" title="{escaped(hint)}">'
            return f"<mi>{link}{mathml(body)}</a></mi>"
        case Stressed(body, style):
            return f'<mrow class="{style}">{_element(body)}</mrow>'


def _is_tall(node: Math) -> bool:
    return isinstance(node, Fraction | Root) or any(map(_is_tall, children(node)))


def _atom(atom: Atom) -> str:
    text = escaped(atom.text)
    if atom.role in _SPACES:
        left, right = _SPACES[atom.role]
        return f'<mo lspace="{left}em" rspace="{right}em" stretchy="false">{text}</mo>'
    if atom.role == "space":
        return '<mspace width="0.17em"></mspace>'
    if atom.role == "word":
        # An `mtext` counts as space, and would take the spaces of an operator beside it.
        return f'<mi mathvariant="normal">{text}</mi>'
    return f"<mn>{text}</mn>" if atom.role == "number" else f"<mi>{text}</mi>"
