format: 1
title: Sign post under the AISC 1963 lateral buckling formula
source:
  document: >-
    AISC Specification (1963; Manual, sixth edition), as compared by Gunderson, Cetiner and Olson
    (1971), with their equation numbers
  short: AISC 1963 in Gunderson
  year: 1963
  status: historic
  evidence: secondary
extends: common/sign-post-interaction
note: >-
  Case 3 of the paper's Table 1. Only the Ld/bt formula is AISC's. It is put into the same AASHO
  interaction check as the other cases, so this is not a whole check to the AISC Specification.

steps:
  F_critical:
    title: Allowable stress for lateral buckling
    symbol: F_{cr}
    unit: psi
    clause: Table 1, case 3
    expr: 12e6[psi] / z
    note: AISC's Formula 5, which the paper cites and plots but does not print.
  FS:
    title: Further factor of safety (the formula has its own)
    symbol: \mathrm{FS}
    clause: Table 1, case 3
    expr: 1

examples:
  - name: buckling governs
    origin: computed
    given: {d: 13.7 in, bf: 5 in, tf: 0.335 in, tw: 0.23 in, L: 240 in, tip: braced, Fb_basic: 22000 psi, Mx: 300000 lbf*in}
    expect: {status: fail, utilization: 1.7505693, F_critical: 6113.1387 psi, Fb: 6113.1387 psi, moment_capacity_x: 171372.83 lbf*in}
  - name: every load at once
    origin: computed
    given: {d: 13.7 in, bf: 5 in, tf: 0.335 in, tw: 0.23 in, L: 240 in, tip: braced, Fb_basic: 22000 psi, Fa_column: 9000 psi, Fv_basic: 13000 psi, P: 4000 lbf, Mx: -90000 lbf*in, My: -6000 lbf*in, Vx: 5000 lbf, Vy: 9000 lbf}
    expect: {status: pass, utilization: 0.77063597, Fb: 6113.1387 psi}
