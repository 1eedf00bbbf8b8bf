format: 1
title: Krefeld's fit to tests of braced cantilevers, short form
source:
  document: >-
    Gunderson, Cetiner and Olson, "Buckling Stress Formulas for Overhead Sign Bridge Supports"
  short: Gunderson 1971
  year: 1971
  status: theory
  evidence: primary
extends: gunderson-1971/krefeld
note: The simpler of Krefeld's two fits, for the upper part of the tested range.

replace:
  F_critical:
    title: Critical buckling stress
    symbol: F_{cr}
    unit: psi
    clause: Eq. 13
    expr: R * 80e6[psi] / z
  tested_range:
    title: Ld/bt within the tested range
    require: 2500 < z < 5000
    otherwise: out-of-scope
    clause: Eq. 13
    message: >-
      The short form holds only for Ld/bt between 2500 and 5000. gunderson-1971/krefeld goes down to
      1000.

examples:
  - name: a tapered post
    origin: computed
    given: {d: 10 in, bf: 5 in, tf: 0.4 in, tw: 0.25 in, L: 600 in, tip: braced, d_tip: 8 in, bf_tip: 3 in}
    expect: {status: computed, R: 0.70278898, F_buckling: 18741.04 psi, moment_capacity_x: 406440.67 lbf*in}
    broken: []
  - name: a free tip
    origin: computed
    given: {d: 10 in, bf: 5 in, tf: 0.4 in, tw: 0.25 in, L: 600 in, tip: free}
    expect: {status: out-of-scope}
    broken: [braced_tip]
  - name: Ld/bt exactly 2500
    origin: computed
    given: {d: 10 in, bf: 5 in, tf: 0.4 in, tw: 0.25 in, L: 500 in, tip: braced}
    expect: {status: out-of-scope}
    broken: [tested_range]
  - name: Ld/bt just over 2500
    origin: computed
    given: {d: 10 in, bf: 5 in, tf: 0.4 in, tw: 0.25 in, L: 500.1 in, tip: braced}
    expect: {status: computed, R: 1, F_buckling: 31993.601 psi}
  - name: Ld/bt just under 5000
    origin: computed
    given: {d: 10 in, bf: 5 in, tf: 0.4 in, tw: 0.25 in, L: 999.9 in, tip: braced}
    expect: {status: computed, F_buckling: 16001.6 psi}
  - name: Ld/bt exactly 5000
    origin: computed
    given: {d: 10 in, bf: 5 in, tf: 0.4 in, tw: 0.25 in, L: 1000 in, tip: braced}
    expect: {status: out-of-scope}
    broken: [tested_range]
