"""The sample reports of the documentation, made by the commands when the site is built.

As a script, it draws the README's picture again, with pypdfium2 and Pillow:

    python tools/sample_report.py
"""

import contextlib
import io
import tempfile
from pathlib import Path
from typing import TYPE_CHECKING

from clausewise.cli.main import run

if TYPE_CHECKING:
    from mkdocs.config.defaults import MkDocsConfig
    from mkdocs.structure.files import Files

ROOT = Path(__file__).resolve().parent.parent
PICTURE = ROOT / "docs/images/report.png"

_COLUMN = ["--case", str(ROOT / "examples/column.yaml"), "project=Sample project", "revision=A"]
_POLE = [str(ROOT / "examples/pole.yaml"), "asce-1973/pole-section", "asce-48-19/pole-section"]
SAMPLES = {
    "column": ["check", "aisc-1989/rect-tube", *_COLUMN],
    "comparison": ["compare", "aisc-1989/rect-tube", "aisc-360-22/rect-tube", *_COLUMN],
    "pole": ["pole", *_POLE],
}


def on_files(files: "Files", config: "MkDocsConfig") -> "Files":
    from mkdocs.structure.files import File

    for name in SAMPLES:
        for file, content in build(name).items():
            files.append(File.generated(config, f"samples/{file}", content=content))
    return files


def build(name: str) -> dict[str, bytes]:
    with tempfile.TemporaryDirectory() as folder:
        paths = [Path(folder, f"{name}.{extension}") for extension in ("html", "pdf")]
        printed = io.StringIO()
        with contextlib.redirect_stdout(printed), contextlib.redirect_stderr(printed):
            status = run([*SAMPLES[name], *(f"--output={path}" for path in paths)])
        if status:
            raise RuntimeError(f"The sample '{name}' no longer passes:\n{printed.getvalue()}")
        return {path.name: path.read_bytes() for path in paths}


def draw_picture() -> None:
    """The first three pages."""
    import pypdfium2
    from PIL import Image

    pages = list(pypdfium2.PdfDocument(build("column")["column.pdf"]))
    sheets = [page.render(scale=1.4).to_pil() for page in pages[:3]]
    (width, height), gap = sheets[0].size, 16
    picture = Image.new("RGB", (len(sheets) * (width + gap) + gap, height + 2 * gap), "#d5dae1")
    for index, sheet in enumerate(sheets):
        picture.paste(sheet, (gap + index * (width + gap), gap))
    PICTURE.parent.mkdir(exist_ok=True)
    picture.quantize(128, Image.Quantize.FASTOCTREE).save(PICTURE, optimize=True)


if __name__ == "__main__":
    draw_picture()
