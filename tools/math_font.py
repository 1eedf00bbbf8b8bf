"""Cut Latin Modern Math down to the glyphs of a report, for HTML files to carry.

    python tools/math_font.py latinmodern-math.otf

Browsers need a font with a MATH table to stretch brackets and roots, and many computers have none.
The font is in the Debian package fonts-lmodern. This needs fonttools and brotli.
"""

import base64
import io
import sys
from pathlib import Path

from fontTools import subset
from fontTools.ttLib import TTFont

FAMILY = "Clausewise Math"
TARGET = Path(__file__).parent.parent / "plugins/reports/formats/math-font.css"
NOTICE = """/* A subset of Latin Modern Math, renamed as its licence asks.
   Copyright 2012-2014 B. Jackowski, P. Strzelczyk and P. Pianowski, on behalf of TeX users groups.
   GUST Font License, which is the LaTeX Project Public License 1.3c or later. */
"""
# ASCII, Greek, and the italic Latin and Greek letters that a browser puts in their place.
RANGES = ((0x20, 0x7E), (0x391, 0x3C9), (0x1D434, 0x1D467), (0x1D6FC, 0x1D71B))
MARKS = "ℎℓϕϑ×·−≤≥≠√′″⌊⌋⌈⌉⋅∘∞±⊥∥∂°¯ˆ˜˙¨"


def main(source: str) -> None:
    font = TTFont(source, recalcTimestamp=False)
    cutter = subset.Subsetter(subset.Options(layout_features=[], hinting=False))
    codes = [code for first, last in RANGES for code in range(first, last + 1)]
    cutter.populate(unicodes=[*codes, *map(ord, MARKS)])
    cutter.subset(font)
    for name in font["name"].names:
        if name.nameID in (1, 3, 4, 6):
            name.string = FAMILY.replace(" ", "") if name.nameID == 6 else FAMILY
    font["CFF "].cff.fontNames = [FAMILY.replace(" ", "")]
    font.flavor, packed = "woff2", io.BytesIO()
    font.save(packed)
    data = base64.b64encode(packed.getvalue()).decode()
    face = f'font-family: "{FAMILY}"; src: url(data:font/woff2;base64,{data});'
    TARGET.write_text(f"{NOTICE}@font-face {{ {face} }}\n", encoding="ascii")


if __name__ == "__main__":
    main(sys.argv[1])
