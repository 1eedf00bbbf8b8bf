"""Running typst, which prints the PDF and draws the pictures of a Word file."""

import re
import unicodedata
from collections.abc import Iterator
from functools import cache

import typst

from clausewise import InputError
from clausewise.plugin_api import listed

_SPECIMEN = b"#sys.inputs.text"
# PDF/A refuses a character that no font has, where plain PDF would print an empty box.
_NO_GLYPH = re.compile(r"could not be displayed|contains the disallowed codepoint")
_PICTURE = b"""
#set page(width: auto, height: auto, margin: 0pt, fill: none)
#image(bytes(sys.inputs.svg), format: "svg", width: float(sys.inputs.width) * 1pt)
"""
_PIXELS_PER_INCH = 300


def fonts_covering(text: str, needed_by: str) -> typst.Fonts:
    """The built-in fonts if they are enough, so that most reports are the same on every computer.

    A specimen of the text's characters is printed first. It refuses a long report at once, and
    it speaks for the text within pictures, where a missing character raises no error.
    """
    specimen = {"text": " ".join(dict.fromkeys(text))}
    for system_fonts in (False, True):
        fonts = _fonts(system_fonts)
        try:
            typst.compile(_SPECIMEN, font_paths=fonts, sys_inputs=specimen, pdf_standards="a-3b")
        except typst.TypstError as error:
            refusal = missing_font(error, needed_by)
        else:
            return fonts
    raise refusal


def missing_font(error: typst.TypstError, needed_by: str) -> InputError:
    """Typst's refusal of a character, with the font to install. Any other error is raised again."""
    if not _NO_GLYPH.search(error.message):
        raise error
    lacking = [each for each in dict.fromkeys(error.message) if not each.isascii()]
    shown = listed(f"{each} (U+{ord(each):04X})" for each in lacking[:3]) or "one of its characters"
    fonts = listed(dict.fromkeys(_fonts_to_install(lacking)), "or") or "one that has it"
    return InputError(
        f"{needed_by} needs a font for {shown}. Install {fonts}, or write .html instead."
    )


def png_of(svg: str, width: float) -> bytes:
    """A picture `width` points wide, at the resolution of print."""
    return typst.compile(
        _PICTURE,
        font_paths=fonts_covering(svg, "A picture"),
        sys_inputs={"svg": svg, "width": str(width)},
        format="png",
        ppi=_PIXELS_PER_INCH,
    )


@cache
def _fonts(system_fonts: bool) -> typst.Fonts:
    return typst.Fonts(include_system_fonts=system_fonts)


def _fonts_to_install(characters: list[str]) -> Iterator[str]:
    for character in characters:
        script = unicodedata.name(character, "").partition(" ")[0].title()
        if unicodedata.east_asian_width(character) in "WFH" and ord(character) < 0x1F000:
            yield "Noto Serif CJK (the package fonts-noto-cjk on Debian and Ubuntu)"
        elif script and unicodedata.category(character)[0] in "LM":
            yield f"a font for {script} such as Noto Sans {script}"
