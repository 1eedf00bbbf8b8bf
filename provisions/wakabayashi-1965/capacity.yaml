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
    with: {slenderness: slenderness, role: role, E: E, Fy: Fy}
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
    with: {L: L, r_min: r_min, A: A, Fy: "2300[kgf/cm^2]"}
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

examples:
  - name: the ideal safety factor falls to 1.5 at 165
    origin: published
    source: Wakabayashi and Nonaka (1965), section 3(2), read from Fig. 19
    given: {A: 12.22 cm^2, r_min: 2 cm, L: 330 cm, Fy: 2300 kgf/cm^2, role: post}
    expect: {nu_i: 1.5}
    tolerance: 0.01
  - name: a post's safety factor falls to 1.3 at 140
    origin: published
    source: Wakabayashi and Nonaka (1965), section 3(2), read from Fig. 19
    given: {A: 12.22 cm^2, r_min: 2 cm, L: 280 cm, Fy: 2300 kgf/cm^2, role: post}
    expect: {nu_a: 1.3}
    tolerance: 0.01
  - name: a web member's safety factor falls to 1 at 40
    origin: published
    source: Wakabayashi and Nonaka (1965), section 3(2), read from Fig. 19
    given: {A: 12.22 cm^2, r_min: 2 cm, L: 80 cm, Fy: 2300 kgf/cm^2, role: web}
    expect: {nu_a: 1}
    tolerance: 0.01
  - name: a short post
    origin: computed
    given: {A: 12.22 cm^2, r_min: 2 cm, L: 80 cm, Fy: 2300 kgf/cm^2, role: post}
    expect: {status: computed, critical_stress: 2034.8373 kgf/cm^2, nu_a: 1.4852827, nu_i: 1.6481681}
    broken: []
  - name: a short web member of weak steel
    origin: computed
    given: {A: 12.22 cm^2, r_min: 2 cm, L: 60 cm, Fy: 2100 kgf/cm^2, role: web}
    expect: {status: computed, critical_stress: 1260 kgf/cm^2, nu_a: 0.89679715, nu_i: 1.4808387}
    broken: []
  - name: a redundant of strong steel at exactly 220
    origin: computed
    given: {A: 12.22 cm^2, r_min: 2 cm, L: 440 cm, Fy: 3300 kgf/cm^2, role: redundant}
    expect: {status: computed, critical_stress: 382.74499 kgf/cm^2, nu_a: 1.1764372, nu_i: 1.3162335}
    broken: []
  - name: just over 220
    origin: computed
    given: {A: 12.22 cm^2, r_min: 2 cm, L: 440.2 cm, Fy: 2300 kgf/cm^2, role: web}
    expect: {status: out-of-scope}
    broken: [jec.slenderness_range]
