format: 1
title: Flexural strength of a compact I shape or channel about its major axis
source:
  document: ANSI/AISC 360-10, Specification for Structural Steel Buildings
  short: AISC 360-10
  year: 2010
  status: historic
  evidence: secondary
abstract: yes
basis: none

inputs:
  Lb: {title: Unbraced length, symbol: L_b, unit: in, min: 0}
  Cb: {title: Moment gradient factor, symbol: C_b, above: 0}
  c: {title: "Factor on J, which is 1 for an I shape (F2-8a)", above: 0}
  ho: {title: Distance between the flanges' centroids, symbol: h_o, unit: in, above: 0}
  Iy: {title: Moment of inertia about y, symbol: I_y, unit: in^4, above: 0}
  ry: {title: Radius of gyration about y, symbol: r_y, unit: in, above: 0}
  Sx: {title: Elastic modulus about x, symbol: S_x, unit: in^3, above: 0}
  Zx: {title: Plastic modulus about x, symbol: Z_x, unit: in^3, above: 0}
  J: {title: Torsional constant, unit: in^4, above: 0}
  Cw: {title: Warping constant, symbol: C_w, unit: in^6, min: 0}
  E: {title: Modulus of elasticity, unit: ksi, above: 0}
  Fy: {title: Yield stress, symbol: F_y, unit: ksi, above: 0}

steps:
  # F2.1, yielding
  Mp: {title: Plastic moment, symbol: M_p, unit: kip*ft, clause: F2-1, expr: Fy * Zx}

  # F2.2, lateral-torsional buckling
  rts: {title: Effective radius of gyration, symbol: "r_{ts}", unit: in, clause: F2-7, expr: sqrt(sqrt(Iy * Cw) / Sx)}
  Lp:
    title: Longest unbraced length for the plastic moment
    symbol: L_p
    unit: in
    clause: F2-5
    expr: 1.76 * ry * sqrt(E / Fy)
  Lr:
    title: Longest unbraced length for inelastic buckling
    symbol: L_r
    unit: in
    clause: F2-6
    expr: >-
      1.95 * rts * E / (0.7 * Fy)
      * sqrt(J * c / (Sx * ho) + sqrt((J * c / (Sx * ho))^2 + 6.76 * (0.7 * Fy / E)^2))
  Fcr:
    title: Elastic lateral-torsional buckling stress
    symbol: F_{cr}
    unit: ksi
    clause: F2-4
    when: Lb > max(Lp, Lr)
    expr: Cb * pi^2 * E / (Lb / rts)^2 * sqrt(1 + 0.078 * J * c / (Sx * ho) * (Lb / rts)^2)
  M_lateral:
    title: Strength for lateral-torsional buckling
    symbol: M_{nb}
    unit: kip*ft
    jump: {at: Lb <= Lp, reason: "Where a section's Lr is below its Lp, there is no line between them."}
    cases:
      - {when: Lb <= Lp, expr: Mp, clause: F2.2}
      - when: Lp < Lb <= Lr
        expr: min(Cb * (Mp - (Mp - 0.7 * Fy * Sx) * (Lb - Lp) / (Lr - Lp)), Mp)
        clause: F2-2
      - {when: "Lb > max(Lp, Lr)", expr: "min(Fcr * Sx, Mp)", clause: F2-3}

  Mn: {title: Least of the limit states, symbol: M_n, unit: kip*ft, clause: F2, expr: M_lateral}
