format: 1
title: Local buckling and yield of a tubular pole section
source:
  document: ASCE Task Committee on Steel Transmission Poles, as reported by Gaylord (1973)
  short: ASCE 1973
  status: historic
  evidence: secondary
  year: 1973
extends: common/pole-strength
note: >-
  The loads are factored and the F values are strengths, although they bear the symbols of
  allowable stresses. Equation numbers are Gaylord's. His limits of 320, 330 and 370 over the root
  of Fy describe tests and are not rules, so they are not used.
not_checked:
  - shear and torsion
  - buckling of the pole as a whole, unless the whole pole is analysed
  - post-buckling strength of the flats
  - splices, welds, openings and the base plate
  - fatigue and deflection
errata:
  - clause: Eqs. 8a, 9a
    printed: D/t >= 3800/Fy and D/t >= 6000/Fy
    read: D/t <= 3800/Fy and D/t <= 6000/Fy
    why: As printed they overlap Eqs. 8b and 9b, and no equation covers a stocky tube.
  - clause: Eqs. 9a, 9b
    printed: Fa
    read: Fb
    why: They are fitted to bending tests, and Eq. 10 needs an Fb.
  - clause: Eq. 12a
    printed: no upper bound
    read: at most Fy
    why: The line starts 0.11% above Fy. It ends 0.17% above Eq. 12b, which is left as printed.
  - clause: Eq. 11
    printed: Eq. 4, as the limit for axially loaded polygons
    read: Eq. 11
    why: Eq. 4 is the lateral-torsional buckling moment; Eq. 11 is the only limit on w/t.

renumber:
  w: Eq. 11
  round_interaction: Eq. 10

steps:
  D_t_axial:
    title: Largest D/t that yields in compression
    symbol: (D/t)_a
    when: sides == 0
    empirical: {Fy: ksi}
    clause: Eq. 8a
    expr: 3800 / Fy
  D_t_bending:
    title: Largest D/t that yields in bending
    symbol: (D/t)_b
    when: sides == 0
    empirical: {Fy: ksi}
    clause: Eq. 9a
    expr: 6000 / Fy
  D_t_max:
    title: Largest D/t that the formulas cover
    symbol: (D/t)_{\mathrm{max}}
    when: sides == 0
    empirical: {Fy: ksi}
    clause: Eqs. 8b, 9b
    expr: 12000 / Fy
  w_t_yield:
    title: Largest w/t that yields
    symbol: (w/t)_y
    when: sides > 0
    empirical: {Fy: ksi}
    clause: Eq. 11
    expr: 240 / sqrt(Fy)
  w_t_elastic:
    title: The w/t beyond which a flat buckles elastically
    symbol: (w/t)_e
    when: sides > 0
    empirical: {Fy: ksi}
    clause: Eqs. 12a, 12b
    expr: 385 / sqrt(Fy)
  Fa:
    title: Strength in axial compression
    symbol: F_a
    unit: ksi
    empirical: {Fy: ksi}
    cases:
      - when: sides == 0 and D_t <= D_t_axial
        expr: Fy
        clause: Eq. 8a
        note: The paper prints this range with the inequality reversed.
      - when: sides == 0 and D_t > D_t_axial
        expr: 0.75 * Fy + 950 / D_t
        clause: Eq. 8b
      - when: sides > 0 and w_t <= w_t_yield
        expr: Fy
        clause: Eq. 11
      - when: sides > 0 and w_t_yield < w_t <= w_t_elastic
        expr: min(1.45 * Fy * (1 - 0.00129 * sqrt(Fy) * w_t), Fy)
        clause: Eq. 12a
        note: Capped at Fy, as the printed line starts 0.11% above it.
      - when: sides > 0 and w_t > w_t_elastic
        expr: 108000 / w_t^2
        clause: Eq. 12b
  Fb:
    title: Strength in bending
    symbol: F_b
    unit: ksi
    empirical: {Fy: ksi, Fa: ksi}
    cases:
      - when: sides == 0 and D_t <= D_t_bending
        expr: Fy
        clause: Eq. 9a
        note: The paper prints this range with the inequality reversed.
      - when: sides == 0 and D_t > D_t_bending
        expr: 0.70 * Fy + 1800 / D_t
        clause: Eq. 9b
      - when: sides > 0
        expr: Fa
        clause: Eqs. 11, 12a, 12b
        note: A flat has one strength, whether bending or axial force compresses it.

limits:
  round_range:
    title: The round wall is within the formulas
    when: sides == 0
    require: D_t <= D_t_max
    otherwise: out-of-scope
    clause: Eqs. 8b, 9b
    message: The wall is too thin for the formulas for round tubes. Use a thicker wall.
  tested_sides:
    title: At most 12 sides
    require: sides <= 12
    otherwise: out-of-scope
    clause: Local Buckling of Polygonal Tubes
    message: The tests behind the rule stop at 12 sides. For 16, use asce-48-19/pole-section.
  plate_behaviour:
    title: Twelve sides need no plate formula
    when: sides == 12
    require: w_t <= w_t_yield
    otherwise: caution
    clause: Local Buckling of Polygonal Tubes
    message: >-
      Twelve sides are on the border of plate behaviour: in tests, three flats buckled together, as
      a round tube does. Eqs. 12a and 12b are plate formulas.
  manufactured_tube:
    title: A round wall needs no reduction by Eq. 8b
    when: sides == 0
    require: D_t <= D_t_axial
    otherwise: caution
    clause: Eq. 8b
    message: Eq. 8b rests on manufactured tubes. Tubes fabricated from plate tested weaker.

checks:
  compression:
    title: Peak compression in a flat
    when: sides > 0
    ratio: >-
      if(given(flat), max(P_flat / axial_capacity + M_flat / moment_capacity, 0),
      max(P / axial_capacity + M / moment_capacity, 0))
    clause: Eqs. 11, 12a, 12b
    note: This is the peak compressive stress, fa + fb, over Fa.
  tension:
    title: Yield in tension
    demand: sigma_t
    capacity: Fy
    clause: Members in Bending and Axial Compression
    note: The paper limits the combined stress to Fy; the same limit is applied to tension.

examples: pole-section.examples.yaml
