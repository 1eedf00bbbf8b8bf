format: 1
title: Lateral-torsional buckling
source:
  document: EN 1993-1-1:2005, Eurocode 3 - Design of steel structures - General rules and rules for buildings
  short: EN 1993-1-1
  year: 2005
  status: current
  evidence: secondary
note: The waiver of 6.3.2.2(4) on the ratio of the moment to the critical moment is not used.
abstract: yes
extends: ./6-3-member
required: [J, Cw, lateral]

symbols: {J: I_t, Cw: I_w, Cb: "C_{1,\\mathrm{given}}"}

steps:
  G: {title: Shear modulus, symbol: G, unit: MPa, clause: 3.2.6, expr: "81000[MPa]"}
  q_lateral:
    title: End moment ratio between the lateral restraints
    symbol: \psi_{LT}
    follows_from: statics
    jump: The end moments are known for the whole length only.
    expr: if(Lb == L, qx, 1)
  CmLT:
    title: Equivalent uniform moment factor for lateral-torsional buckling
    symbol: C_{mLT}
    clause: Table B.3
    expr: max(0.6 + 0.4 * q_lateral, 0.4)
  C1:
    title: Moment gradient factor
    symbol: C_1
    clause: Table 6.6
    note: The code has no formula for C1. Unless Cb gives it, it is 1/kc², with kc from the end moments.
    when: lateral
    expr: if(given(Cb), Cb, (1.33 - 0.33 * q_lateral)^2)
  Mcr:
    title: Elastic critical moment
    symbol: M_{cr}
    unit: kN*m
    clause: 6.3.2.2
    when: lateral
    expr: C1 * pi^2 * E * Iy / Lb^2 * sqrt(Cw / Iy + Lb^2 * G * J / (pi^2 * E * Iy))
  lambda_LT:
    title: Slenderness for lateral-torsional buckling
    symbol: \bar{\lambda}_{LT}
    clause: 6.3.2.2
    when: lateral
    expr: sqrt(Wx * Fy / Mcr)
  past_plateau:
    title: Lateral-torsional buckling reduces the resistance
    symbol: \mathrm{reduced}
    clause: 6.3.2.2(4)
    expr: lateral and lambda_LT > national.lambda_LT0
  Phi_LT:
    title: Value that fixes the reduction factor
    symbol: \Phi_{LT}
    when: past_plateau
    jump: The two methods have different curves.
    cases:
      - when: national.rolled_method
        expr: 0.5 * (1 + national.alpha_LT * (lambda_LT - national.lambda_LT0) + national.beta_LT * lambda_LT^2)
        clause: 6.3.2.3
      - when: not national.rolled_method
        expr: 0.5 * (1 + national.alpha_LT * (lambda_LT - 0.2) + lambda_LT^2)
        clause: 6.3.2.2
  chi_rolled:
    title: Reduction factor of a rolled section, before the moment gradient
    symbol: \chi_{LT,0}
    clause: Eq. 6.57
    when: past_plateau and national.rolled_method
    expr: 1 / (Phi_LT + sqrt(Phi_LT^2 - national.beta_LT * lambda_LT^2))
  kc:
    title: Correction factor for the moment diagram
    symbol: k_c
    clause: Table 6.6
    when: past_plateau and national.rolled_method
    expr: min(1 / sqrt(C1), 1)
  f:
    title: Modification factor for the moment diagram
    symbol: f
    clause: 6.3.2.3(2)
    when: past_plateau and national.rolled_method
    expr: min(1 - 0.5 * (1 - kc) * (1 - 2.0 * (lambda_LT - 0.8)^2), 1)
  chi_LT:
    title: Reduction factor for lateral-torsional buckling
    symbol: \chi_{LT}
    jump: >-
      The general curve starts to fall at 0.2, but is waived up to the plateau of the rolled ones.
      A square tube is taken not to buckle sideways, and one that is slightly deeper does.
    cases:
      - {when: not past_plateau, expr: 1, clause: 6.3.2.2(4)}
      - when: past_plateau and national.rolled_method
        expr: min(chi_rolled / f, 1, 1 / lambda_LT^2)
        clause: Eq. 6.58
      - when: past_plateau and not national.rolled_method
        expr: min(1 / (Phi_LT + sqrt(Phi_LT^2 - lambda_LT^2)), 1)
        clause: Eq. 6.56

  # Annex B
  twists:
    title: The member is susceptible to torsional deformation
    symbol: \mathrm{twists}
    clause: 6.3.3
    expr: i_shape or chi_LT < 1
  kyx:
    title: Interaction factor, major-axis moment in minor-axis buckling
    symbol: k_{zy}
    jump: The two tables do not meet, so a tube changes over as soon as it starts to buckle sideways.
    cases:
      - {when: not twists and plastic_class, expr: 0.6 * kxx, clause: Table B.1}
      - {when: not twists and not plastic_class, expr: 0.8 * kxx, clause: Table B.1}
      - when: twists and plastic_class and lambda_y >= 0.4
        expr: 1 - 0.1 * lambda_y / (CmLT - 0.25) * ny
        clause: Table B.2
      - when: twists and plastic_class and lambda_y < 0.4
        expr: min(0.6 + lambda_y, 1 - 0.1 * lambda_y / (CmLT - 0.25) * ny)
        clause: Table B.2
      - when: twists and not plastic_class
        expr: 1 - 0.05 * lambda_y / (CmLT - 0.25) * ny
        clause: Table B.2

limits:
  braced_ends:
    title: C1 does not count on a restraint at each end
    when: lateral and Mx_max > 0 and not given(Cb)
    require: C1 <= 1
    otherwise: caution
    clause: 6.3.2.2
    message: >-
      C1 comes from the end moments, for a member held against twist at both ends. For a cantilever with
      a free tip, give Cb=1 and its effective length as Lb.

notes:
  - when: lateral and Mx_max > 0
    message: >-
      Both ends of Lb are taken as held against twist, and the loads as acting at the shear centre.
      A cantilever, or a load on the top flange, needs a longer Lb.
  - when: given(Cb) and not lateral
    message: Cb is not used, as the member cannot buckle sideways.
