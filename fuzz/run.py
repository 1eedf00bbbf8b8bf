"""Fuzz one parser: python fuzz/run.py expression|quantity|provision|lint [-max_total_time=60]

Needs atheris. A failing input is written to fuzz/found/, where the tests replay it.
"""

import re
import shutil
import sys
import tempfile
from collections.abc import Callable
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
}
WORDS = {
    "expression": "sqrt( abs( max( ln( exp( tan( asin( ceil( given( if( [m] [MPa] base. 1e308 pi",
    "quantity": "kip kgf MPa ksi deg rad mph lbf ft in ^(1/2) ^-1 ^0 /( e-9",
    "provision": (
        "when: expr: cases: otherwise: table: solve: between: use: with: empirical: unit: "
        "default: choices: replace: remove: renumber: extends: member: base. pins: jump: "
        "typical: jec-127/angle common/jezek fuzzed"
    ),
}


def splicer(corpus: Path) -> Callable[[bytes, int, int], bytes]:
    """Changed bytes mostly break the YAML. Borrowed lines and words reach the passes behind it."""
    lines = sorted({line for path in corpus.iterdir() for line in path.read_bytes().split(b"\n")})
    words = sorted({word for line in lines for word in re.findall(WORD, line)})

    def mutate(data: bytes, most: int, seed: int) -> bytes:
        random, own = Random(seed), data.split(b"\n")
        at, found = random.randrange(len(own)), list(re.finditer(WORD, data))
        if seed % 4 == 0 or not found:
            return atheris.Mutate(data, most)
        if seed % 4 == 1:
            own[at : at + random.randrange(2)] = random.choices(lines, k=random.randrange(2))
            return b"\n".join(own)[:most]
        old = random.choice(found)
        new = random.choice(words) if seed % 4 == 2 else random.choice(found)[0]
        return (data[: old.start()] + new + data[old.end() :])[:most]

    return mutate


def main(target: str, *options: str) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        corpus, dictionary = Path(scratch, "corpus"), Path(scratch, "words")
        corpus.mkdir()
        for number, text in enumerate(SEEDS.get(target, ())):
            (corpus / str(number)).write_text(text, encoding="utf-8")
        if target not in SEEDS:
            for path in (HERE.parent / "tests/faulty").glob("*.yaml"):
                (corpus / path.name).write_bytes(path.read_bytes().partition(b"\n# Expected")[0])
            for path in (HERE.parent / "provisions").glob("*/*.yaml"):
                if path.stat().st_size < 2500:
                    shutil.copy(path, corpus / f"{path.parent.name}-{path.name}")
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
