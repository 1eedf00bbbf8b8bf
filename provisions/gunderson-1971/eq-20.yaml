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

examples: eq-20.examples.yaml
