format: 1
title: Reduction for a slender element that has a free edge
source:
  document: ANSI/AISC 360-10, Specification for Structural Steel Buildings
  short: AISC 360-10
  year: 2010
  status: historic
  evidence: secondary
note: No reduction is taken above 1.
abstract: yes
basis: none

inputs:
  element: {title: Element, choices: [flange, leg, stem, web]}
  ratio: {title: Width over thickness, symbol: \lambda, above: 0}
  E: {title: Modulus of elasticity, unit: ksi, above: 0}
  Fy: {title: Yield stress, symbol: F_y, unit: ksi, above: 0}

steps:
  Qs:
    title: Reduction for an element with a free edge
    symbol: Q_s
    jump: {up_to: 1.3%, reason: "The printed constants are rounded, so the curves do not quite meet."}
    cases:
      - {when: element == 'flange' and ratio <= 0.56 * sqrt(E / Fy), expr: 1.0, clause: E7-4}
      - when: element == 'flange' and 0.56 * sqrt(E / Fy) < ratio <= 1.03 * sqrt(E / Fy)
        expr: min(1.415 - 0.74 * ratio * sqrt(Fy / E), 1)
        clause: E7-5
      - {when: element == 'flange' and ratio > 1.03 * sqrt(E / Fy), expr: 0.69 * E / (Fy * ratio^2), clause: E7-6}
      - {when: element == 'leg' and ratio <= 0.45 * sqrt(E / Fy), expr: 1.0, clause: E7-10}
      - when: element == 'leg' and 0.45 * sqrt(E / Fy) < ratio <= 0.91 * sqrt(E / Fy)
        expr: 1.34 - 0.76 * ratio * sqrt(Fy / E)
        clause: E7-11
      - {when: element == 'leg' and ratio > 0.91 * sqrt(E / Fy), expr: 0.53 * E / (Fy * ratio^2), clause: E7-12}
      - {when: element == 'stem' and ratio <= 0.75 * sqrt(E / Fy), expr: 1.0, clause: E7-13}
      - when: element == 'stem' and 0.75 * sqrt(E / Fy) < ratio <= 1.03 * sqrt(E / Fy)
        expr: 1.908 - 1.22 * ratio * sqrt(Fy / E)
        clause: E7-14
      - {when: element == 'stem' and ratio > 1.03 * sqrt(E / Fy), expr: 0.69 * E / (Fy * ratio^2), clause: E7-15}
