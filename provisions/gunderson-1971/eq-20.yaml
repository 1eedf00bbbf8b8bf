format: 1
title: Proposed buckling stress, from the flanges alone
source:
  document: >-
    Gunderson, Cetiner and Olson, "Buckling Stress Formulas for Overhead Sign Bridge Supports"
  short: Gunderson 1971
  year: 1971
  status: proposal
  evidence: primary
extends: gunderson-1971/eq-18
note: >-
  Eq. 18 with the section properties of Eq. 19, which leave out the web. Ky and FS still come from
  the whole section. It is a research proposal, for comparison. Pinned at FS=1 it is case 7 of the
  paper's Table 1.

remove: [C]

steps:
  x_flanges:
    title: Load-height term, from the flanges alone
    symbol: x_f
    clause: Eqs. 19, 20
    expr: (d / tf)^2 * sqrt(E / G) / (4 * z)
  y:
    title: Divisor for the height of the load
    clause: Eq. 20
    expr: 1 - x_flanges

replace:
  F_critical:
    title: Critical buckling stress
    symbol: F_{cr}
    unit: psi
    clause: Eq. 20
    expr: 4 * R / 3 * (Kx / Ky)^2 * sqrt(E * G) / (z * y)
  bracket_positive:
    title: The divisor is positive
    require: x_flanges < 1
    otherwise: out-of-scope
    clause: Eqs. 20, 21
    message: >-
      The post is too short for this formula: its divisor y is zero or negative. Use
      aisc-360-22/sign-post.
  bracket_small:
    title: The divisor is well clear of zero
    require: y >= 0.5
    otherwise: caution
    clause: Eqs. 20, 21
    message: >-
      The divisor y is below 0.5. The formula grows without bound as it nears zero, so do not rely
      on this buckling stress.

examples:
  - name: a braced, tapered post
    origin: computed
    given: {d: 13.7 in, bf: 5 in, tf: 0.335 in, tw: 0.23 in, L: 240 in, tip: braced, Fb_basic: 22000 psi, Mx: 300000 lbf*in, d_tip: 10 in, bf_tip: 3 in}
    expect: {status: pass, utilization: 0.49067525, Ky: 1.0818286, R: 0.71362885, FS: 2.1508401, F_critical: 46909.145 psi, Fb: 21809.685 psi}
    broken: [brace_credit]
  - name: divisor exactly 0.5
    origin: computed
    given: {d: 12 in, bf: 5 in, tf: 0.4 in, tw: 0.25 in, L: 121.135927963 in, tip: free, Fb_basic: 22000 psi}
    expect: {status: computed, F_critical: 68148.148 psi}
    broken: []
  - name: divisor just under 0.5
    origin: computed
    given: {d: 12 in, bf: 5 in, tf: 0.4 in, tw: 0.25 in, L: 121.12 in, tip: free, Fb_basic: 22000 psi}
    expect: {status: computed, F_critical: 68166.074 psi}
    broken: [bracket_small]
  - name: divisor just over zero
    origin: computed
    given: {d: 12 in, bf: 5 in, tf: 0.4 in, tw: 0.25 in, L: 60.59 in, tip: free, Fb_basic: 22000 psi}
    expect: {status: computed, F_critical: 1.8731127e8 psi, Fb: 22000 psi}
    broken: [bracket_small]
  - name: divisor exactly zero
    origin: computed
    given: {d: 12 in, bf: 5 in, tf: 0.4 in, tw: 0.25 in, L: 60.5679639815 in, tip: free, Fb_basic: 22000 psi}
    expect: {status: out-of-scope}
    broken: [bracket_positive, bracket_small]
