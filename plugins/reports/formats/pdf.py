"""A report as a PDF/A file. The blocks reach the typst template as data, never as markup."""

import json
from pathlib import Path

import typst

from clausewise.report.blocks import Report
from clausewise.report.carried import ATTACHMENT, record_kind
from clausewise.report.clock import creation_time

from .pdf_data import template_data
from .typesetter import fonts_covering, missing_font

_TEMPLATE = Path(__file__).with_name("report.typ")


def write(report: Report) -> bytes:
    data = template_data(report)
    record = {
        "record": json.dumps(report.record),
        "record-name": ATTACHMENT,
        "verifiable": json.dumps(record_kind(report.record) is not None),
    }
    fonts = fonts_covering("".join(data.values()), "The PDF")
    try:
        return typst.compile(
            str(_TEMPLATE),
            font_paths=fonts,
            sys_inputs=data | record,
            pdf_standards="a-3b",
            pdf_tags=False,  # tags on every symbol would treble the size
            timestamp=int(creation_time().timestamp()),
        )
    except typst.TypstError as error:
        raise missing_font(error, "The PDF") from None
