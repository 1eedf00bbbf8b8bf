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
    ratio: max(P / axial_capacity + M / moment_capacity, 0)
    clause: Eqs. 11, 12a, 12b
    note: This is the peak compressive stress, fa + fb, over Fa.
  tension:
    title: Yield in tension
    demand: sigma_t
    capacity: Fy
    clause: Members in Bending and Axial Compression
    note: The paper limits the combined stress to Fy; the same limit is applied to tension.

examples:
  - name: stocky round tube
    origin: computed
    given: {sides: 0, D: 15 in, t: 0.25 in, Fy: 50 ksi, P: 50 kip, Mx: 1200 kip*in, My: -500 kip*in}
    expect: {status: pass, utilization: 0.70509797, governing: round_interaction, Fa: 50 ksi, Fb: 50 ksi, axial_capacity: 579.23115 kip, moment_capacity: 2100.9196 kip*in}
    broken: []
  - name: round, on the limit of Eq. 8a
    origin: computed
    given: {sides: 0, D: 19 in, t: 0.25 in, Fy: 50 ksi}
    expect: {status: computed, Fa: 50 ksi, D_t_axial: 76, D_t_bending: 120, D_t_max: 240}
    broken: []
  - name: round, just into Eq. 8b
    origin: computed
    given: {sides: 0, D: 19.1 in, t: 0.25 in, Fy: 50 ksi}
    expect: {status: computed, Fa: 49.934555 ksi, Fb: 50 ksi}
    broken: [manufactured_tube]
  - name: round, on the limit of Eq. 9a
    origin: computed
    given: {sides: 0, D: 30 in, t: 0.25 in, Fy: 50 ksi}
    expect: {status: computed, Fa: 45.416667 ksi, Fb: 50 ksi}
  - name: round, just into Eq. 9b, overloaded
    origin: computed
    given: {sides: 0, D: 30.1 in, t: 0.25 in, Fy: 50 ksi, P: 200 kip, Mx: 8000 kip*in}
    expect: {status: fail, utilization: 1.1109976, governing: round_interaction, Fa: 45.390365 ksi, Fb: 49.950166 ksi, axial_capacity: 1064.1379 kip, moment_capacity: 8666.9003 kip*in}
  - name: round, at the end of the formulas, where tension earns no credit
    origin: computed
    given: {sides: 0, D: 60 in, t: 0.25 in, Fy: 50 ksi, P: -20 kip, Mx: 20000 kip*in}
    expect: {status: pass, utilization: 0.67412603, governing: round_interaction, Fa: 41.458333 ksi, Fb: 42.5 ksi}
    broken: [manufactured_tube]
  - name: round, past the end of the formulas
    origin: computed
    given: {sides: 0, D: 60.1 in, t: 0.25 in, Fy: 50 ksi, Mx: 100 kip*in}
    expect: {status: out-of-scope}
    broken: [round_range, manufactured_tube]
  - name: round, yielding in tension
    origin: computed
    given: {sides: 0, D: 15 in, t: 0.25 in, Fy: 50 ksi, P: -300 kip, Mx: 600 kip*in, orientation: flat}
    expect: {status: pass, utilization: 0.80351717, governing: tension}
  - name: twelve sides, on the limit of Eq. 11
    origin: computed
    given: {sides: 12, D: 30.4903810568 in, t: 0.25 in, Fy: 64 ksi, P: 20 kip, Mx: 8000 kip*in}
    expect: {status: pass, utilization: 0.70620577, governing: compression, Fa: 64 ksi, Fb: 64 ksi, axial_capacity: 1555.7541 kip, moment_capacity: 11538.18 kip*in, w_t_yield: 30, w_t_elastic: 48.125}
    broken: []
  - name: twelve sides, where Eq. 12a is capped
    origin: computed
    given: {sides: 12, D: 30.5183714378 in, t: 0.25 in, Fy: 64 ksi}
    expect: {status: computed, Fa: 64 ksi}
    broken: [plate_behaviour]
  - name: eight sides in Eq. 12a, with tight bends
    origin: computed
    given: {sides: 8, D: 24 in, t: 0.25 in, Fy: 65 ksi, bend_radius: 0.5 in, P: 30 kip, Mx: 3000 kip*in, My: 4000 kip*in}
    expect: {status: pass, utilization: 0.79368577, governing: compression, Fa: 57.70781 ksi, Fb: 57.70781 ksi, axial_capacity: 1135.4095 kip, moment_capacity: 6516.6653 kip*in}
    broken: []
  - name: a bend radius counts up to 4t
    origin: computed
    given: {sides: 8, D: 24 in, t: 0.25 in, Fy: 65 ksi, bend_radius: 2 in}
    expect: {status: computed, Fa: 59.331907 ksi}
  - name: on the end of Eq. 12a
    origin: computed
    given: {sides: 6, D: 23.3387362786 in, t: 0.25 in, Fy: 64 ksi}
    expect: {status: computed, Fa: 46.71088 ksi}
  - name: just into Eq. 12b
    origin: computed
    given: {sides: 6, D: 23.3712122312 in, t: 0.25 in, Fy: 64 ksi}
    expect: {status: computed, Fa: 46.486803 ksi, Fb: 46.486803 ksi}
  - name: a square bent about a flat
    origin: computed
    given: {sides: 4, D: 12 in, t: 0.375 in, Fy: 50 ksi, orientation: flat, P: 10 kip, Mx: -2000 kip*in}
    expect: {status: pass, utilization: 0.62190627, governing: compression, Fa: 50 ksi, Fb: 50 ksi, axial_capacity: 871.875 kip, moment_capacity: 2316.7242 kip*in}
  - name: a skew moment past the first corner
    origin: computed
    given: {sides: 12, D: 24 in, t: 0.25 in, Fy: 65 ksi, orientation: flat, P: 10 kip, Mx: -3000 kip*in, My: -2500 kip*in}
    expect: {status: pass, utilization: 0.54729319, governing: compression}
  - name: a polygon wholly in tension
    origin: computed
    given: {sides: 8, D: 16 in, t: 0.25 in, Fy: 65 ksi, P: -400 kip, Mx: 200 kip*in}
    expect: {status: pass, utilization: 0.53391748, governing: tension}
  - name: shear and torsion go unchecked
    origin: computed
    given: {sides: 8, D: 16 in, t: 0.25 in, Fy: 65 ksi, P: 5 kip, Mx: 2000 kip*in, V: 10 kip, T: 50 kip*in}
    expect: {status: partial, utilization: 0.62865799, governing: compression}
  - name: sixteen sides
    origin: computed
    given: {sides: 16, D: 30 in, t: 0.25 in, Fy: 65 ksi, Mx: 2000 kip*in}
    expect: {status: out-of-scope}
    broken: [tested_sides]
  - name: a solid bar
    origin: computed
    given: {sides: 0, D: 0.5 in, t: 0.25 in, Fy: 50 ksi}
    expect: {status: invalid}
  - name: a round tube that is barely hollow
    origin: computed
    given: {sides: 0, D: 0.51 in, t: 0.25 in, Fy: 50 ksi}
    expect: {status: computed, axial_capacity: 10.210176 kip}
  - name: bends that meet
    origin: computed
    given: {sides: 4, D: 2.5 in, t: 0.25 in, Fy: 50 ksi}
    expect: {status: invalid}
  - name: bends that almost meet
    origin: computed
    given: {sides: 4, D: 2.51 in, t: 0.25 in, Fy: 50 ksi, bend_radius: 2 in}
    expect: {status: computed, axial_capacity: 113 kip}
  - name: tight bends that meet
    origin: computed
    given: {sides: 4, D: 1.5 in, t: 0.25 in, Fy: 50 ksi, bend_radius: 0.5 in}
    expect: {status: invalid}
  - name: service forces cannot be factored afterward
    origin: computed
    given: {sides: 0, D: 15 in, t: 0.25 in, Fy: 50 ksi, Mx: 500 kip*in, loads: service, load_factor: 1.001}
    expect: {status: invalid}
