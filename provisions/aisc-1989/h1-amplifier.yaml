format: 1
title: Factor on the bending stress about one axis in H1-1
source:
  document: AISC Specification for Structural Steel Buildings, Allowable Stress Design
  short: AISC 1989
  year: 1989
  status: historic
  evidence: secondary
note: >-
  The label `axis` names the axis. Where the length between braces is not the member's, the end
  moments are not that length's, and Cm is 1.
abstract: yes
extends: ./c2-sway

inputs:
  fa: {title: Axial stress, symbol: f_a, unit: ksi}
  slenderness: {title: Slenderness in the plane of bending, symbol: \lambda_<axis>, above: 0}
  E: {title: Modulus of elasticity, unit: ksi, above: 0}
  q: {title: "Smaller end moment over larger, which is -M1/M2", symbol: q_<axis>}
  L: {title: Length between the ends, unit: in, above: 0}
  L_braced: {title: Length between braces, symbol: L_<axis>, unit: in, above: 0}

steps:
  Fe:
    title: Euler stress about <axis>, over its safety factor
    symbol: F'_{e<axis>}
    unit: ksi
    clause: H1
    expr: 12 * pi^2 * E / (23 * slenderness^2)
  Cm:
    title: Equivalent moment factor about <axis>
    symbol: C_{m<axis>}
    clause: H1
    note: No floor of 0.4; sources differ.
    jump: The end moments are known only for the whole member.
    cases:
      - {when: not sway and L_braced == L, expr: 0.6 + 0.4 * q}
      - {when: not sway and L_braced != L, expr: 1.0}
      - {when: sway, expr: 0.85}
  amplifier:
    title: Factor on the bending stress about <axis> in H1-1
    symbol: k_<axis>
    clause: H1-1
    when: 0 <= fa < Fe
    expr: Cm / (1 - fa / Fe)

limits:
  euler:
    title: The load is below the Euler limit about <axis>
    require: fa < Fe
    otherwise: fail
    clause: H1
    message: >-
      The axial stress reaches the allowable Euler stress about <axis>. Use a stiffer section or
      brace it.
