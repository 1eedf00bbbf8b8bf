format: 1
title: Flexural and shear strength of a rectangular tube, for one axis
source:
  document: ANSI/AISC 360-22, Specification for Structural Steel Buildings
  short: AISC 360-22
  year: 2022
  status: current
  evidence: primary
abstract: yes
retired: Use aisc-360-22/f7-tube-flexure and aisc-360-10/g5-tube-shear.
extends: aisc-360-16/tube-axis

replace:
  M_noncompact:
    title: Strength with a noncompact flange
    symbol: M_{nc}
    unit: kip*ft
    clause: F7-2
    expr: Mp - (Mp - Fy * S) * (flange_ratio - 1.12 * s) / (1.40 * s - 1.12 * s)
  M_web:
    title: Strength for web local buckling
    symbol: M_{nw}
    unit: kip*ft
    cases:
      - when: web_ratio <= 2.42 * s
        expr: Mp
        clause: F7.3
      - when: web_ratio > 2.42 * s
        expr: Mp - (Mp - Fy * S) * (web_ratio - 2.42 * s) / (5.70 * s - 2.42 * s)
        clause: F7-6

renumber: {Lp: F7-10, Lr: F7-11, M_lateral: [F7.4, F7-8, F7-9]}
