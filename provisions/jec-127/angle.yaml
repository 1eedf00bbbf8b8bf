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

examples: angle.examples.yaml
