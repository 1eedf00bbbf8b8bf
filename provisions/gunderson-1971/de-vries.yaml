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

examples: de-vries.examples.yaml
