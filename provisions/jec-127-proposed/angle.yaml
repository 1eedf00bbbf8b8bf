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
    with: {slenderness: slenderness, role: role, E: E, Fy: "2300[kgf/cm^2]"}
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

examples:
  - name: a short web member, which passes JEC-127
    origin: computed
    given: {A: 12.22 cm^2, r_min: 1.77 cm, L: 70.8 cm, Fy: 2300 kgf/cm^2, role: web, P: 14000 kgf}
    expect: {status: fail, utilization: 1.0792476, allowable_stress: 1061.5385 kgf/cm^2, ideal_limit: 1505.3269 kgf/cm^2, actual_limit: 1061.5385 kgf/cm^2, governing: compression}
    broken: []
  - name: a web member just under 80
    origin: computed
    given: {A: 12.22 cm^2, r_min: 2 cm, L: 159.8 cm, Fy: 2300 kgf/cm^2, role: web}
    expect: {status: computed, allowable_stress: 1024.8162 kgf/cm^2, ideal_limit: 1407.9601 kgf/cm^2, actual_limit: 1024.8162 kgf/cm^2}
  - name: a web member at exactly 80
    origin: computed
    given: {A: 12.22 cm^2, r_min: 2 cm, L: 160 cm, Fy: 2300 kgf/cm^2, role: web}
    expect: {status: computed, allowable_stress: 1130 kgf/cm^2, ideal_limit: 1689.0989 kgf/cm^2, actual_limit: 1228.7595 kgf/cm^2}
  - name: a redundant at exactly 220
    origin: computed
    given: {A: 12.22 cm^2, r_min: 2 cm, L: 440 cm, Fy: 2300 kgf/cm^2, role: redundant, P: 3000 kgf}
    expect: {status: pass, utilization: 0.75458696, allowable_stress: 325.34247 kgf/cm^2, ideal_limit: 342.58131 kgf/cm^2, actual_limit: 336.07173 kgf/cm^2}
    broken: []
  - name: a short post of stronger steel
    origin: computed
    given: {A: 12.22 cm^2, r_min: 2 cm, L: 80 cm, Fy: 3300 kgf/cm^2, role: post, P: 14000 kgf}
    expect: {status: pass, utilization: 0.83625025, allowable_stress: 1370 kgf/cm^2, ideal_limit: 1505.3269 kgf/cm^2, actual_limit: 1565.2595 kgf/cm^2}
    broken: [stronger_steel]
  - name: a post just under 150
    origin: computed
    given: {A: 12.22 cm^2, r_min: 2 cm, L: 299.8 cm, Fy: 2300 kgf/cm^2, role: post, P: 6000 kgf}
    expect: {status: pass, utilization: 0.84657046, allowable_stress: 579.98523 kgf/cm^2, ideal_limit: 614.92835 kgf/cm^2, actual_limit: 579.98523 kgf/cm^2}
    broken: []
  - name: a post at exactly 150
    origin: computed
    given: {A: 12.22 cm^2, r_min: 2 cm, L: 300 cm, Fy: 2300 kgf/cm^2, role: post, P: 0 kgf}
    expect: {status: fail, allowable_stress: 579.3489 kgf/cm^2, ideal_limit: 614.10872 kgf/cm^2, actual_limit: 579.3489 kgf/cm^2}
    broken: [post_slenderness]
  - name: a slender post in tension
    origin: computed
    given: {A: 12.22 cm^2, r_min: 2 cm, L: 400 cm, Fy: 2300 kgf/cm^2, role: post, P: -14000 kgf, A_net: 10.5 cm^2}
    expect: {status: pass, utilization: 0.91954023, allowable_stress: 345.43615 kgf/cm^2, ideal_limit: 345.43615 kgf/cm^2, actual_limit: 351.22744 kgf/cm^2, governing: tension}
    broken: []
  - name: a web member just over 220 in tension
    origin: computed
    given: {A: 12.22 cm^2, r_min: 2 cm, L: 440.2 cm, Fy: 2300 kgf/cm^2, role: web, P: -14000 kgf}
    expect: {status: pass, utilization: 0.79011231}
    broken: []
  - name: a web member just over 220 in compression
    origin: computed
    given: {A: 12.22 cm^2, r_min: 2 cm, L: 440.2 cm, Fy: 2300 kgf/cm^2, role: web, P: 1000 kgf}
    expect: {status: out-of-scope}
    broken: [slenderness_range]
