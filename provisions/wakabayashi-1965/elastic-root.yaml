format: 1
title: Elastic torsional-flexural buckling stress
source:
  document: >-
    Wakabayashi and Nonaka, "On the Buckling Strength of Angles in Transmission Towers", Bulletin of
    the Disaster Prevention Research Institute 15(2), No. 91
  short: Wakabayashi 1965
  year: 1965
  status: theory
  evidence: primary
abstract: yes
basis: none
note: >-
  Eq. 8 is the cubic that solves the equilibrium equations (Eq. 6) between pinned ends (Eq. 7):
  (σX − σ)(σY − σ)(σT − σ − σ·ey(βx − 2y0)/i²) − σ²(σX − σ)(y0 − ey)²/i² − σ²(σY − σ)ex²/i² = 0.
  Its roots may coincide, so no bracket is safe and it is solved in closed form. σX over the
  smallest positive root is the largest eigenvalue of a symmetric matrix with the diagonal 1, a2, a3
  and the couplings d1 and d2.

inputs:
  L: {title: Length, unit: cm, above: 0}
  A: {title: Area, unit: cm^2, above: 0}
  r_min: {title: Least radius of gyration, symbol: 'r_{\mathrm{min}}', unit: cm, above: 0}
  r_max: {title: Greatest radius of gyration, symbol: 'r_{\mathrm{max}}', unit: cm, above: 0}
  y0: {title: Centroid to shear centre, symbol: y_0, unit: cm}
  J: {title: Torsion constant, unit: cm^4, above: 0}
  Cw: {title: Warping constant, symbol: C_w, unit: cm^6, min: 0}
  beta_x: {title: Monosymmetry integral, symbol: \beta_x, unit: cm}
  ex: {title: Load's offset across the axis of symmetry, symbol: e_x, unit: cm}
  ey: {title: Load's offset toward the heel, symbol: e_y, unit: cm}
  E: {title: Modulus of elasticity, unit: kgf/cm^2, above: 0}
  G: {title: Shear modulus, unit: kgf/cm^2, above: 0}

steps:
  i:
    title: Polar radius of gyration about the shear centre
    unit: cm
    clause: Eq. 6
    expr: sqrt(r_min^2 + r_max^2 + y0^2)
  sigma_X:
    title: Euler stress, weak axis
    symbol: \sigma_X
    unit: kgf/cm^2
    clause: Eq. 9
    expr: pi^2 * E * (r_min / L)^2
  sigma_Y:
    title: Euler stress, strong axis
    symbol: \sigma_Y
    unit: kgf/cm^2
    clause: Eq. 9
    expr: pi^2 * E * (r_max / L)^2
    note: The paper writes σy both for this and for the yield stress.
  sigma_T:
    title: Torsional buckling stress
    symbol: \sigma_T
    unit: kgf/cm^2
    clause: Eq. 9
    expr: (G * J + pi^2 * E * Cw / L^2) / (A * i^2)
  a2:
    title: Diagonal term for strong-axis bending
    symbol: a_2
    clause: Eq. 8
    expr: sigma_X / sigma_Y
  a3:
    title: Diagonal term for twist
    symbol: a_3
    clause: Eq. 8
    expr: (1 + ey * (beta_x - 2 * y0) / i^2) * sigma_X / sigma_T
  d1:
    title: Coupling of twist with weak-axis bending
    symbol: d_1
    clause: Eq. 8
    expr: ex / i * sqrt(sigma_X / sigma_T)
  d2:
    title: Coupling of twist with strong-axis bending
    symbol: d_2
    clause: Eq. 8
    expr: (y0 - ey) / i * sigma_X / sqrt(sigma_Y * sigma_T)
  q:
    title: Mean of the eigenvalues
    clause: Eq. 8
    expr: (1 + a2 + a3) / 3
  p:
    title: Spread of the eigenvalues
    clause: Eq. 8
    expr: sqrt(((1 - q)^2 + (a2 - q)^2 + (a3 - q)^2 + 2 * d1^2 + 2 * d2^2) / 6)
  D:
    title: Determinant, with q taken off the diagonal
    clause: Eq. 8
    expr: (1 - q) * ((a2 - q) * (a3 - q) - d2^2) - (a2 - q) * d1^2
  r:
    title: Cosine of the cubic's angle
    clause: Eq. 8
    expr: if(p > 0, max(-1, min(D / (2 * p^3), 1)), 0)
    note: Held within ±1 against rounding. With p = 0 the three roots coincide and r drops out.
  sigma:
    title: Smallest positive root
    symbol: \sigma_{TF}
    unit: kgf/cm^2
    clause: Eqs. 6, 7, 8
    expr: sigma_X / (q + 2 * p * cos(acos(r) / 3))

errata:
  - clause: Eqs. 8, 9
    printed: σy, which elsewhere in the paper is the yield stress
    read: σY, the Euler stress about the axis of symmetry
    why: Eq. 9 defines it so, and Eq. 8 is an elastic result.
