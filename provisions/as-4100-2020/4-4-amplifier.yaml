format: 1
title: Amplified moment of a braced member about one axis
source:
  document: AS 4100:2020, Steel structures
  short: AS 4100:2020
  year: 2020
  status: current
  evidence: secondary
note: The label `axis` is x or y.
abstract: yes
basis: none

inputs:
  P: {title: "Axial force, compression positive", symbol: "N^{*}", unit: kN}
  M: {title: Larger end moment, symbol: "M^{*}_{m<axis>}", unit: kN*m, min: 0}
  q: {title: "Smaller end moment over larger, which is -βm", symbol: "q_{<axis>,L}"}
  Nomb: {title: Elastic buckling load, symbol: "N_{om<axis>}", unit: kN, above: 0}
  amplified: {title: First-order moments act with compression, symbol: "\\mathrm{amplified}", type: boolean}

steps:
  cm: {title: Factor for unequal moments about <axis>, symbol: "c_{m<axis>}", clause: 4.4.2.2, expr: 0.6 + 0.4 * q}
  delta:
    title: Moment amplifier about <axis>
    symbol: \delta_{b<axis>}
    clause: 4.4.2.2
    jump: A member that its axial force alone overloads has no amplifier.
    cases:
      - {when: amplified, expr: "max(cm / (1 - P / Nomb), 1)"}
      - {when: not amplified, expr: 1}
  design: {title: Design moment about <axis>, symbol: "M^{*}_<axis>", unit: kN*m, clause: 4.4.2.2, expr: delta * M}

limits:
  moderate:
    title: The amplifier about <axis> is at most 1.4
    when: amplified and M > 0
    require: delta <= 1.4
    otherwise: out-of-scope
    clause: 4.4.2.1
    message: >-
      The moment about <axis> is amplified by more than 1.4, which calls for a second-order analysis.
      Give its forces, with analysis=second-order.
