format: 1
title: Strength of an angle in a tower, and JEC-127's safety factors
source:
  document: >-
    Wakabayashi and Nonaka, "On the Buckling Strength of Angles in Transmission Towers", Bulletin of
    the Disaster Prevention Research Institute 15(2), No. 91
  short: Wakabayashi 1965
  year: 1965
  status: theory
  evidence: primary
extends: wakabayashi-1965/theory
note: >-
  Section 3 of the paper. For SS41 it reads from its graphs that nu_i peaks at a slenderness of 106
  and is below 1.5 past 165, and that nu_a is below 1.3 for posts past 140 and below 1 for web
  members under 40. Computed, these are 104.0, 163.3, 144.9 and 37.4.
not_checked:
  - local and torsional buckling of thin legs
  - eccentricity and crookedness beyond those of the paper's Table 5
  - end restraint

steps:
  strength:
    title: Strengths of the member
    clause: Section 3(1)
    use: common/tower-angle-strength
    pass: [slenderness, role, E, Fy]
  critical_stress:
    title: Critical stress
    symbol: \sigma_c
    unit: kgf/cm^2
    clause: Section 3(1)
    expr: strength.actual
  jec:
    title: JEC-127's allowable stress for SS41
    clause: Section 3, footnote
    use: jec-127/angle
    pass: [L, r_min, A]
    with: {Fy: "2300[kgf/cm^2]"}
    note: The stress is that for SS41 whatever Fy is, so JEC-127's limits on the steel do not apply.
  nu_a:
    title: Safety factor on the actual strength
    symbol: \nu_a
    clause: Section 3(2)
    expr: critical_stress / jec.allowable_stress
  nu_i:
    title: Safety factor on the ideal strength
    symbol: \nu_i
    clause: Section 3(2)
    expr: strength.ideal.sigma / jec.allowable_stress

examples: capacity.examples.yaml
