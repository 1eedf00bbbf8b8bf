format: 1
title: Reduction for a slender element that has a free edge
source:
  document: AISC Specification for Structural Steel Buildings, Allowable Stress Design
  short: AISC 1989
  year: 1989
  status: historic
  evidence: secondary
note: >-
  The factor kc is 1 for rolled shapes. For flanges some programs keep the line of 1978, which is
  lower. The stem's formulas meet one published column.
abstract: yes
basis: none

inputs:
  element: {title: Element, choices: [flange, leg, stem]}
  ratio: {title: Width over thickness, symbol: \lambda, above: 0}
  Fy: {title: Yield stress, symbol: F_y, unit: ksi, above: 0}

steps:
  Qs:
    title: Reduction for an element with a free edge
    symbol: Q_s
    empirical: {Fy: ksi}
    jump: {up_to: 0.7%, reason: "The printed constants are rounded, so the curves do not quite meet."}
    cases:
      - {when: element == 'flange' and ratio <= 95 / sqrt(Fy), expr: 1.0, clause: Table B5.1}
      - when: element == 'flange' and 95 / sqrt(Fy) < ratio < 195 / sqrt(Fy)
        expr: 1.293 - 0.00309 * ratio * sqrt(Fy)
        clause: A-B5-3
        evidence: unconfirmed
      - when: element == 'flange' and ratio >= 195 / sqrt(Fy)
        expr: 26200 / (Fy * ratio^2)
        clause: A-B5-4
        evidence: unconfirmed
      - {when: element == 'leg' and ratio <= 76 / sqrt(Fy), expr: 1.0, clause: Table B5.1}
      - when: element == 'leg' and 76 / sqrt(Fy) < ratio < 155 / sqrt(Fy)
        expr: min(1.340 - 0.00447 * ratio * sqrt(Fy), 1)
        clause: A-B5-1
      - when: element == 'leg' and ratio >= 155 / sqrt(Fy)
        expr: 15500 / (Fy * ratio^2)
        clause: A-B5-2
      - {when: element == 'stem' and ratio <= 127 / sqrt(Fy), expr: 1.0, clause: Table B5.1}
      - when: element == 'stem' and 127 / sqrt(Fy) < ratio < 176 / sqrt(Fy)
        expr: 1.908 - 0.00715 * ratio * sqrt(Fy)
        clause: A-B5-5
        evidence: unconfirmed
      - when: element == 'stem' and ratio >= 176 / sqrt(Fy)
        expr: 20000 / (Fy * ratio^2)
        clause: A-B5-6
        evidence: unconfirmed
