format: 1
title: Flexural strength of an I shape or a channel about its minor axis
source:
  document: ANSI/AISC 360-10, Specification for Structural Steel Buildings
  short: AISC 360-10
  year: 2010
  status: historic
  evidence: secondary
abstract: yes
basis: none

inputs:
  Sy: {title: Elastic modulus about y, symbol: S_y, unit: in^3, above: 0}
  Zy: {title: Plastic modulus about y, symbol: Z_y, unit: in^3, above: 0}
  flange_ratio: {title: Width of the flange over thickness, symbol: \lambda_f, above: 0}
  lambda_pf: {title: Largest ratio of a compact flange, symbol: "\\lambda_{pf}", above: 0}
  lambda_rf: {title: Largest ratio of a noncompact flange, symbol: "\\lambda_{rf}", above: 0}
  E: {title: Modulus of elasticity, unit: ksi, above: 0}
  Fy: {title: Yield stress, symbol: F_y, unit: ksi, above: 0}

steps:
  Mp: {title: Plastic moment, symbol: M_p, unit: kip*ft, clause: F6-1, expr: "min(Fy * Zy, 1.6 * Fy * Sy)"}
  Fcr:
    title: Buckling stress of a slender flange
    symbol: F_{cr}
    unit: ksi
    clause: F6-4
    when: flange_ratio > lambda_rf
    expr: 0.69 * E / flange_ratio^2
  Mn:
    title: Least of the limit states
    symbol: M_n
    unit: kip*ft
    jump: {up_to: 1.5%, reason: "Before 2022, F6-4 has 0.69 where F6-2 ends at 0.7."}
    cases:
      - {when: flange_ratio <= lambda_pf, expr: Mp, clause: F6-1}
      - when: lambda_pf < flange_ratio <= lambda_rf
        expr: Mp - (Mp - 0.7 * Fy * Sy) * (flange_ratio - lambda_pf) / (lambda_rf - lambda_pf)
        clause: F6-2
      - {when: flange_ratio > lambda_rf, expr: Fcr * Sy, clause: F6-3}
