format: 1
title: Proposed buckling stress, with the moduli of steel
source:
  document: >-
    Gunderson, Cetiner and Olson, "Buckling Stress Formulas for Overhead Sign Bridge Supports"
  short: Gunderson 1971
  year: 1971
  status: proposal
  evidence: primary
extends: gunderson-1971/eq-20
note: >-
  Eq. 20 with E and G put in and its constants rounded. It is a research proposal, for comparison.

renumber: {y: Eq. 21}

replace:
  x_flanges:
    title: Load-height term, from the flanges alone
    symbol: x_f
    clause: Eq. 21
    expr: 0.4 * (d / tf)^2 / z
  F_critical:
    title: Critical buckling stress
    symbol: F_{cr}
    unit: psi
    clause: Eq. 21
    expr: 24.8e6[psi] * R * (Kx / Ky)^2 / (z * y)

examples: eq-21.examples.yaml
