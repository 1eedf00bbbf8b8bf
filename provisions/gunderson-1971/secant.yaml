format: 1
title: Secant formula for an eccentrically loaded column
source:
  document: >-
    Gunderson, Cetiner and Olson, "Buckling Stress Formulas for Overhead Sign Bridge Supports"
  short: Gunderson 1971
  year: 1971
  status: theory
  evidence: primary
basis: none
note: The peak elastic stress in a pin-ended column with the same eccentricity at both ends.
not_checked:
  - yielding (compare f_max with the yield stress)
  - buckling about the other axis, and torsional or local buckling

inputs:
  P: {title: Compressive force, unit: lbf, min: 0}
  A: {title: Area, unit: in^2, above: 0}
  e: {title: Eccentricity of the force, unit: in}
  c: {title: Neutral axis to the extreme fibre, unit: in, above: 0}
  r: {title: Radius of gyration in the plane of bending, unit: in, above: 0}
  L: {title: Length between pins, unit: in, above: 0}

steps:
  E:
    title: Modulus of elasticity
    unit: psi
    clause: Text before Eq. 21
    expr: 30e6[psi]
  fa:
    title: Mean axial stress
    symbol: f_a
    unit: psi
    clause: Statics
    expr: P / A
  F_euler:
    title: Euler stress
    symbol: F_e
    unit: psi
    clause: Eq. 3
    expr: pi^2 * E / (L / r)^2
    note: The paper names Euler's equation; its Eq. 3 was not legible in the copy at hand.
  f_max:
    title: Peak stress
    symbol: f_{\mathrm{max}}
    unit: psi
    clause: Eq. 4
    expr: fa * (1 + e * c / r^2 / cos(L / (2 * r) * sqrt(fa / E)))
    note: The paper calls this f_cr, but it is the stress under P and not a buckling stress.

limits:
  eccentricity_size:
    title: The eccentricity is a magnitude
    require: e >= 0
    otherwise: invalid
    clause: Eq. 4
    message: Give the magnitude of e, and measure c to the extreme fibre on the side of the force.
  below_euler:
    title: Below the Euler stress
    require: fa < F_euler
    otherwise: out-of-scope
    clause: Eqs. 3, 4
    message: The column buckles under this force, so the secant formula gives no stress.

examples: secant.examples.yaml
