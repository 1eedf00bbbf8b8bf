format: 1
title: Allowable axial stress of tower angles
source:
  document: JEC-127, as quoted by Wakabayashi and Nonaka (1965), with their section numbers
  short: JEC-127 in Wakabayashi
  year: 1953
  status: historic
  evidence: secondary
member: angle
basis: service
note: >-
  The Japanese rule for transmission towers of SS41 steel. It is the same for posts and web members,
  and takes the length between joints with the least radius of gyration.
not_checked:
  - bending, and eccentricity at the ends
  - local and torsional buckling of thin legs
  - bolts, bearing and block shear

steps:
  allowable_stress:
    title: Allowable buckling stress
    symbol: \sigma_a
    when: slenderness <= 220
    unit: kgf/cm^2
    clause: Section 3, footnote
    cases:
      - when: slenderness <= 100
        expr: 1450[kgf/cm^2] - 500[kgf/cm^2] * (slenderness / 100)^2
      - when: slenderness > 100
        expr: 1900[kgf/cm^2] / (1 + (slenderness / 100)^2)
  axial_capacity:
    title: Allowable compression
    symbol: P_a
    when: slenderness <= 220
    unit: kgf
    clause: Statics
    expr: allowable_stress * A
  tension_capacity:
    title: Allowable tension
    symbol: T_a
    when: P < 0
    unit: kgf
    clause: Section 3, footnote
    expr: 1450[kgf/cm^2] * A_net

limits:
  slenderness_range:
    title: Slenderness within the formula
    when: P >= 0
    require: slenderness <= 220
    otherwise: out-of-scope
    clause: Section 3, footnote
    message: >-
      JEC-127's formula for compression stops at a slenderness of 220. Shorten the member, or see
      asce-10-15/angle.
  weaker_steel:
    title: Steel as strong as SS41
    require: Fy >= 2300[kgf/cm^2]
    otherwise: out-of-scope
    clause: Section 3, footnote
    message: >-
      The stresses are for SS41, which yields at 2300 kgf/cm², and this steel is weaker.
      asce-10-15/angle takes any yield stress.
  stronger_steel:
    title: Steel not much stronger than SS41
    require: Fy <= 2500[kgf/cm^2]
    otherwise: caution
    clause: Section 3, footnote
    message: The stresses are for SS41, so this stronger steel gets no credit.
  load_position:
    title: No offset is given for the load
    when: given(ex) or given(ey)
    require: ex == 0 and ey == 0
    otherwise: caution
    clause: Section 3, footnote
    message: >-
      This rule ignores ex and ey, which lower the strength. For their effect in compression, see
      wakabayashi-1965/jezek for ey, or wakabayashi-1965/linearized for ex.

checks:
  compression:
    title: Compression
    when: P >= 0
    demand: P
    capacity: axial_capacity
    clause: Section 3, footnote
  tension:
    title: Tension on the net area
    when: P < 0
    demand: -P
    capacity: tension_capacity
    clause: Section 3, footnote

examples:
  - name: at the knee of the curve
    origin: published
    source: Wakabayashi and Nonaka (1965), section 3, footnote
    given: {L: 177 cm, r_min: 1.77 cm, A: 12.22 cm^2, Fy: 2300 kgf/cm^2}
    expect: {status: computed, allowable_stress: 950 kgf/cm^2}
  - name: a short web member
    origin: computed
    given: {A: 12.22 cm^2, r_min: 1.77 cm, L: 70.8 cm, Fy: 2300 kgf/cm^2, P: 14000 kgf}
    expect: {status: pass, utilization: 0.83625025, allowable_stress: 1370 kgf/cm^2, axial_capacity: 16741.4 kgf, governing: compression}
    broken: []
  - name: just under the knee
    origin: computed
    given: {A: 12.22 cm^2, r_min: 2 cm, L: 199.8 cm, Fy: 2300 kgf/cm^2, P: 12000 kgf}
    expect: {status: fail, utilization: 1.0325944, allowable_stress: 950.9995 kgf/cm^2}
  - name: just past the knee, with no force
    origin: computed
    given: {A: 12.22 cm^2, r_min: 2 cm, L: 200.2 cm, Fy: 2300 kgf/cm^2, P: 0 kgf}
    expect: {status: pass, utilization: 0, allowable_stress: 949.05047 kgf/cm^2}
  - name: slenderness exactly 220
    origin: computed
    given: {A: 12.22 cm^2, r_min: 2 cm, L: 440 cm, Fy: 2300 kgf/cm^2, P: 3000 kgf}
    expect: {status: pass, utilization: 0.75458696, allowable_stress: 325.34247 kgf/cm^2}
    broken: []
  - name: slenderness just over 220
    origin: computed
    given: {A: 12.22 cm^2, r_min: 2 cm, L: 440.2 cm, Fy: 2300 kgf/cm^2}
    expect: {status: out-of-scope}
    broken: [slenderness_range]
  - name: too slender for compression, but in tension
    origin: computed
    given: {A: 12.22 cm^2, r_min: 2 cm, L: 600 cm, Fy: 2300 kgf/cm^2, P: -14000 kgf, A_net: 10.5 cm^2}
    expect: {status: pass, utilization: 0.91954023, governing: tension}
    broken: []
  - name: tension with no holes
    origin: computed
    given: {A: 12.22 cm^2, r_min: 2 cm, L: 120 cm, Fy: 2300 kgf/cm^2, P: -18000 kgf, A_net: 12.22 cm^2}
    expect: {status: fail, utilization: 1.0158587}
  - name: steel just weaker than SS41
    origin: computed
    given: {A: 12.22 cm^2, r_min: 2 cm, L: 120 cm, Fy: 2299 kgf/cm^2, P: 9000 kgf}
    expect: {status: out-of-scope}
    broken: [weaker_steel]
  - name: the strongest steel without a caution
    origin: computed
    given: {A: 12.22 cm^2, r_min: 2 cm, L: 120 cm, Fy: 2500 kgf/cm^2}
    expect: {status: computed, allowable_stress: 1270 kgf/cm^2}
    broken: []
  - name: stronger steel gets no credit
    origin: computed
    given: {A: 12.22 cm^2, r_min: 2 cm, L: 120 cm, Fy: 2501 kgf/cm^2}
    expect: {status: computed, allowable_stress: 1270 kgf/cm^2}
    broken: [stronger_steel]
  - name: a net area above the area
    origin: computed
    given: {A: 12.22 cm^2, r_min: 2 cm, L: 120 cm, Fy: 2300 kgf/cm^2, A_net: 12.3 cm^2}
    expect: {status: invalid}
  - name: an offset ex changes nothing, and says so
    origin: computed
    given: {A: 12.22 cm^2, r_min: 2 cm, L: 120 cm, Fy: 2300 kgf/cm^2, ex: 1 cm}
    expect: {status: computed, allowable_stress: 1270 kgf/cm^2}
    broken: [load_position]
  - name: nor does an offset ey
    origin: computed
    given: {A: 12.22 cm^2, r_min: 2 cm, L: 120 cm, Fy: 2300 kgf/cm^2, ey: -1 cm}
    expect: {status: computed, allowable_stress: 1270 kgf/cm^2}
    broken: [load_position]
  - name: offsets of zero need no caution
    origin: computed
    given: {A: 12.22 cm^2, r_min: 2 cm, L: 120 cm, Fy: 2300 kgf/cm^2, ex: 0 cm, ey: 0 cm}
    expect: {status: computed, allowable_stress: 1270 kgf/cm^2}
    broken: []
