format: 1
title: De Vries's lateral buckling of a beam in pure bending
source:
  document: >-
    Gunderson, Cetiner and Olson, "Buckling Stress Formulas for Overhead Sign Bridge Supports"
  short: Gunderson 1971
  year: 1971
  status: theory
  evidence: primary
extends: common/sign-post-buckling
note: The short form of Eq. 1, for a simple beam with Ix several times Iy.

steps:
  F_critical:
    title: Critical buckling stress
    symbol: F_{cr}
    unit: psi
    clause: Eq. 2
    expr: 18.83e6[psi] / z
    note: The constant follows from Eq. 1 with E = 29e6 psi; the paper's own formulas use 30e6.
  FS:
    title: Factor of safety (none, for a theory)
    symbol: \mathrm{FS}
    clause: Table 1
    expr: 1

examples:
  - name: loads get no verdict
    origin: computed
    given: {d: 13.7 in, bf: 5 in, tf: 0.335 in, tw: 0.23 in, L: 240 in, tip: braced, Mx: 300000 lbf*in, P: 1000000 lbf}
    expect: {status: computed, z: 1962.9851, F_buckling: 9592.5335 psi, moment_capacity_x: 268912.53 lbf*in}
    broken: []
  - name: a taper is ignored
    origin: computed
    given: {d: 13.7 in, bf: 5 in, tf: 0.335 in, tw: 0.23 in, L: 240 in, tip: braced, bf_tip: 4 in}
    expect: {status: computed, F_buckling: 9592.5335 psi}
    broken: [taper_ignored]
