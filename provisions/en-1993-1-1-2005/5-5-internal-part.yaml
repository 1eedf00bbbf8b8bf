format: 1
title: Class of a web or of a tube's wall
source:
  document: EN 1993-1-1:2005, Eurocode 3 - Design of steel structures - General rules and rules for buildings
  short: EN 1993-1-1
  year: 2005
  status: current
  evidence: secondary
note: The label `part` names it. It has the first class whose limit it meets.
abstract: yes
basis: none

inputs:
  ratio: {title: Width over thickness of the <part>, symbol: c/t}
  t: {title: Thickness, unit: mm, above: 0}
  webs: {title: Parts that share the axial force, symbol: k, above: 0}
  P: {title: "Axial force, compression positive", symbol: "N_{Ed}", unit: kN}
  A: {title: Area, unit: mm^2, above: 0}
  Fy: {title: Yield strength, symbol: f_y, unit: MPa, above: 0}
  epsilon: {title: Material factor, symbol: \varepsilon, above: 0}

steps:
  class_compressed:
    title: Class of the <part> in uniform compression
    symbol: \mathrm{class}_c
    clause: Table 5.2
    jump: A part is in one class or the next.
    cases:
      - {when: ratio <= 33 * epsilon, expr: 1}
      - {when: 33 * epsilon < ratio <= 38 * epsilon, expr: 2}
      - {when: 38 * epsilon < ratio <= 42 * epsilon, expr: 3}
      - otherwise: 4
  alpha:
    title: Share of the <part> in compression, when plastic
    symbol: \alpha
    clause: Table 5.2
    when: P > 0
    expr: min(1, (1 + P / (webs * ratio * t^2 * Fy)) / 2)
  psi:
    title: Ratio of the stresses at its edges, when elastic
    symbol: \psi
    clause: Table 5.2
    when: P > 0
    expr: min(1, 2 * P / (A * Fy) - 1)
  limit_1:
    title: Largest ratio of Class 1 in bending
    symbol: (c/t)_1
    clause: Table 5.2
    expr: if(P > 0, 396 * epsilon / (13 * alpha - 1), 72 * epsilon)
  limit_2:
    title: Largest ratio of Class 2 in bending
    symbol: (c/t)_2
    clause: Table 5.2
    expr: if(P > 0, 456 * epsilon / (13 * alpha - 1), 83 * epsilon)
  limit_3:
    title: Largest ratio of Class 3 in bending
    symbol: (c/t)_3
    clause: Table 5.2
    expr: if(P > 0, 42 * epsilon / (0.67 + 0.33 * psi), 124 * epsilon)
  class_bent:
    title: Class of the <part> in bending
    symbol: \mathrm{class}_b
    clause: Table 5.2
    jump: A part is in one class or the next.
    cases:
      - {when: ratio <= limit_1, expr: 1}
      - {when: limit_1 < ratio <= limit_2, expr: 2}
      - {when: limit_2 < ratio <= limit_3, expr: 3}
      - otherwise: 4
  effective:
    title: Effective width of the <part>
    clause: 6.2.2.5
    when: class_compressed == 4
    use: ./part-1-5-effective-width
    pass: [ratio, epsilon]
  lost:
    title: Area of the <part> that is not effective in compression
    symbol: \Delta A
    unit: mm^2
    clause: 6.2.2.5
    cases:
      - {when: class_compressed < 4, expr: 0}
      - {when: class_compressed == 4, expr: (1 - effective.rho) * ratio * t^2}
