format: 1
title: Proposed revision of JEC-127 for tower angles
source:
  document: >-
    Wakabayashi and Nonaka, "On the Buckling Strength of Angles in Transmission Towers", Bulletin of
    the Disaster Prevention Research Institute 15(2), No. 91
  short: Wakabayashi 1965
  year: 1965
  status: proposal
  evidence: derived
extends: jec-127/angle
note: >-
  The paper gives aims and no formula: safety factors of 1.5 on the ideal strength and 1.3 on the
  actual one, posts under a slenderness of 150, lower stresses for web members under 80, and 20%
  more strength from end restraint for longer ones. This reading keeps JEC-127 wherever it meets
  those aims. Short web members get at most 1061.5 kgf/cm², up to 27% under JEC-127; posts lose at
  most 0.9%. The stress of a web member steps up by 10% at a slenderness of 80, which follows from
  the paper's words.
not_checked:
  - bending, and eccentricity beyond that of the paper's Table 5
  - local and torsional buckling of thin legs
  - bolts, bearing and block shear

renumber: {compression: Section 3(3)}

steps:
  E:
    title: Modulus of elasticity
    unit: kgf/cm^2
    clause: Section 2(7)
    evidence: derived
    expr: 2.1e6[kgf/cm^2]
    note: The paper prints no moduli. This value reproduces its results.
  strength:
    title: Strengths of the member in SS41
    when: slenderness <= 220
    clause: Section 3(1)
    use: common/tower-angle-strength
    pass: [slenderness, role, E]
    with: {Fy: "2300[kgf/cm^2]"}
    note: The yield stress is that of SS41 whatever Fy is, as JEC-127's stresses are for SS41.
  k:
    title: Gain from end restraint
    when: slenderness <= 220
    clause: Section 3(3)
    note: The gain starts all at once, so the allowable stress steps up by 10% at 80.
    cases:
      - {when: role != 'post' and slenderness >= 80, expr: 1.2}
      - otherwise: 1
        jump:
          up_to: 16.7%
          reason: The proposal grants the whole gain of 20% from a slenderness of 80, and none below.
  ideal_limit:
    title: Stress with a factor of 1.5 on the ideal strength
    symbol: \sigma_{ai}
    when: slenderness <= 220
    unit: kgf/cm^2
    clause: Section 3(3)
    expr: k * strength.ideal.sigma / 1.5
  actual_limit:
    title: Stress with a factor of 1.3 on the actual strength
    symbol: \sigma_{aa}
    when: slenderness <= 220
    unit: kgf/cm^2
    clause: Section 3(3)
    expr: k * strength.actual / 1.3

replace:
  allowable_stress:
    title: Allowable buckling stress, revised
    symbol: \sigma_{ar}
    unit: kgf/cm^2
    clause: Section 3(3)
    expr: min(base.allowable_stress, ideal_limit, actual_limit)

limits:
  post_slenderness:
    title: Slenderness of a post
    when: P >= 0 and role == 'post'
    require: slenderness < 150
    otherwise: fail
    clause: Section 3(3)
    message: A post in compression must have a slenderness under 150. Brace it, or enlarge it.

examples: angle.examples.yaml
