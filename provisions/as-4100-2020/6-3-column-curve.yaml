format: 1
title: Slenderness reduction factor of a column
source:
  document: AS 4100:2020, Steel structures
  short: AS 4100:2020
  year: 2020
  status: current
  evidence: secondary
note: The label `axis` is the subscript of the buckling mode.
abstract: yes
basis: none

inputs:
  slenderness: {title: Effective length over radius of gyration, symbol: (l_e/r)_<axis>, above: 0}
  kf: {title: Form factor, symbol: k_f, above: 0}
  Fy: {title: Yield stress, symbol: f_y, unit: MPa, above: 0}
  alpha_b: {title: Member section constant, symbol: \alpha_b}

steps:
  lambda_n:
    title: Modified slenderness
    symbol: \lambda_n
    clause: 6.3.3
    expr: slenderness * sqrt(kf) * sqrt(Fy / 250[MPa])
  alpha_a:
    title: Slenderness modifier
    symbol: \alpha_a
    clause: 6.3.3
    when: lambda_n > 13.5
    expr: 2100 * (lambda_n - 13.5) / (lambda_n^2 - 15.3 * lambda_n + 2050)
  lambda: {title: Slenderness for the section's curve, symbol: \lambda, clause: 6.3.3, when: lambda_n > 13.5, expr: lambda_n + alpha_a * alpha_b}
  eta: {title: Imperfection factor, symbol: \eta, clause: 6.3.3, when: lambda_n > 13.5, expr: "max(0.00326 * (lambda - 13.5), 0)"}
  xi:
    title: Value that fixes the reduction factor
    symbol: \xi
    clause: 6.3.3
    when: lambda_n > 13.5
    expr: ((lambda / 90)^2 + 1 + eta) / (2 * (lambda / 90)^2)
  alpha_c:
    title: Slenderness reduction factor
    symbol: \alpha_{c<axis>}
    clause: 6.3.3
    cases:
      - {when: lambda_n <= 13.5, expr: 1}
      - {when: lambda_n > 13.5, expr: "min(xi * (1 - sqrt(1 - (90 / (xi * lambda))^2)), 1)"}
