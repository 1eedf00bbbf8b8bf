format: 1
title: Reduction for a slender web in compression
source:
  document: AISC Specification for Structural Steel Buildings, Allowable Stress Design
  short: AISC 1989
  year: 1989
  status: historic
  evidence: secondary
abstract: yes
basis: none

inputs:
  h: {title: Clear depth of the web, unit: in, above: 0}
  tw: {title: Web thickness, symbol: t_w, unit: in, above: 0}
  A: {title: Gross area, unit: in^2, above: 0}
  Fy: {title: Yield stress, symbol: F_y, unit: ksi, above: 0}

steps:
  limit:
    title: Largest ratio of a web that is not slender
    symbol: \lambda_r
    clause: Table B5.1
    empirical: {Fy: ksi}
    expr: 253 / sqrt(Fy)
  slender: {title: The web is slender in compression, symbol: "\\mathrm{slender}", clause: Table B5.1, expr: h / tw > limit}
  f:
    title: Stress for the effective depth
    symbol: f
    unit: ksi
    clause: A-B5-8
    note: Taken as 0.60 Fy in place of the computed stress, which is on the safe side.
    when: slender
    expr: 0.60 * Fy
  he:
    title: Effective depth of the web
    symbol: h_e
    unit: in
    clause: A-B5-8
    when: slender
    empirical: {h: in, tw: in, f: ksi}
    expr: 253 * tw / sqrt(f) * (1 - 44.3 / (h / tw * sqrt(f)))
  Qa:
    title: Reduction for the web
    symbol: Q_a
    cases:
      - {when: not slender, expr: 1.0, clause: Table B5.1}
      - {when: slender, expr: 1 - (h - he) * tw / A, clause: A-B5-10}

limits:
  area_fits:
    title: The area is more than the slender elements lose
    when: slender
    require: Qa > 0
    otherwise: invalid
    follows_from: geometry
    message: A is far less than these plates have. Check A and the plates' sizes.
