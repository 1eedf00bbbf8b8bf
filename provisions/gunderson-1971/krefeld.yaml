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
    with: {d: d, bf: bf, d_tip: d_tip, bf_tip: bf_tip, tf: tf, tw: tw}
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

examples:
  - name: a tapered post
    origin: computed
    given: {d: 10 in, bf: 5 in, tf: 0.4 in, tw: 0.25 in, L: 600 in, tip: braced, d_tip: 8 in, bf_tip: 3 in}
    expect: {status: computed, R: 0.70278898, F_buckling: 20849.406 psi, moment_capacity_x: 452165.25 lbf*in}
    broken: []
  - name: a free tip
    origin: computed
    given: {d: 10 in, bf: 5 in, tf: 0.4 in, tw: 0.25 in, L: 600 in, tip: free}
    expect: {status: out-of-scope}
    broken: [braced_tip]
  - name: Ld/bt exactly 1000
    origin: computed
    given: {d: 10 in, bf: 5 in, tf: 0.4 in, tw: 0.25 in, L: 200 in, tip: braced}
    expect: {status: out-of-scope}
    broken: [tested_range]
  - name: Ld/bt just over 1000
    origin: computed
    given: {d: 10 in, bf: 5 in, tf: 0.4 in, tw: 0.25 in, L: 200.1 in, tip: braced}
    expect: {status: computed, R: 1, F_buckling: 102945.03 psi}
  - name: Ld/bt just under 5000
    origin: computed
    given: {d: 10 in, bf: 5 in, tf: 0.4 in, tw: 0.25 in, L: 999.9 in, tip: braced}
    expect: {status: computed, F_buckling: 15002.2 psi}
  - name: Ld/bt exactly 5000
    origin: computed
    given: {d: 10 in, bf: 5 in, tf: 0.4 in, tw: 0.25 in, L: 1000 in, tip: braced}
    expect: {status: out-of-scope}
    broken: [tested_range]
