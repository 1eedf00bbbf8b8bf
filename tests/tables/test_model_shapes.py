"""I shapes and pipes that a model's workbook describes on its other sheets."""

import openpyxl
import pytest

from shapes import FOLDER, check_shape

LOADED = {"L": "4 m", "Fy": "355 MPa", "P": "300 kN", "My": "10 kN*m"}
PLATES = {"d": "300 mm", "bf": "150 mm", "tf": "10 mm", "tw": "7 mm", "fillet": "15 mm"}
PIPE = {"D": "168 mm", "t": "8 mm", "wall": "actual"}
STEEL = "AS3679.1-300(11mm<=t<=17mm)"


def save(path, tables):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for number, (title, rows) in enumerate(tables.items()):
        sheet = book.create_sheet(f"Sheet{number}")
        for row in [[f"TABLE:  {title}"], *rows]:
            sheet.append(row)
    book.save(path)
    return path


def sap(path, shape, *sizes):
    headings = ["t3", "t2", "tf", "tw", "t2b", "tfb", "FilletRadius"]
    tables = {
        "Element Forces - Frames": [
            ["Frame", "Station", "OutputCase", "P", "M2"],
            ["Text", "m", "Text", "KN", "KN-m"],
            *([11, station, "ULS1", -300, 10] for station in (0, 4)),
        ],
        "Frame Section Assignments": [["Frame", "AnalSect", "MatProp"], [], [11, "S1", "Default"]],
        "Frame Section Properties 01 - General": [
            ["SectionName", "Material", "Shape", *headings],
            ["Text"] * 3 + ["mm"] * 7,
            ["S1", STEEL, shape, *sizes],
        ],
        "Steel Data": [["Material", "Fy"], ["Text", "MPa"], [STEEL, 355]],
    }
    return save(path, tables)


def etabs(path, shape, name, sizes):
    tables = {
        "Element Forces - Columns": [
            ["Story", "Unique Name", "Output Case", "Station", "P", "M2"],
            ["", "", "", "m", "kN", "kN-m"],
            *(["Story1", 11, "ULS1", station, -300, 10] for station in (0, 4)),
        ],
        "Frame Assignments": [
            *(["UniqueName", "Length", "Analysis Section"], ["", "m", ""], [11, 4, name])
        ],
        f"Frame Section Property Definitions - Steel {shape}": [
            ["Name", "Material", *sizes],
            ["", ""] + ["mm"] * len(sizes),
            [name, STEEL, *sizes.values()],
        ],
        "Steel Data": [["Material", "Fy"], ["", "MPa"], [STEEL, 355]],
    }
    return save(path, tables)


ETABS_I = {"Total Depth": 300, "Top Flange Width": 150, "Top Flange Thickness": 10}
ETABS_I |= {"Web Thickness": 7, "Bottom Flange Width": 150, "Bottom Flange Thickness": 10}
ETABS_I |= {"Fillet Radius": 15}
ETABS_PIPE = {"Outside Diameter": 168, "Wall Thickness": 8}


@pytest.fixture
def run(batch, tmp_path):
    def run_model(kind, program, *described):
        path = program(tmp_path / "model.xlsx", *described)
        return batch(FOLDER / "elastic" / f"{kind}.yaml", "loads=service", "L=4m", "--table", path)

    return run_model


@pytest.mark.parametrize(
    ("kind", "model", "sizes"),
    [
        ("i-shape", (sap, "I/Wide Flange", 300, 150, 10, 7, 150, 10, 15), PLATES),
        ("round-tube", (sap, "Pipe", 168, None, None, 8), PIPE),
        ("i-shape", (etabs, "I/Wide Flange", "Beam1", ETABS_I), PLATES),
        ("i-shape", (etabs, "I/Wide Flange", "S12X35", ETABS_I), {"section": "S12x35"}),
        ("round-tube", (etabs, "Pipe", "Brace1", ETABS_PIPE), PIPE),
    ],
)
def test_the_sizes_come_from_the_model(run, kind, model, sizes):
    expected = check_shape(kind, **LOADED, **sizes).utilization
    assert run(kind, *model).column("utilization") == pytest.approx([expected])


@pytest.mark.parametrize(
    ("model", "said"),
    [
        ((sap, "I/Wide Flange", 300, 150, 10, 7, 100, 10, 0), "'t2b'"),
        ((sap, "I/Wide Flange", 300, 150, 10, 7, 150, 8, 0), "'tfb'"),
        ((sap, "Channel", 300, 150, 10, 7, 150, 10, 0), "'S1'"),
        ((etabs, "I/Wide Flange", "B", ETABS_I | {"Bottom Flange Width": 100}), "Bottom Flange"),
    ],
)
def test_unequal_flanges_and_other_shapes_are_refused(run, model, said):
    ran = run("i-shape", *model)
    assert ran.column("status") == ["invalid"]
    assert said in ran.column("message")[0]
