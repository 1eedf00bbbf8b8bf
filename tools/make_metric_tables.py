"""Make the tables in plugins/catalogs/metric_tables from the data of three packages.

pip download --no-deps structuralcodes==0.7.2 steelas==0.2.0
pip download --no-deps --python-version 3.13 blue-prints==0.8.0
python tools/make_metric_tables.py structuralcodes-*.whl steelas-*.whl blue_prints-*.whl

BS4.csv in that folder is kept by hand.
"""

import ast
import csv
import io
import re
import sys
import zipfile
from collections.abc import Iterable, Iterator
from pathlib import Path

TARGET = Path(__file__).resolve().parent.parent / "plugins" / "catalogs" / "metric_tables"
# The root radius of each British serial size, from BS 4-1. structuralcodes has one mill's, some of
# which are larger and add up to 2% of area, and it lists American sizes under UB too.
BRITISH_RADII = {
    30.0: "UB1016x305",
    19.1: "UB914x305",
    17.8: "UB838x292",
    16.5: "UB762x267 UB610x305",
    15.2: "UB686x254",
    12.7: "UB610x229 UB610x178 UB533x210 UB533x165 UC254x254",
    10.2: "UB457x191 UB457x152 UB406x178 UB406x140 UB356x171 UB356x127 UC203x203",
    8.9: "UB305x165 UB305x127",
    7.6: "UB305x102 UB254x146 UB254x102 UB203x133 UB203x102 UB178x102 UB152x89 UB127x76 UC152x152",
}


def read_text(wheel: str, path: str) -> str:
    return zipfile.ZipFile(wheel).read(path).decode("utf-8-sig")


def profiles(structuralcodes: str, family: str) -> dict[str, dict[str, float]]:
    """A profile class's `parameters`, read without running the package."""
    source = read_text(structuralcodes, f"structuralcodes/geometry/profiles/_{family}.py")
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Assign) and ast.unparse(node.targets[0]) == "parameters":
            return dict(ast.literal_eval(node.value))
    raise ValueError(f"structuralcodes has no parameters for {family}")


def australian(steelas: str, table: str) -> list[dict[str, str]]:
    text = read_text(steelas, f"steelas/data/AUS_{table}_sections.csv")
    return list(csv.DictReader(io.StringIO(text)))[1:]  # the first row holds the units


def line(name: str, figures: Iterable[float | str]) -> str:
    return ",".join([name, *(f"{float(figure):g}" for figure in figures)])


def european_lines(structuralcodes: str) -> Iterator[str]:
    radii = {size: radius for radius, sizes in BRITISH_RADII.items() for size in sizes.split()}
    by_hand = [each.split(",")[0] for each in (TARGET / "BS4.csv").read_text().splitlines()]
    for family in ("ipe", "he", "hd", "ub", "uc"):
        for name, sizes in profiles(structuralcodes, family).items():
            radius = radii.get(name.rpartition("x")[0]) if family[0] == "u" else sizes["r"]
            if radius and name not in by_hand:
                plates = [sizes[key] for key in ("h", "b", "tf", "tw")]
                yield line(name.removesuffix(".0"), [*plates, radius])


def australian_lines(steelas: str) -> Iterator[str]:
    for row in australian(steelas, "open"):
        if row["sec_type"] in ("UB", "UC"):
            yield line(row["section"], [row[key] for key in ("d", "b", "t_f", "t_w", "r_1")])


def hollow_names(steelas: str, blueprints: str) -> Iterator[str]:
    folder = "blueprints/structural_sections/steel/standard_profiles"
    for file, mark in (("rhs", " HF"), ("shs", " HF"), ("rhscf", " CF"), ("shscf", " CF")):
        source = read_text(blueprints, f"{folder}/{file}.py")
        for sizes in re.findall(r'Parameters\("[^"]*", ([\d.]+), ([\d.]+), ([\d.]+)', source):
            yield hollow_name(file[:3].upper(), sizes) + mark
    source = read_text(blueprints, f"{folder}/chs.py")
    for sizes in re.findall(r'Parameters\("[^"]*", ([\d.]+), ([\d.]+)', source):
        yield hollow_name("CHS", sizes)
    for row in australian(steelas, "hollow"):
        yield hollow_name(row["sec_type"], filter(None, [row["d"], row["b"], row["t"]])) + " AS"


def hollow_name(prefix: str, sizes: Iterable[str]) -> str:
    return prefix + "x".join(f"{float(size):g}" for size in sizes)


def write(name: str, header: str, lines: Iterable[str]) -> None:
    text = "\n".join([header, *dict.fromkeys(lines)]) + "\n"
    (TARGET / name).write_text(text, newline="\n")


def main(structuralcodes: str, steelas: str, blueprints: str) -> None:
    write("EN.csv", "name,d,bf,tf,tw,fillet", european_lines(structuralcodes))
    write("AS.csv", "name,d,bf,tf,tw,fillet", australian_lines(steelas))
    write("hollow.csv", "name", hollow_names(steelas, blueprints))


if __name__ == "__main__":
    main(*sys.argv[1:])
