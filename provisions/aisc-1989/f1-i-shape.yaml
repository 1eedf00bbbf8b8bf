format: 1
title: Allowable bending stress of an I shape about its major axis
source:
  document: AISC Specification for Structural Steel Buildings, Allowable Stress Design
  short: AISC 1989
  year: 1989
  status: historic
  evidence: secondary
note: To a channel's rules, this adds compact sections and the warping stiffness of the flange.
abstract: yes
extends: ./f1-channel

inputs:
  h: {title: Clear depth of the web, unit: in, above: 0}
  tw: {title: Web thickness, symbol: t_w, unit: in, above: 0}
  flange_ratio: {title: Width of the flange over thickness, symbol: \lambda_f, above: 0}
  web_limit: {title: Largest depth over thickness of a compact web, symbol: "\\lambda_{pw}", above: 0}

steps:
  may_be_compact:
    title: The bracing, the steel and the web suit a compact section
    symbol: \mathrm{compact}
    clause: F1.1
    expr: Lb <= Lc and Fy <= 65[ksi] and d / tw <= web_limit
  rT:
    title: Radius of gyration of the compression flange
    symbol: r_T
    unit: in
    clause: F1.3
    note: Derived for the flange and a sixth of the web, without fillets.
    when: Lb > Lc
    expr: sqrt((tf * bf^3 + h * tw^3 / 6) / (12 * (Af + h * tw / 6)))
  Fb_warping:
    title: Allowable stress for lateral buckling, by warping stiffness
    symbol: F_{bw}
    unit: ksi
    when: Lb > Lc
    empirical: {Fy: ksi}
    cases:
      - when: Lb / rT <= sqrt(510000 * Cb / Fy)
        expr: (2 / 3 - Fy * (Lb / rT)^2 / (1530000 * Cb)) * Fy
        clause: F1-6
      - when: Lb / rT > sqrt(510000 * Cb / Fy)
        expr: 170000 * Cb / (Lb / rT)^2
        clause: F1-7

replace:
  Fb:
    unit: ksi
    empirical: {Fy: ksi, Fb_noncompact: ksi, Fb_warping: ksi, Fb_torsion: ksi}
    jump: A section is compact and braced, or it is not. F1 has no transition from 0.66 Fy to 0.60 Fy.
    cases:
      - {when: may_be_compact and flange_ratio <= 65 / sqrt(Fy), expr: 0.66 * Fy, clause: F1-1}
      - when: may_be_compact and 65 / sqrt(Fy) < flange_ratio <= 95 / sqrt(Fy)
        expr: Fy * (0.79 - 0.002 * flange_ratio * sqrt(Fy))
        clause: F1-3
      - {when: Lb > Lc, expr: "min(max(Fb_warping, Fb_torsion), Fb_noncompact)", clause: F1.3}
      - {otherwise: Fb_noncompact, clause: F1-5}
