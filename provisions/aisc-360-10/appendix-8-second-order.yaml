format: 1
title: Second-order moment about one axis
source:
  document: ANSI/AISC 360-10, Specification for Structural Steel Buildings
  short: AISC 360-10
  year: 2010
  status: historic
  evidence: secondary
note: >-
  The label `axis` names the axis. Only the member's own bowing is amplified, by B1. Where the
  length between braces is not the member's, the end moments are not that length's, and Cm is 1.
abstract: yes
extends: ./appendix-8-sway

inputs:
  q: {title: "Smaller end moment over larger, which is -M1/M2", symbol: q_<axis>}
  alpha: {title: Factor that brings the loads to strength level, symbol: \alpha, above: 0}
  E: {title: Modulus of elasticity, unit: ksi, above: 0}
  I: {title: Moment of inertia, symbol: I_<axis>, unit: in^4, above: 0}
  L: {title: Length between braces, symbol: L_<axis>, unit: in, above: 0}
  L_member: {title: Length between the ends, symbol: L, unit: in, above: 0, default: L}

steps:
  Pe1:
    title: Euler load about <axis>
    symbol: P_{e1<axis>}
    unit: kip
    clause: A-8-5
    expr: pi^2 * E * I / L^2
  Cm:
    title: Equivalent moment factor about <axis>
    symbol: C_{m<axis>}
    jump: The end moments are known only for the whole member.
    cases:
      - {when: L == L_member, expr: 0.6 + 0.4 * q, clause: A-8-4}
      - {when: L != L_member, expr: 1.0, clause: Appendix 8}
  B1:
    title: Moment amplifier about <axis>
    symbol: B_{1<axis>}
    when: analysis == 'second-order' or alpha * P < Pe1
    cases:
      - when: analysis == 'first-order' and P > 0
        expr: max(Cm / (1 - alpha * P / Pe1), 1)
        clause: A-8-3
      - otherwise: 1
        clause: Appendix 8
  Mr:
    title: Required flexural strength about <axis>
    symbol: M_{r<axis>}
    unit: kip*ft
    clause: Appendix 8
    cases:
      - {when: M > 0, expr: B1 * M}
      - otherwise: 0

limits:
  euler:
    title: The load is below the Euler limit about <axis>
    when: analysis == 'first-order' and M > 0
    require: alpha * P < Pe1
    otherwise: fail
    clause: Appendix 8
    message: >-
      At strength level the axial force reaches the Euler load about <axis>, so the moment about
      <axis> grows without bound. Use a stiffer section or brace it.
