"""A report as a PDF/A file. The blocks reach the typst template as data, never as markup."""

import json
import re
import unicodedata
from collections.abc import Iterator
from functools import cache
from pathlib import Path

import typst

from clausewise import InputError
from clausewise.plugin_api import listed
from clausewise.report.blocks import Report
from clausewise.report.carried import ATTACHMENT, record_kind
from clausewise.report.clock import creation_time

from .pdf_data import template_data

_TEMPLATE = Path(__file__).with_name("report.typ")
_SPECIMEN = b"#sys.inputs.text"
# PDF/A refuses a character that no font has, where plain PDF would print an empty box.
_NO_GLYPH = re.compile(r"could not be displayed|contains the disallowed codepoint")


def write(report: Report) -> bytes:
    data = template_data(report)
    fonts = _fonts_covering("".join(data.values()))
    inputs = data | {
        "record": json.dumps(report.record),
        "record-name": ATTACHMENT,
        "verifiable": json.dumps(record_kind(report.record) is not None),
    }
    return _compile(str(_TEMPLATE), fonts, inputs)


def _compile(source: str | bytes, fonts: typst.Fonts, inputs: dict[str, str]) -> bytes:
    try:
        pdf: bytes = typst.compile(  # type: ignore[type-var]
            source,
            font_paths=fonts,
            sys_inputs=inputs,
            pdf_standards="a-3b",
            pdf_tags=False,  # tags on every symbol would treble the size
            timestamp=int(creation_time().timestamp()),
        )
    except typst.TypstError as error:
        if _NO_GLYPH.search(error.message):
            raise InputError(_missing_font(error.message)) from None
        raise
    return pdf


def _fonts_covering(text: str) -> typst.Fonts:
    """The built-in fonts if they are enough, so that most reports are the same on every computer.

    A specimen of the text's characters is printed first. It refuses a long report at once, and
    it speaks for the text within pictures, where a missing character raises no error.
    """
    specimen = {"text": " ".join(dict.fromkeys(text))}
    try:
        _compile(_SPECIMEN, _fonts(False), specimen)
    except InputError:
        _compile(_SPECIMEN, _fonts(True), specimen)
        return _fonts(True)
    return _fonts(False)


@cache
def _fonts(system_fonts: bool) -> typst.Fonts:
    return typst.Fonts(include_system_fonts=system_fonts)


def _missing_font(refusal: str) -> str:
    lacking = [each for each in dict.fromkeys(refusal) if not each.isascii()]
    shown = listed(f"{each} (U+{ord(each):04X})" for each in lacking[:3]) or "one of its characters"
    fonts = listed(dict.fromkeys(_fonts_for(lacking)), "or") or "one that has it"
    return f"The PDF needs a font for {shown}. Install {fonts}, or write .html instead."


def _fonts_for(characters: list[str]) -> Iterator[str]:
    for character in characters:
        script = unicodedata.name(character, "").partition(" ")[0].title()
        if unicodedata.east_asian_width(character) in "WFH" and ord(character) < 0x1F000:
            yield "Noto Serif CJK (the package fonts-noto-cjk on Debian and Ubuntu)"
        elif script and unicodedata.category(character)[0] in "LM":
            yield f"a font for {script} such as Noto Sans {script}"
