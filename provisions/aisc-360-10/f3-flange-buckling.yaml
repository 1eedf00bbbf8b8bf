format: 1
title: Flexural strength of an I shape with a compact web about its major axis
source:
  document: ANSI/AISC 360-10, Specification for Structural Steel Buildings
  short: AISC 360-10
  year: 2010
  status: historic
  evidence: secondary
note: F3 takes lateral-torsional buckling from F2, and adds local buckling of the flange.
abstract: yes
extends: ./f2-major-axis

inputs:
  flange_ratio: {title: Width of the flange over thickness, symbol: \lambda_f, above: 0}
  web_ratio: {title: Depth of the web over thickness, symbol: \lambda_w, above: 0}
  lambda_pf: {title: Largest ratio of a compact flange, symbol: "\\lambda_{pf}", above: 0}
  lambda_rf: {title: Largest ratio of a noncompact flange, symbol: "\\lambda_{rf}", above: 0}

steps:
  kc:
    title: Coefficient of a slender flange
    symbol: k_c
    clause: F3.2
    when: flange_ratio > lambda_rf
    expr: min(max(4 / sqrt(web_ratio), 0.35), 0.76)
  M_flange:
    title: Strength for flange local buckling
    symbol: M_{nf}
    unit: kip*ft
    cases:
      - {when: flange_ratio <= lambda_pf, expr: Mp, clause: F2-1}
      - when: lambda_pf < flange_ratio <= lambda_rf
        expr: Mp - (Mp - 0.7 * Fy * Sx) * (flange_ratio - lambda_pf) / (lambda_rf - lambda_pf)
        clause: F3-1
      - when: flange_ratio > lambda_rf
        expr: 0.9 * E * kc * Sx / flange_ratio^2
        clause: F3-2
        jump: The limit for a rolled flange has no kc, and F3-2 has.

replace:
  Mn:
    unit: kip*ft
    cases:
      - {when: flange_ratio <= lambda_pf, expr: M_lateral, clause: F2}
      - {when: flange_ratio > lambda_pf, expr: "min(M_lateral, M_flange)", clause: F3}
