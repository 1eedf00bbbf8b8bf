format: 1
title: Strength of a tubular pole for signs, signals and lighting
source:
  document: AASHTO LRFD Specifications for Structural Supports for Highway Signs, Luminaires, and Traffic Signals
  short: AASHTO LRFDLTS-1
  year: 2015
  status: current
  evidence: secondary
member: pole-section
basis: factored
method: {factored: LRFD}
examples: pole-section.examples.yaml
note: >-
  Section 5 with the interim revisions of 2017, from the notes of an engineer who read the pages.
  The revision of 2022 is not applied. Round tubes agree with another program; polygons rest on the
  notes alone. The moment is the resultant, whatever the orientation.
not_checked:
  - fatigue, which often governs overhead signs, signals and masts of 55 ft or more
  - deflection
  - net sections and handholes
  - welds, splices, the base plate and anchors
errata:
  - clause: "5.10"
    printed: An effective width with no bound on its slenderness term
    read: The term u is at most 1
    why: Otherwise the width falls at a low stress, as in most cantilevers, and can be negative.

steps:
  E:
    title: Modulus of elasticity
    unit: ksi
    clause: Section 5
    expr: 29000[ksi]
  phi:
    title: Resistance factor
    symbol: \phi
    clause: 5.5.3.2
    expr: 0.90
  phi_t:
    title: Resistance factor for torsion
    symbol: \phi_t
    clause: 5.5.3.2
    expr: 0.95

  w:
    title: Flat width of a side
    when: sides != 0
    unit: in
    clause: Eq. 5.7.2-1
    expr: tube.k * (D - 2 * t - 2 * min(bend_radius, 4 * t))
  x_round:
    title: Slenderness of a round wall of this size
    symbol: x_o
    clause: Table 5.7.2-1
    expr: D / t * Fy / E
  x:
    title: Slenderness of a flat
    when: sides != 0
    clause: Table 5.7.2-1
    expr: w / t * sqrt(Fy / E)
  flats:
    title: Limit and constants for this number of sides
    when: sides >= 8
    clause: Tables 5.7.2-1, 5.8.2-1
    table:
      by: sides
      columns:
        xr: {title: Largest slenderness of a noncompact flat, symbol: x_r}
        a1: {title: Noncompact constant, symbol: a_1}
        b1: {title: Noncompact slope, symbol: b_1}
        a2: {title: Slender constant, symbol: a_2}
        b2: {title: Slender slope, symbol: b_2}
      rows:
        8: [1.53, 1.50, 0.45, 1.14, 0.22]
        12: [1.41, 1.77, 0.69, 1.15, 0.25]
        16: [1.26, 2.59, 1.43, 1.12, 0.26]

  Z_round:
    title: Plastic modulus of a round tube of this size
    symbol: Z_o
    unit: in^3
    follows_from: geometry
    expr: (D^3 - tube.Di^3) / 6
  Z:
    title: Plastic modulus
    unit: in^3
    follows_from: geometry
    cases:
      - {when: sides == 0, expr: Z_round}
      - {when: sides != 0, expr: Z_round / cos(pi / sides), note: "Toward a corner, the least."}
  Mn_round:
    title: Nominal moment of a round tube of this size
    symbol: M_{no}
    unit: kip*in
    clause: Table 5.8.2-1
    jump: {up_to: 1.9%, reason: The table's formulas do not quite meet.}
    cases:
      - {when: x_round <= 0.07, expr: Fy * Z_round}
      - {when: 0.07 < x_round <= 0.31, expr: Fy * Z_round * (0.77 + 0.016 / x_round)}
      - {when: x_round > 0.31, expr: Fy * Z_round * 0.25 / x_round}
  Mn_own:
    title: Nominal moment for this shape
    symbol: M_{ns}
    unit: kip*in
    clause: Table 5.8.2-1
    jump: {up_to: 1.9%, reason: The table's formulas do not quite meet.}
    cases:
      - {when: sides == 0, expr: Mn_round}
      - {when: sides != 0 and x <= 1.12, expr: Fy * Z}
      - {when: sides != 0 and 1.12 < x <= flats.xr, expr: Fy * Z * (flats.a1 - flats.b1 * x)}
      - {when: sides != 0 and x > flats.xr, expr: Fy * Z * (flats.a2 - flats.b2 * x)}
  Mn:
    title: Nominal moment
    symbol: M_n
    unit: kip*in
    clause: 5.8.2
    cases:
      - {when: sides == 0, expr: Mn_own}
      - when: sides != 0
        expr: min(Mn_own, Mn_round)
        note: The round tube's value nearly always governs, so confirm this cap first in the text.
  moment_capacity:
    title: Factored bending strength
    symbol: M_r
    unit: kip*in
    clause: "5.8"
    expr: phi * Mn
  Fb:
    title: Bending strength as an elastic stress
    symbol: F_b
    unit: ksi
    follows_from: statics
    expr: moment_capacity / S
    note: It may exceed Fy.

  slenderness:
    title: Slenderness of the pole
    symbol: \lambda
    clause: "5.10"
    expr: K * L / r_mid
  Fe:
    title: Elastic buckling stress
    symbol: F_e
    unit: ksi
    clause: "5.10"
    expr: pi^2 * E / slenderness^2
  unreduced:
    title: Buckling stress with no local buckling
    when: sides != 0 and x > flats.xr
    clause: "5.10"
    use: ./column-curve
    pass: [slenderness, Fe, E, Fy]
    with: {Q: 1}
  u:
    title: Stockiness of a flat at that stress
    when: sides != 0 and x > flats.xr
    clause: "5.10"
    expr: min(sqrt(E / unreduced.Fcr) / (w / t), 1)
  be:
    title: Effective width of a flat
    symbol: b_e
    when: sides != 0 and x > flats.xr
    unit: in
    clause: "5.10"
    expr: w * min(1.92 * u * (1 - 0.34 * u), 1)
  Q:
    title: Reduction for local buckling
    clause: "5.10"
    jump: A flat just past its limit may already have lost some of its width.
    cases:
      - {when: sides == 0 and x_round <= 0.11, expr: 1}
      - {when: sides == 0 and x_round > 0.11, expr: "min(0.67 + 0.038 / x_round, 1)"}
      - {when: sides != 0 and x <= flats.xr, expr: 1}
      - {when: sides != 0 and x > flats.xr, expr: 1 - sides * (w - be) * t / tube.A}
  column:
    title: Buckling stress
    clause: "5.10"
    use: ./column-curve
    pass: [slenderness, Fe, E, Fy, Q]
  Fa:
    title: Strength in axial compression
    symbol: F_a
    unit: ksi
    clause: "5.10"
    expr: phi * column.Fcr
  axial_capacity:
    title: Factored compressive strength
    symbol: P_r
    unit: kip
    clause: "5.10"
    expr: Fa * tube.A
  tension_capacity:
    title: Factored tensile strength
    symbol: P_{rt}
    unit: kip
    clause: "5.9"
    expr: phi * Fy * tube.A

  long_wall:
    title: Shear buckling term for the length
    symbol: F_1
    when: sides == 0
    unit: ksi
    clause: "5.11"
    expr: E / (sqrt(L / D) * (D / t)^1.25)
    note: The pole's length stands for the shear span, which is on the safe side.
  thin_wall:
    title: Shear buckling term for the wall
    symbol: F_2
    when: sides == 0
    unit: ksi
    clause: "5.11"
    expr: E / (D / t)^1.5
  Fnv:
    title: Nominal stress in shear
    symbol: F_{nv}
    unit: ksi
    clause: "5.11"
    cases:
      - {when: sides == 0, expr: "min(max(1.60 * long_wall, 0.78 * thin_wall), 0.6 * Fy)"}
      - {when: sides != 0, expr: 0.6 * Fy}
  Fnt:
    title: Nominal stress in torsion
    symbol: F_{nt}
    unit: ksi
    clause: "5.11"
    cases:
      - {when: sides == 0, expr: "min(max(1.23 * long_wall, 0.60 * thin_wall), 0.6 * Fy)"}
      - {when: sides != 0, expr: 0.6 * Fy}
  R:
    title: Radius to the middle of the wall
    unit: in
    follows_from: geometry
    expr: (D - t) / 2
  bend_ratio:
    title: Outside over inside radius of a corner
    symbol: \rho
    when: sides != 0
    clause: Eq. B.3-1
    expr: (bend_radius + t) / bend_radius
  kt:
    title: Stress concentration at a corner in torsion
    symbol: k_t
    when: sides != 0
    clause: Eq. B.3-1
    expr: >-
      max(t / R * (R / bend_radius - (1 + bend_ratio) / 2) / ln(bend_ratio) + bend_radius / R, 1)
  Ct:
    title: Torsional constant
    symbol: C_t
    unit: in^3
    clause: Table B.3-1
    cases:
      - {when: sides == 0, expr: 2 * pi * R^2 * t}
      - when: sides != 0
        expr: 2 * sides * tube.k * R^2 * t / kt
        note: The table prints the constant rounded, as 6.63 for eight sides.
  shear_capacity:
    title: Factored shear strength
    symbol: V_r
    unit: kip
    clause: "5.11"
    expr: phi * Fnv * tube.A / 2
  torsion_capacity:
    title: Factored torsional strength
    symbol: T_r
    unit: kip*in
    clause: "5.11"
    expr: phi_t * Fnt * Ct

  Pe:
    title: Elastic buckling load
    symbol: P_e
    when: analysis == 'first-order' and P > 0
    unit: kip
    clause: Eq. 5.12.1-11
    expr: Fe * tube.A
  B:
    title: Moment amplifier
    cases:
      - when: analysis == 'first-order' and P > 0
        expr: 1 / (1 - P / Pe)
        clause: Eq. 5.12.1-10
        note: For a prismatic post. Analyse a tapered pole whole, or pin B from Eq. 4.8.1-1.
      - otherwise: 1
        clause: 4.8.2
  Mu:
    title: Resultant moment
    symbol: M_u
    unit: kip*in
    follows_from: statics
    expr: sqrt(Mx^2 + My^2)
  p:
    title: Axial ratio
    clause: 5.12.1
    cases:
      - {when: P >= 0, expr: P / axial_capacity}
      - {when: P < 0, expr: abs(P) / tension_capacity}
  m:
    title: Bending ratio
    clause: 5.12.1
    expr: B * Mu / moment_capacity
  v:
    title: Shear ratio
    clause: 5.12.1
    expr: abs(V) / shear_capacity
  tau:
    title: Torsion ratio
    symbol: \tau
    clause: 5.12.1
    expr: abs(T) / torsion_capacity
  interaction:
    title: Combined ratio
    symbol: R_c
    jump: The three equations do not meet.
    cases:
      - {when: tau > 0.2, expr: p + m + (v + tau)^2, clause: Eq. 5.12.1-1}
      - {when: tau <= 0.2 and p >= 0.2, expr: p + 8 / 9 * m, clause: Eq. 5.12.1-2}
      - {when: tau <= 0.2 and p < 0.2, expr: p / 2 + m, clause: Eq. 5.12.1-3}

limits:
  covered_shape:
    title: The tube is round, or has 8, 12 or 16 sides
    require: sides == 0 or sides >= 8
    otherwise: out-of-scope
    clause: Table 5.7.2-1
    message: Square tubes have rules of their own, which are not here, and six sides have none.
  round_range:
    title: The round wall is within the table
    when: sides == 0
    require: x_round <= 0.45
    otherwise: out-of-scope
    clause: Table 5.7.2-1
    message: The specification allows no wall this thin.
  flat_range:
    title: The flats are within the table
    when: sides != 0
    require: x <= 2.14
    otherwise: out-of-scope
    clause: Table 5.7.2-1
    message: The specification allows no flat this slender. Use a thicker wall or more sides.
  corner_range:
    title: The corners are within the formula for torsion
    when: sides != 0
    require: bend_radius >= t
    otherwise: out-of-scope
    clause: Eq. B.3-1
    message: The stress in a corner grows without bound as its radius falls below the wall's thickness.
  below_euler:
    title: Below the elastic buckling load
    when: analysis == 'first-order' and P > 0
    require: P < Pe
    otherwise: fail
    clause: Eq. 5.12.1-11
    message: The axial force alone buckles the pole.
  least_wall:
    title: The wall has the least thickness
    require: t >= 0.125[in]
    otherwise: caution
    clause: 5.6.1
    message: The wall is thinner than the specification allows in a new pole.
  enough_sides:
    title: The polygon has enough sides for its width
    when: sides != 0
    empirical: {D: in}
    require: sides >= sqrt(5 * D)
    otherwise: caution
    clause: 5.6.2
    message: The specification asks for more sides at this width.
  least_bend:
    title: The corners have the least radius
    when: sides != 0
    require: bend_radius >= max(5 * t, 1[in])
    otherwise: caution
    clause: 5.6.2
    message: The corners are tighter than the specification allows in a new pole.
  round_tube:
    title: The tube is round
    require: sides == 0
    otherwise: caution
    clause: Section 5
    message: The rules for polygons rest on one second-hand source, with no published figure to test them.

checks:
  combined: {title: "Axial force, bending, shear and torsion", ratio: interaction, clause: 5.12.1}
  axial: {title: Axial force, ratio: p, clause: "5.9, 5.10"}
  shear: {title: Shear, ratio: v, clause: "5.11"}
  torsion: {title: Torsion, ratio: tau, clause: "5.11"}
