format: 1
title: Krefeld's fit to tests of braced cantilevers
source:
  document: >-
    Gunderson, Cetiner and Olson, "Buckling Stress Formulas for Overhead Sign Bridge Supports"
  short: Gunderson 1971
  year: 1971
  status: theory
  evidence: primary
extends: common/sign-post-buckling
note: >-
  Fitted to cantilevers with a load at the tip and a brace on the tension flange there. It stands
  for the test points, case 9 of the paper's Table 1, which the paper gives only in its figures.

remove: [taper_ignored]

steps:
  taper:
    title: Taper
    when: tapered
    clause: Eq. 15
    use: gunderson-1971/taper
    pass: [d, bf, d_tip, bf_tip, tf, tw]
  R:
    title: Reduction for taper
    clause: Eq. 17
    cases:
      - {when: tapered, expr: taper.R}
      - otherwise: 1
  F_critical:
    title: Critical buckling stress
    symbol: F_{cr}
    unit: psi
    clause: Eq. 14
    expr: R * (110e6[psi] / z - 7000[psi])
  FS:
    title: Factor of safety (none, for a theory)
    symbol: \mathrm{FS}
    clause: Table 1
    expr: 1

limits:
  braced_tip:
    title: A braced tip
    require: tip == 'braced'
    otherwise: out-of-scope
    clause: Eqs. 13, 14
    message: The tests had a braced tip. Use gunderson-1971/timoshenko for a free one.
  tested_range:
    title: Ld/bt within the tested range
    require: 1000 < z < 5000
    otherwise: out-of-scope
    clause: Eq. 14
    message: The fit holds only for Ld/bt between 1000 and 5000.

examples: krefeld.examples.yaml
