"""A report as a PDF/A file. The blocks reach the typst template as data, never as markup."""

import dataclasses
import json
import re
import unicodedata
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any

import typst

from clausewise import InputError
from clausewise.plugin_api import listed
from clausewise.report.blocks import Report
from clausewise.report.carried import ATTACHMENT, record_kind
from clausewise.report.clock import creation_time
from clausewise.report.text import printable

_TEMPLATE = Path(__file__).with_name("report.typ")
# PDF/A refuses a character that no font has, where plain PDF would print an empty box.
_NO_GLYPH = re.compile(r"could not be displayed|contains the disallowed codepoint")


def write(report: Report) -> bytes:
    inputs = {
        "report": json.dumps(_as_data(dataclasses.replace(report, record={}))),
        "record": json.dumps(report.record),
        "record-name": ATTACHMENT,
        "verifiable": json.dumps(record_kind(report.record) is not None),
    }
    # The built-in fonts come first, so that most reports are the same on every computer.
    for system_fonts in (False, True):
        try:
            pdf: Any = typst.compile(
                str(_TEMPLATE),
                font_paths=_fonts(system_fonts),
                sys_inputs=inputs,
                pdf_standards="a-3b",
                pdf_tags=False,  # tags on every symbol would treble the size
                timestamp=int(creation_time().timestamp()),
            )
        except typst.TypstError as error:
            if not _NO_GLYPH.search(error.message):
                raise
            refusal = error.message
        else:
            return bytes(pdf)
    raise InputError(_missing_font(refusal))


@cache
def _fonts(system_fonts: bool) -> typst.Fonts:
    return typst.Fonts(include_system_fonts=system_fonts)


def _as_data(value: Any) -> Any:
    if isinstance(value, str):
        return printable(value)
    if dataclasses.is_dataclass(value):
        return {"is": type(value).__name__} | _as_data(vars(value))
    if isinstance(value, dict):
        return {key: _as_data(each) for key, each in value.items()}
    if isinstance(value, list | tuple):
        return [_as_data(each) for each in value]
    return value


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
