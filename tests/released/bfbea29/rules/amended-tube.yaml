# yaml-language-server: $schema=clausewise.schema.json
# Edit the formulas under `replace`, then the examples. base.NAME is the parent's formula.
format: 1
title: What this amendment changes
source: {document: Your document, status: amendment, evidence: primary}
extends: aisc-360-22/rect-tube

replace:
  axial_capacity:
    clause: Your clause
    title: Available compressive strength
    symbol: P_c
    unit: kip
    expr: method.phi * Pn

# The parent's answers. Work out yours by hand; never copy them from a run.
examples:
  - name: 12x10x3/8 column
    origin: computed
    given:
      d: 12 in
      b: 10 in
      t: 3/8 in
      Fy: 50 ksi
      L: 16 ft
      loads: factored
    expect:
      axial_capacity: 556 kip
    tolerance: 0.01
