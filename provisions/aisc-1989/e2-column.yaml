format: 1
title: Allowable axial stress
source:
  document: AISC Specification for Structural Steel Buildings, Allowable Stress Design
  short: AISC 1989
  year: 1989
  status: historic
  evidence: secondary
note: With slender elements, Q Fy stands for Fy, in Cc too (Appendix B5.2).
abstract: yes
basis: none

inputs:
  slenderness: {title: "Slenderness, KL/r", symbol: \lambda, above: 0}
  Q: {title: Reduction for slender elements, above: 0}
  E: {title: Modulus of elasticity, unit: ksi, above: 0}
  Fy: {title: Yield stress, symbol: F_y, unit: ksi, above: 0}

steps:
  Cc:
    title: Limit of inelastic buckling
    symbol: C_c
    clause: E2
    expr: sqrt(2 * pi^2 * E / (Q * Fy))
  Fa:
    title: Allowable axial stress
    symbol: F_a
    unit: ksi
    cases:
      - when: slenderness < Cc
        expr: >-
          Q * (1 - slenderness^2 / (2 * Cc^2)) * Fy
          / (5 / 3 + 3 * slenderness / (8 * Cc) - slenderness^3 / (8 * Cc^3))
        clause: E2-1
      - when: slenderness >= Cc
        expr: 12 * pi^2 * E / (23 * slenderness^2)
        clause: E2-2
