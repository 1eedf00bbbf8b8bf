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
basis: none

inputs:
  P: {title: "Axial force, compression positive", unit: kip}
  M: {title: Larger end moment, symbol: "M_{<axis>,\\mathrm{max}}", unit: kip*ft, min: 0}
  q: {title: "Smaller end moment over larger, which is -M1/M2", symbol: q_<axis>}
  alpha: {title: Factor that brings the loads to strength level, symbol: \alpha, above: 0}
  E: {title: Modulus of elasticity, unit: ksi, above: 0}
  I: {title: Moment of inertia, symbol: I_<axis>, unit: in^4, above: 0}
  L: {title: Length between braces, unit: in, above: 0}
  braced_between: {title: The length between braces is not the member's, symbol: "\\mathrm{segment}_<axis>", type: boolean, default: no}
  K: {title: Effective length factor, symbol: K_<axis>, above: 0}
  sway: {title: Free to sway, symbol: "\\mathrm{sway}_<axis>", type: boolean}
  analysis: {title: Analysis that gave the forces, choices: [first-order, second-order]}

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
      - {when: not braced_between, expr: 0.6 + 0.4 * q, clause: A-8-4}
      - {when: braced_between, expr: 1.0, clause: Appendix 8}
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
  sway_length:
    title: K<axis> is above 1 with sway
    when: sway and P >= 0 and analysis == 'first-order'
    require: K > 1
    otherwise: out-of-scope
    clause: Appendix 7
    message: >-
      A column that sways about <axis> has K<axis> above 1. Give the K<axis> of its frame, or forces
      from a direct analysis with analysis=second-order.
  sway_moment:
    title: Sway moments about <axis> are second-order
    when: sway and P > 0 and M > 0
    require: analysis == 'second-order'
    otherwise: out-of-scope
    clause: Appendix 8
    message: >-
      Sway moments about <axis> need the storey's amplifier B2, which one member cannot give. Give
      second-order forces, with analysis=second-order.
  euler:
    title: The load is below the Euler limit about <axis>
    when: analysis == 'first-order' and M > 0
    require: alpha * P < Pe1
    otherwise: fail
    clause: Appendix 8
    message: >-
      At strength level the axial force reaches the Euler load about <axis>, so the moment about
      <axis> grows without bound. Use a stiffer section or brace it.
