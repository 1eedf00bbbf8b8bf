format: 1
title: Single angle under concentric axial load and shear, by allowable stress
source:
  document: AISC Specification for Structural Steel Buildings, Allowable Stress Design
  short: AISC 1989
  year: 1989
  status: historic
  evidence: secondary
note: >-
  Bending, and a strut that is connected by one leg, belong to the separate specification for single
  angles, which was not at hand. The larger effective length serves for every axis, and twist counts at
  every b/t. There is no one-third increase for wind or earthquake.
extends: ./shape
member: single-angle

steps:
  # Chapter E, compression
  G: {title: Shear modulus, symbol: G, unit: ksi, clause: E3, expr: "11200[ksi]"}
  Lc: {title: Effective length, symbol: L_c, unit: in, clause: E2, expr: "max(Kx * Lx, Ky * Ly)"}
  slenderness: {title: "Slenderness about z, KL/r", symbol: \lambda, clause: E2, expr: Lc / rz}
  twist: {title: Flexural-torsional buckling, clause: E3, use: ./e3-unsymmetric, pass: [Lc, Lz, A, rw, rz, wo, zo, J, Cw, E, G]}
  Fe: {title: Elastic buckling stress, symbol: F_e, unit: ksi, clause: E3, expr: twist.Fe}
  column_slenderness: {title: Slenderness for the column curve, symbol: \lambda_e, clause: E3, expr: pi * sqrt(E / Fe)}
  long_leg: {title: The long leg in compression, clause: Appendix B5.2, use: ./b5-unstiffened, pass: [Fy], with: {element: leg, ratio: b / t}}
  Q: {title: Reduction for slender elements, symbol: Q, clause: Appendix B5.2, expr: long_leg.Qs}
  frame_x: {title: Sway about x, clause: C2.2, use: ./c2-sway, labels: {axis: x}, pass: [P], with: {K: Kx, sway: sway_x}}
  frame_y: {title: Sway about y, clause: C2.2, use: ./c2-sway, labels: {axis: y}, pass: [P], with: {K: Ky, sway: sway_y}}

  # Chapter F, shear
  shear_capacity_y: {title: Allowable shear on the long leg, symbol: "V_{ay}", unit: kip, clause: F4, expr: Fv * b * t / 1.5}
  shear_capacity_x: {title: Allowable shear on the short leg, symbol: "V_{ax}", unit: kip, clause: F4, expr: Fv * d * t / 1.5}

replace:
  r_least: {unit: in, follows_from: geometry, expr: rz}
  axial_capacity: {unit: kip, clause: E2, when: strut == 'concentric', expr: Fa * A}

limits:
  unbent:
    title: There is no moment
    require: Mx_max == 0 and My_max == 0
    otherwise: out-of-scope
    clause: F1
    message: Bending of a single angle has a specification of its own in 1989, which is not covered. Use a later edition.
  concentric:
    title: A strut is loaded through its centroid
    when: P >= 0
    require: strut == 'concentric'
    otherwise: out-of-scope
    clause: E3
    message: An angle connected by one leg has a specification of its own in 1989, which is not covered. Use a later edition.

checks:
  compression: {title: Compression, when: P >= 0, demand: P, capacity: axial_capacity, clause: E2}
  tension: {title: Tension, when: P < 0, demand: abs(P), capacity: tension_capacity, clause: D1}

examples: single-angle.examples.yaml
