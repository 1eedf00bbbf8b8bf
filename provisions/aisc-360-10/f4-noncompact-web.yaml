format: 1
title: Flexural strength of an I shape with a noncompact web about its major axis
source:
  document: ANSI/AISC 360-10, Specification for Structural Steel Buildings
  short: AISC 360-10
  year: 2010
  status: historic
  evidence: secondary
note: For a doubly symmetric shape, where FL is 0.7 Fy and the tension flange does not govern.
abstract: yes
basis: none

inputs:
  Lb: {title: Unbraced length, symbol: L_b, unit: in, min: 0}
  Cb: {title: Moment gradient factor, symbol: C_b, above: 0}
  d: {title: Depth, unit: in, above: 0}
  h: {title: Depth of the web between the fillets, unit: in, above: 0}
  ho: {title: Distance between the flanges' centroids, symbol: h_o, unit: in, above: 0}
  bf: {title: Flange width, symbol: b_f, unit: in, above: 0}
  tf: {title: Flange thickness, symbol: t_f, unit: in, above: 0}
  tw: {title: Web thickness, symbol: t_w, unit: in, above: 0}
  Sx: {title: Elastic modulus about x, symbol: S_x, unit: in^3, above: 0}
  Zx: {title: Plastic modulus about x, symbol: Z_x, unit: in^3, above: 0}
  J: {title: Torsional constant, unit: in^4, above: 0}
  flange_ratio: {title: Width of the flange over thickness, symbol: \lambda_f, above: 0}
  web_ratio: {title: Depth of the web over thickness, symbol: \lambda_w, above: 0}
  lambda_pf: {title: Largest ratio of a compact flange, symbol: "\\lambda_{pf}", above: 0}
  lambda_rf: {title: Largest ratio of a noncompact flange, symbol: "\\lambda_{rf}", above: 0}
  lambda_pw: {title: Largest ratio of a compact web, symbol: "\\lambda_{pw}", above: 0}
  lambda_rw: {title: Largest ratio of a noncompact web, symbol: "\\lambda_{rw}", above: 0}
  E: {title: Modulus of elasticity, unit: ksi, above: 0}
  Fy: {title: Yield stress, symbol: F_y, unit: ksi, above: 0}

steps:
  # F4.1, yielding of the compression flange
  Mp: {title: Plastic moment, symbol: M_p, unit: kip*ft, clause: F4.2, expr: "min(Fy * Zx, 1.6 * Fy * Sx)"}
  Myc: {title: Yield moment, symbol: "M_{yc}", unit: kip*ft, clause: F4-4, expr: Fy * Sx}
  Rpc:
    title: Web plastification factor
    symbol: R_{pc}
    clause: F4-9b
    expr: Mp / Myc - (Mp / Myc - 1) * (web_ratio - lambda_pw) / (lambda_rw - lambda_pw)
  M_yield: {title: Strength for yielding, symbol: "M_{n0}", unit: kip*ft, clause: F4-1, expr: Rpc * Myc}

  # F4.2, lateral-torsional buckling
  FL: {title: Stress at which buckling turns inelastic, symbol: F_L, unit: ksi, clause: F4.2, expr: 0.7 * Fy}
  aw: {title: Area of the web over that of a flange, symbol: a_w, clause: F4-12, expr: h * tw / (bf * tf)}
  rt:
    title: Effective radius of gyration
    symbol: r_t
    unit: in
    clause: F4-11
    evidence: unconfirmed
    expr: bf / sqrt(12 * (ho / d + aw * h^2 / (6 * ho * d)))
  Lp: {title: Longest unbraced length for yielding, symbol: L_p, unit: in, clause: F4-7, expr: 1.1 * rt * sqrt(E / Fy)}
  Lr:
    title: Longest unbraced length for inelastic buckling
    symbol: L_r
    unit: in
    clause: F4-8
    expr: 1.95 * rt * E / FL * sqrt(J / (Sx * ho) + sqrt((J / (Sx * ho))^2 + 6.76 * (FL / E)^2))
  Fcr:
    title: Elastic lateral-torsional buckling stress
    symbol: F_{cr}
    unit: ksi
    clause: F4-5
    when: Lb > Lr
    expr: Cb * pi^2 * E / (Lb / rt)^2 * sqrt(1 + 0.078 * J / (Sx * ho) * (Lb / rt)^2)
  M_lateral:
    title: Strength for lateral-torsional buckling
    symbol: M_{nb}
    unit: kip*ft
    cases:
      - {when: Lb <= Lp, expr: M_yield, clause: F4.2}
      - when: Lp < Lb <= Lr
        expr: min(Cb * (M_yield - (M_yield - FL * Sx) * (Lb - Lp) / (Lr - Lp)), M_yield)
        clause: F4-2
      - {when: Lb > Lr, expr: "min(Fcr * Sx, M_yield)", clause: F4-3}

  # F4.3, local buckling of the compression flange
  kc:
    title: Coefficient of a slender flange
    symbol: k_c
    clause: F4.3
    when: flange_ratio > lambda_rf
    expr: min(max(4 / sqrt(web_ratio), 0.35), 0.76)
  M_flange:
    title: Strength for flange local buckling
    symbol: M_{nf}
    unit: kip*ft
    cases:
      - {when: flange_ratio <= lambda_pf, expr: M_yield, clause: F4.3}
      - when: lambda_pf < flange_ratio <= lambda_rf
        expr: M_yield - (M_yield - FL * Sx) * (flange_ratio - lambda_pf) / (lambda_rf - lambda_pf)
        clause: F4-13
      - when: flange_ratio > lambda_rf
        expr: 0.9 * E * kc * Sx / flange_ratio^2
        clause: F4-14
        jump: The limit for a rolled flange has no kc, and F4-14 has.

  Mn: {title: Least of the limit states, symbol: M_n, unit: kip*ft, clause: F4, expr: "min(M_lateral, M_flange)"}
