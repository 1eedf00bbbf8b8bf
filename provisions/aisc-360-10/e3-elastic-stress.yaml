format: 1
title: Elastic flexural buckling stress
source:
  document: ANSI/AISC 360-10, Specification for Structural Steel Buildings
  short: AISC 360-10
  year: 2010
  status: historic
  evidence: secondary
abstract: yes
basis: none

inputs:
  slenderness: {title: "Slenderness, KL/r", symbol: \lambda, above: 0}
  E: {title: Modulus of elasticity, unit: ksi, above: 0}

steps:
  Fe: {title: Elastic buckling stress, symbol: F_e, unit: ksi, clause: E3-4, expr: pi^2 * E / slenderness^2}
