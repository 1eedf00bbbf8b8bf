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
      - when: 0 < sides <= 8 and fa <= 1[ksi]
        expr: "'8-sided'"
        clause: 5.2.3.2.1
      - when: 0 < sides <= 8 and fa > 1[ksi]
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
        expr: max(P / axial_capacity + M / moment_capacity, 0)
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

examples:
  - name: eight sides, on the yield limit
    origin: computed
    given: {sides: 8, D: 20.9687337522 in, t: 0.25 in, Fy: 72.5 ksi, P: 5 kip, Mx: 6000 kip*in, V: 40 kip, T: -1500 kip*in}
    expect: {status: fail, utilization: 1.0192569, governing: compression, Fa: 72.5 ksi, tau: 13.302534 ksi, lambda_1: 1.53, lambda_2: 2.06}
    broken: []
  - name: eight sides, just past the yield limit
    origin: computed
    given: {sides: 8, D: 20.9711479657 in, t: 0.25 in, Fy: 72.5 ksi}
    expect: {status: computed, Fa: 72.388387 ksi}
  - name: eight sides, at the end of the formulas
    origin: computed
    given: {sides: 8, D: 27.3663996924 in, t: 0.25 in, Fy: 72.5 ksi, Mx: 9000 kip*in, My: -5000 kip*in}
    expect: {status: fail, utilization: 1.1301508, governing: compression, Fa: 61.807062 ksi, Fb: 61.807062 ksi, axial_capacity: 1388.4314 kip, moment_capacity: 9109.9613 kip*in}
    broken: []
  - name: eight sides, past the end
    origin: computed
    given: {sides: 8, D: 27.3784707603 in, t: 0.25 in, Fy: 72.5 ksi, Mx: 9000 kip*in}
    expect: {status: out-of-scope}
    broken: [flat_range]
  - name: twelve sides, on the yield limit
    origin: computed
    given: {sides: 12, D: 28.8109581934 in, t: 0.25 in, Fy: 72.5 ksi, P: 5 kip, Mx: 6000 kip*in, V: 40 kip, T: -1500 kip*in}
    expect: {status: pass, utilization: 0.55325886, governing: compression, Fa: 72.5 ksi, tau: 8.1499944 ksi, lambda_1: 1.41, lambda_2: 2.2}
    broken: []
  - name: twelve sides, just past the yield limit, capped at Fy
    origin: computed
    given: {sides: 12, D: 28.8146902442 in, t: 0.25 in, Fy: 72.5 ksi}
    expect: {status: computed, Fa: 72.5 ksi}
  - name: twelve sides, at the end of the formulas
    origin: computed
    given: {sides: 12, D: 43.5525588833 in, t: 0.25 in, Fy: 72.5 ksi, Mx: 9000 kip*in, My: -5000 kip*in}
    expect: {status: pass, utilization: 0.5121852, governing: compression, Fa: 54.2445 ksi, Fb: 54.2445 ksi, axial_capacity: 1888.1782 kip, moment_capacity: 20101.382 kip*in}
    broken: []
  - name: twelve sides, past the end
    origin: computed
    given: {sides: 12, D: 43.5712191373 in, t: 0.25 in, Fy: 72.5 ksi, Mx: 9000 kip*in}
    expect: {status: out-of-scope}
    broken: [flat_range]
  - name: sixteen sides, on the yield limit
    origin: computed
    given: {sides: 16, D: 34.1722388004 in, t: 0.25 in, Fy: 72.5 ksi, P: 5 kip, Mx: 6000 kip*in, V: 40 kip, T: -1500 kip*in}
    expect: {status: pass, utilization: 0.39847397, governing: compression, Fa: 72.5 ksi, tau: 6.2889774 ksi, lambda_1: 1.26, lambda_2: 2.42}
    broken: []
  - name: sixteen sides, just past the yield limit, capped at Fy
    origin: computed
    given: {sides: 16, D: 34.1772661399 in, t: 0.25 in, Fy: 72.5 ksi}
    expect: {status: computed, Fa: 72.5 ksi}
  - name: sixteen sides, at the end of the formulas
    origin: computed
    given: {sides: 16, D: 63.3308078547 in, t: 0.25 in, Fy: 72.5 ksi, Mx: 9000 kip*in, My: -5000 kip*in}
    expect: {status: pass, utilization: 0.29267866, governing: compression, Fa: 44.900613 ksi, Fb: 44.900613 ksi, axial_capacity: 2253.5713 kip, moment_capacity: 35177.249 kip*in}
    broken: []
  - name: sixteen sides, past the end
    origin: computed
    given: {sides: 16, D: 63.3559445522 in, t: 0.25 in, Fy: 72.5 ksi, Mx: 9000 kip*in}
    expect: {status: out-of-scope}
    broken: [flat_range]
  - name: four sides at an axial stress of 1 ksi
    origin: computed
    given: {sides: 4, D: 11.25 in, t: 0.25 in, Fy: 65 ksi, P: 11 kip, Mx: 1000 kip*in, V: -20 kip, T: 200 kip*in, orientation: flat}
    expect: {status: pass, utilization: 0.46869104, governing: compression, Fa: 62.629207 ksi, tau: 7.4754621 ksi}
  - name: four sides just above 1 ksi take the curve for twelve
    origin: computed
    given: {sides: 4, D: 11.25 in, t: 0.25 in, Fy: 65 ksi, P: 11.005 kip, Mx: 1000 kip*in}
    expect: {status: pass, utilization: 0.61514174, governing: compression, Fa: 59.891851 ksi}
  - name: eight sides above 1 ksi reach further
    origin: computed
    given: {sides: 8, D: 28.4527957955 in, t: 0.25 in, Fy: 72.5 ksi, P: 100 kip, Mx: 9000 kip*in}
    expect: {status: fail, utilization: 1.0957945, governing: compression, Fa: 55.400875 ksi}
  - name: six sides in tension with shear
    origin: computed
    given: {sides: 6, D: 14 in, t: 0.25 in, Fy: 65 ksi, P: -400 kip, Mx: 300 kip*in, V: 30 kip, T: 400 kip*in}
    expect: {status: pass, utilization: 0.69233185, governing: tension, tau: 10.260551 ksi, Fv: 37.7 ksi}
  - name: a slender polygon in tension, where shear alone loads the flats
    origin: computed
    given: {sides: 12, D: 43.5525588833 in, t: 0.25 in, Fy: 72.5 ksi, P: -50 kip, V: 300 kip}
    expect: {status: pass, utilization: 0.55834414, governing: compression, tau: 17.486265 ksi}
  - name: round, on the yield limit in compression
    origin: computed
    given: {sides: 0, D: 16.375 in, t: 0.25 in, Fy: 58 ksi}
    expect: {status: computed, Fa: 58 ksi, Fb: 58 ksi}
  - name: round, just past it, capped at Fy
    origin: computed
    given: {sides: 0, D: 16.3875 in, t: 0.25 in, Fy: 58 ksi}
    expect: {status: computed, Fa: 58 ksi}
  - name: round, into Eq. 5.2-14
    origin: computed
    given: {sides: 0, D: 16.5 in, t: 0.25 in, Fy: 58 ksi}
    expect: {status: computed, Fa: 57.912121 ksi}
  - name: round, on the yield limit in bending
    origin: computed
    given: {sides: 0, D: 25.875 in, t: 0.25 in, Fy: 58 ksi, P: 300 kip, Mx: 3000 kip*in}
    expect: {status: pass, utilization: 0.68795432, governing: round_interaction, Fa: 52.690338 ksi, Fb: 58 ksi, axial_capacity: 1060.4367 kip, moment_capacity: 7406.4566 kip*in}
  - name: round, just past it, with shear
    origin: computed
    given: {sides: 0, D: 26 in, t: 0.25 in, Fy: 58 ksi, P: 20 kip, Mx: 5000 kip*in, V: 100 kip, T: 2000 kip*in}
    expect: {status: pass, utilization: 0.86611052, governing: compression, Fa: 52.646154 ksi, Fb: 57.916346 ksi, tau: 17.655313 ksi}
  - name: round, at the end of the formulas, overloaded
    origin: computed
    given: {sides: 0, D: 51.75 in, t: 0.25 in, Fy: 58 ksi, P: -20 kip, Mx: 28000 kip*in}
    expect: {status: fail, utilization: 1.0958716, governing: round_interaction, Fa: 48.095169 ksi, Fb: 49.3 ksi}
    broken: []
  - name: round, in tension, where shear alone loads the wall
    origin: computed
    given: {sides: 0, D: 50 in, t: 0.25 in, Fy: 58 ksi, P: -50 kip, V: 300 kip}
    expect: {status: pass, utilization: 0.53649681, governing: compression}
  - name: round, past the end
    origin: computed
    given: {sides: 0, D: 51.7625 in, t: 0.25 in, Fy: 58 ksi, Mx: 1000 kip*in}
    expect: {status: out-of-scope}
    broken: [round_range]
