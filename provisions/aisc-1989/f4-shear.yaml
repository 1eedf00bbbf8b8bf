format: 1
title: Allowable shear stress of a web with no stiffeners
source:
  document: AISC Specification for Structural Steel Buildings, Allowable Stress Design
  short: AISC 1989
  year: 1989
  status: historic
  evidence: secondary
abstract: yes
basis: none

inputs:
  ratio: {title: Clear depth of the web over thickness, symbol: \lambda_v, above: 0}
  Fy: {title: Yield stress, symbol: F_y, unit: ksi, above: 0}

steps:
  yield_limit:
    title: Largest ratio of a web that yields in shear
    symbol: \lambda_{pv}
    clause: F4
    empirical: {Fy: ksi}
    expr: 380 / sqrt(Fy)
  buckles: {title: The webs buckle before they yield, symbol: "\\mathrm{buckles}", clause: F4, expr: ratio > yield_limit}
  kv:
    title: Buckling coefficient of a web with no stiffeners
    symbol: k_v
    clause: F4
    when: buckles
    expr: 5.34
  Cv_elastic:
    title: Web shear coefficient, if buckling is elastic
    symbol: C_{ve}
    clause: F4-2
    when: buckles
    empirical: {Fy: ksi}
    expr: 45000 * kv / (Fy * ratio^2)
  Cv:
    title: Web shear coefficient
    symbol: C_v
    clause: F4-2
    when: buckles
    empirical: {Fy: ksi}
    cases:
      - {when: Cv_elastic <= 0.8, expr: Cv_elastic}
      - {when: Cv_elastic > 0.8, expr: 190 / ratio * sqrt(kv / Fy)}
  Fv:
    title: Allowable shear stress
    symbol: F_v
    unit: ksi
    cases:
      - when: not buckles
        expr: 0.40 * Fy
        clause: F4-1
      - when: buckles
        expr: min(Fy * Cv / 2.89, 0.40 * Fy)
        clause: F4-2
        evidence: unconfirmed
        note: F4-2 and its Cv are recalled, with no source at hand.
