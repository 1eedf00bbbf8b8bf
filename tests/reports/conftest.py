"""Reading a report back as its reader would."""

import io
import re
import unicodedata
from html.parser import HTMLParser

import pypdf
import pypdfium2
import pytest
from markdown_it import MarkdownIt

from clausewise.plugin_api import ReportOptions, render

from support import ENGINE


class Page(HTMLParser):
    """An HTML page's visible text, tags, anchors and links, and its scripts' text."""

    def __init__(self, html):
        super().__init__()
        self.parts, self.tags, self.attributes, self.scripts = [], [], [], []
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        self.tags.append(tag)
        self.attributes += attributes
        if tag in ("td", "th", "p", "li", "div", "mn", "aside", "small"):
            self.parts.append(" ")

    def handle_endtag(self, tag):
        self.lasttag = ""
        if tag in ("mn", "strong", "small"):
            self.parts.append(" ")

    def handle_data(self, data):
        if self.lasttag == "script":
            self.scripts.append(data)
        elif self.lasttag != "style":
            self.parts.append(data)

    def values(self, name):
        return [value for key, value in self.attributes if key == name]

    @property
    def text(self):
        return plain("".join(self.parts))


def plain(text):
    """With bold and italic mathematical letters as ordinary ones, and single spaces."""
    text = re.sub("[\U0001d400-\U0001d7ff]", lambda m: unicodedata.normalize("NFKC", m[0]), text)
    return " ".join(text.split())


class Reports:
    @staticmethod
    def write(subject, extension, **options):
        return render(subject, extension, ReportOptions(**options), ENGINE.registry)

    read_html = Page

    @staticmethod
    def read_markdown(text):
        return Page(MarkdownIt("commonmark").enable("table").render(text))

    @staticmethod
    def read_pdf(data):
        return [plain(p.get_textpage().get_text_bounded()) for p in pypdfium2.PdfDocument(data)]

    def page(self, subject, extension="html", **options):
        read = self.read_markdown if extension == "md" else self.read_html
        return read(self.write(subject, extension, **options))

    def pdf(self, subject, **options):
        return pypdf.PdfReader(io.BytesIO(self.write(subject, "pdf", **options)))

    def sheets(self, subject, **options):
        return self.read_pdf(self.write(subject, "pdf", **options))

    def text(self, subject, extension, **options):
        if extension == "txt":
            return plain(self.write(subject, extension, **options))
        if extension == "pdf":
            return " ".join(self.sheets(subject, **options))
        return self.page(subject, extension, **options).text


@pytest.fixture
def reports():
    return Reports()
