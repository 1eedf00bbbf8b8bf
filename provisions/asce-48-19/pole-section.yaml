format: 1
title: Strength of a tubular pole section
source:
  document: ASCE/SEI 48-19, Design of Steel Transmission Pole Structures
  short: ASCE 48-19
  status: current
  evidence: secondary
  year: 2019
extends: common/pole-strength
note: >-
  Section 5.2, from works that quote it; the standard was not at hand, and the rules for round
  tubes rest on one such work. The loads are factored and the F values are strengths. Each sloping
  line is capped at Fy, as some start just above it.
not_checked:
  - buckling of the pole as a whole, unless the whole pole is analysed
  - flats or round walls more slender than the inelastic range
  - rectangular sections with unequal sides
  - splices, welds, openings and the base plate
  - fatigue and deflection

renumber:
  w: 5.2.3.2.1
  round_interaction: Eq. 5.2-12

steps:
  E:
    title: Modulus of elasticity
    unit: ksi
    clause: "5.2"
    expr: 29000[ksi]
  curve:
    title: Local buckling curve
    cases:
      - when: sides == 0
        expr: "'round'"
        clause: 5.2.3.2.4
      - when: 0 < sides <= 8 and if(given(flat), fa_true, fa) <= 1[ksi]
        expr: "'8-sided'"
        clause: 5.2.3.2.1
      - when: 0 < sides <= 8 and if(given(flat), fa_true, fa) > 1[ksi]
        expr: "'12-sided'"
        clause: 5.2.3.2.1
        note: >-
          Past an axial stress of 1 ksi, 4, 6 and 8 sides take the curve for 12, so the strength
          can drop in a step.
      - when: sides == 12
        expr: "'12-sided'"
        clause: 5.2.3.2.1
      - when: sides == 16
        expr: "'16-sided'"
        clause: 5.2.3.2.1
  lambda:
    title: Slenderness of a flat
    symbol: \lambda
    when: sides > 0
    clause: 5.2.3.2.1
    expr: w_t * sqrt(Fy / E)
  lambda_1:
    title: Largest slenderness that yields
    symbol: \lambda_1
    when: sides > 0
    clause: 5.2.3.2.1
    table: {by: curve, rows: {8-sided: 1.53, 12-sided: 1.41, 16-sided: 1.26}}
    jump:
      up_to: 7.9%
      reason: Past an axial stress of 1 ksi, 4, 6 and 8 sides take the curve for 12, and Fa drops.
  lambda_2:
    title: Largest slenderness that the formulas cover
    symbol: \lambda_2
    when: sides > 0
    clause: 5.2.3.2.1
    table: {by: curve, rows: {8-sided: 2.06, 12-sided: 2.20, 16-sided: 2.42}}
    jump:
      up_to: 6.4%
      reason: Past an axial stress of 1 ksi, 4, 6 and 8 sides take the curve for 12, and Fa drops.
  x:
    title: Slenderness of a round wall
    when: sides == 0
    clause: 5.2.3.2.4
    expr: D_t * Fy / E
  Fa:
    title: Strength in axial compression
    symbol: F_a
    unit: ksi
    cases:
      - when: curve == '8-sided' and lambda <= lambda_1
        expr: Fy
        clause: Eq. 5.2-6
      - when: curve == '8-sided' and lambda > lambda_1
        expr: min(1.42 * Fy * (1 - 0.194 * lambda), Fy)
        clause: Eq. 5.2-7
      - when: curve == '12-sided' and lambda <= lambda_1
        expr: Fy
        clause: Eq. 5.2-8
      - when: curve == '12-sided' and lambda > lambda_1
        expr: min(1.45 * Fy * (1 - 0.220 * lambda), Fy)
        clause: Eq. 5.2-9
      - when: curve == '16-sided' and lambda <= lambda_1
        expr: Fy
        clause: Eq. 5.2-10
      - when: curve == '16-sided' and lambda > lambda_1
        expr: min(1.42 * Fy * (1 - 0.233 * lambda), Fy)
        clause: Eq. 5.2-11
      - when: curve == 'round' and x <= 0.131
        expr: Fy
        clause: Eq. 5.2-13
      - when: curve == 'round' and x > 0.131
        expr: min(0.75 * Fy + 0.0328 * E / D_t, Fy)
        clause: Eq. 5.2-14
  Fb:
    title: Strength in bending
    symbol: F_b
    unit: ksi
    cases:
      - when: sides > 0
        expr: Fa
        clause: 5.2.3.2.1
      - when: sides == 0 and x <= 0.207
        expr: Fy
        clause: Eq. 5.2-15
      - when: sides == 0 and x > 0.207
        expr: min(0.70 * Fy + 0.0621 * E / D_t, Fy)
        clause: Eq. 5.2-16
  Dm:
    title: Mean diameter or width
    symbol: D_m
    unit: in
    clause: Appendix B
    expr: D - t
  q:
    title: Coefficient for the peak stress from shear
    clause: Appendix B
    table: {by: sides, rows: {0: 0.637, 4: 0.563, 6: 0.606, 8: 0.618, 12: 0.631, 16: 0.634}}
  j:
    title: Coefficient for the peak stress from torsion
    clause: Appendix B
    table: {by: sides, rows: {0: 0.637, 4: 0.500, 6: 0.577, 8: 0.603, 12: 0.622, 16: 0.628}}
  tau:
    title: Peak shear stress
    symbol: \tau
    unit: ksi
    clause: Eq. 5.2-17
    expr: q * abs(V) / (Dm * t) + j * abs(T) * D / (Dm^3 * t)
    note: It is combined with the peak bending stress, which acts elsewhere; that is on the safe side.
  Fv:
    title: Strength in shear
    symbol: F_v
    unit: ksi
    clause: Eq. 5.2-17
    expr: 0.58 * Fy
  compression_ratio:
    title: Peak compressive stress over Fb
    symbol: R_c
    clause: 5.2.6
    cases:
      - when: sides > 0
        expr: >-
          if(given(flat), max(P_flat / axial_capacity + M_flat / moment_capacity, 0),
          max(P / axial_capacity + M / moment_capacity, 0))
      - when: sides == 0
        expr: max(fa / Fb + M / moment_capacity, 0)

limits:
  flat_range:
    title: The flats are within the formulas
    when: sides > 0
    require: lambda <= lambda_2
    otherwise: out-of-scope
    clause: 5.2.3.2.1
    message: The flats are too slender for these formulas. Use a thicker wall or more sides.
  round_range:
    title: The round wall is within the formulas
    when: sides == 0
    require: x <= 0.414
    otherwise: out-of-scope
    clause: 5.2.3.2.4
    message: The wall is too thin for the formulas for round tubes. Use a thicker wall.

checks:
  compression:
    title: Compression with shear
    ratio: sqrt(compression_ratio^2 + 3 * (tau / Fb)^2)
    clause: 5.2.6
  tension:
    title: Tension with shear
    demand: sqrt(sigma_t^2 + 3 * tau^2)
    capacity: Fy
    clause: 5.2.6
  shear:
    title: Shear and torsion
    demand: tau
    capacity: Fv
    clause: Eq. 5.2-17
    note: It never governs, as 0.58 is above the 1/sqrt(3) of the combined checks.

examples: pole-section.examples.yaml
