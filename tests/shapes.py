"""A small elastic rule for each kind of shape, to test the kinds and the catalogs by themselves."""

import atexit
import shutil
import tempfile
from pathlib import Path

from clausewise.host.engine import Engine, installed_registry

KINDS = ("i-shape", "channel", "tee", "double-angle", "single-angle", "round-tube")
MEMBER = {"Fy": "50 ksi", "L": "10 ft", "loads": "service"}

_RULE = """\
format: 1
title: First yield, and a third of it where Mx is negative
source: {document: Test document, status: current, evidence: primary}
member: KIND
basis: service
checks:
  stress: {demand: abs(P) / A + Mx_max / moment_modulus + My_max / Sy, capacity: Fy}
  shear: {demand: (abs(Vx) + abs(Vy)) / A, capacity: Fy}
steps:
  moment_modulus: {expr: "if(min(Mx, Mx2) < 0, Sx / 3, Sx)"}
"""
_PROPERTIES = {
    "i-shape": "Zx Zy J Cw",
    "channel": "Zx Zy J Cw ro H",
    "tee": "Zx Zy J ro H",
    "double-angle": "Zx Zy J ro H rz",
    "single-angle": "J Cw beta_w",
    "round-tube": "",
}


def _write_rules():
    folder = Path(tempfile.mkdtemp())
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    (folder / "elastic").mkdir()
    for kind, names in _PROPERTIES.items():
        text = _RULE.replace("KIND", kind)
        text += "".join(f"  uses_{name}: {{expr: {name}}}\n" for name in names.split())
        if kind == "round-tube":
            text += "  t_design: {expr: t}\n"
        (folder / "elastic" / f"{kind}.yaml").write_text(text, "utf-8")
    return folder


FOLDER = _write_rules()
ELASTIC = Engine(installed_registry(), [FOLDER])


def check_shape(kind, **case):
    return ELASTIC.check(f"elastic/{kind}", MEMBER | case)
