format: 1
title: Factor for the moment gradient and second-order effects
source:
  document: CSA S16:19, Design of steel structures
  short: CSA S16:19
  year: 2019
  status: current
  evidence: secondary
note: >-
  The label `axis` is x or y. In a braced frame the factor applies to second-order forces too.
abstract: yes
basis: none

inputs:
  P: {title: "Axial force, compression positive", symbol: C_f, unit: kN}
  M: {title: Larger end moment, symbol: "M_{f<axis>}", unit: kN*m, min: 0}
  q: {title: "Smaller end moment over larger, which is -κ", symbol: "q_{<axis>,L}"}
  E: {title: Modulus of elasticity, unit: MPa, above: 0}
  I: {title: Moment of inertia, symbol: I_<axis>, unit: mm^4, above: 0}
  L: {title: Length between braces, symbol: L_<axis>, unit: mm, above: 0}
  sway: {title: Free to sway, symbol: "\\mathrm{sway}_<axis>", type: boolean}

steps:
  Ce: {title: "Euler load about <axis>, with K = 1", symbol: "C_{e<axis>}", unit: kN, clause: 13.8.5, expr: pi^2 * E * I / L^2}
  omega_1:
    title: Equivalent uniform moment factor about <axis>
    symbol: \omega_{1<axis>}
    clause: 13.8.6
    expr: max(0.6 + 0.4 * q, 0.4)
  U1:
    title: Moment amplifier about <axis>
    symbol: U_{1<axis>}
    when: P > 0 and (M == 0 or P < Ce)
    cases:
      - {when: M > 0 and not sway, expr: omega_1 / (1 - P / Ce), clause: 13.8.5}
      - {otherwise: 1, clause: 13.8.2}

limits:
  euler:
    title: The load is below the Euler load about <axis>
    when: M > 0
    require: P < Ce
    otherwise: fail
    clause: 13.8.5
    message: >-
      The axial force reaches the Euler load about <axis>, so the moment about <axis> grows without
      bound. Use a stiffer section or brace it.
