"""Fuzz one of the readers in targets.py: python fuzz/run.py TARGET [-max_total_time=60]

Needs atheris. A failing input is written to fuzz/found/, where the tests replay it.
"""

import re
import sys
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path
from random import Random

import atheris

with atheris.instrument_imports(include=["clausewise"]):
    from targets import TARGETS

HERE = Path(__file__).parent
WORD = rb"[\w.]+(?![\w.:])"
SEEDS = {
    "expression": [
        "if(role == 'web' and not sway, min(L, 2.5[ft])^2, -L * L) / sqrt(x)",
        "0 < x <= 1e3 or given(L) and mod(floor(x), 2) != atan2(L, 1[kip*in/kN]) ** -pi",
    ],
    "quantity": [
        "11'-6 1/2\"|ft",
        "46,000 psi|N/mm2",
        "1.5e3 kN·m|kip-ft",
        "¾ in⁴|cm^(8/2)",
        "5 %|%",
    ],
    "sheet": [
        '<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main">\n'
        '<dimension ref="A1:B4"/>\n<sheetData>\n'
        '<row r="1">\n<c r="A1" t="s"><v>0</v></c>\n'
        '<c r="B1" t="inlineStr"><is><t>P (kip)</t></is></c>\n</row>\n'
        '<row r="2">\n<c r="A2"><v>1</v></c>\n<c r="B2" s="1"><v>200</v></c>\n</row>\n'
        '<row>\n<c t="b"><v>1</v></c>\n<c t="e"><v>#N/A</v></c>\n</row>\n'
        '<row r="4">\n<c r="B4"><f t="array" ref="B4:B5">B2</f><v>3</v></c>\n</row>\n'
        '</sheetData>\n<mergeCells>\n<mergeCell ref="A3:A4"/>\n</mergeCells>\n</worksheet>'
    ],
}
FILES = {
    "provision": ["tests/faulty/*.yaml", "provisions/*/*.yaml"],
    "combinations": [
        "provisions/*/*strength.yaml",
        "provisions/*/*asd.yaml",
        "provisions/en-1990/*",
    ],
    "table": ["tests/tables/samples/*sv", "tests/tables/samples/*.anl", "examples/tables/*sv"],
    "job": ["examples/pipe-rack/job.yaml"],
    "pole": ["examples/*pole.yaml", "examples/highway-sign.yaml"],
    "fleet": ["examples/fleet.csv"],
    "model": ["examples/tube-model.yaml"],
}
FILES["lint"] = FILES["provision"]
MAX_SEED_BYTES = 4000
# Each may stand in place of any word.
AWKWARD = ["", "0", "-1", "1e308", "1e-320", ".nan", ".inf", "9999999999", "XFD1048576"]
AWKWARD += ["[]", "{}", "[[1]]", "~", "yes", "2026-13-01"]
WORDS = {
    "expression": "sqrt( abs( max( ln( exp( tan( asin( ceil( given( if( [m] [MPa] base. 1e308 pi",
    "quantity": "kip kgf MPa ksi deg rad mph lbf ft in ^(1/2) ^-1 ^0 /( e-9",
    "provision": (
        "when: expr: cases: otherwise: table: solve: between: use: with: empirical: unit: "
        "default: choices: replace: remove: renumber: extends: member: base. pins: jump: "
        "typical: jec-127/angle common/jezek fuzzed swap: old_names: retired: causes: edition: "
        "interpolate: rows: columns: by: no_capacity: follows_from: symbols: labels: required:"
    ),
}


def splicer(corpus: Path) -> Callable[[bytes, int, int], bytes]:
    """Changed bytes mostly break the YAML. Borrowed lines and words reach the passes behind it."""
    lines = sorted({line for path in corpus.iterdir() for line in path.read_bytes().split(b"\n")})
    words = sorted({word for line in lines for word in re.findall(WORD, line)})

    def mutate(data: bytes, most: int, seed: int) -> bytes:
        random, own = Random(seed), data.split(b"\n")
        at, found = random.randrange(len(own)), list(re.finditer(WORD, data))
        if seed % 5 == 0 or not found:
            return atheris.Mutate(data, most)
        if seed % 5 == 1:
            own[at : at + random.randrange(2)] = random.choices(lines, k=random.randrange(2))
            return b"\n".join(own)[:most]
        old = random.choice(found)
        sources = (words, [each[0] for each in found], [each.encode() for each in AWKWARD])
        new = random.choice(sources[seed % 5 - 2])
        return (data[: old.start()] + new + data[old.end() :])[:most]

    return mutate


def seeds(target: str) -> Iterator[bytes]:
    yield from (text.encode() for text in SEEDS.get(target, ()))
    for pattern in FILES.get(target, ()):
        for path in HERE.parent.glob(pattern):
            if path.stat().st_size < MAX_SEED_BYTES and ".examples" not in path.name:
                yield re.sub(
                    rb"(?m)(^| +)# .*", b"", path.read_bytes().partition(b"\n# Expected")[0]
                )


def main(target: str, *options: str) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        corpus, dictionary = Path(scratch, "corpus"), Path(scratch, "words")
        corpus.mkdir()
        for number, seed in enumerate(seeds(target)):
            (corpus / str(number)).write_bytes(seed)
        dictionary.write_text(
            "".join(f'"{word}"\n' for word in WORDS.get(target, WORDS["provision"]).split())
        )
        (HERE / "found").mkdir(exist_ok=True)
        found = f"-artifact_prefix={HERE / 'found' / target}-"
        arguments = [sys.argv[0], str(corpus), f"-dict={dictionary}", found, "-timeout=20"]
        atheris.Setup([*arguments, *options], TARGETS[target], custom_mutator=splicer(corpus))
        atheris.Fuzz()


if __name__ == "__main__":
    main(*sys.argv[1:])
