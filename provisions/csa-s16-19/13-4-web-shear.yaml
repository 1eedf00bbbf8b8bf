format: 1
title: Shear in an unstiffened web, or in a tube's two walls
source:
  document: CSA S16:19, Design of steel structures
  short: CSA S16:19
  year: 2019
  status: current
  evidence: secondary
note: The label `axis` is the direction of the shear.
abstract: yes
basis: none

inputs:
  V: {title: Shear, symbol: "V_{f<axis>}", unit: kN}
  bending_ratio: {title: Moment over the section's resistance, symbol: M_f/M_r, min: 0}
  h: {title: Depth over thickness, symbol: h/w}
  Aw: {title: Shear area, symbol: A_w, unit: mm^2}
  Fy: {title: Yield stress, symbol: F_y, unit: MPa, above: 0}
  phi: {title: Resistance factor, symbol: \phi, above: 0}

steps:
  Fs:
    title: Ultimate shear stress
    symbol: F_s
    unit: MPa
    clause: 13.4.1.1
    empirical: {Fy: MPa}
    cases:
      - {when: h <= 1014 / sqrt(Fy), expr: 0.66 * Fy}
      - {when: 1014 / sqrt(Fy) < h <= 1435 / sqrt(Fy), expr: 670 * sqrt(Fy) / h}
      - {when: h > 1435 / sqrt(Fy), expr: 961200 / h^2}
  Vr: {title: Factored shear resistance, symbol: V_r, unit: kN, clause: 13.4.1.1, expr: phi * Aw * Fs}
  with_moment:
    title: Shear resistance beside the moment
    symbol: V_{rM}
    unit: kN
    clause: "14.6"
    when: V != 0
    cases:
      - when: bending_ratio > 0.75 and Fs > 0.60 * Fy
        expr: max(Vr * (2.2 - 1.6 * bending_ratio), 0.60 * phi * Aw * Fy)
        evidence: unconfirmed
      - otherwise: Vr

checks:
  shear: {title: Shear along <axis>, when: V != 0, demand: abs(V), capacity: with_moment, clause: 13.4.1.1}
