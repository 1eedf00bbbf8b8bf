format: 1
title: Allowable bending stress of a rectangular tube about one axis
source:
  document: AISC Specification for Structural Steel Buildings, Allowable Stress Design
  short: AISC 1989
  year: 1989
  status: historic
  evidence: secondary
abstract: yes
basis: none

inputs:
  B: {title: Outside width of the flange, unit: in, above: 0}
  H: {title: Outside depth, unit: in, above: 0}
  t: {title: Wall thickness, unit: in, above: 0}
  L: {title: Unbraced length, symbol: L_b, unit: in, min: 0}
  Fy: {title: Yield stress, symbol: F_y, unit: ksi, above: 0}
  q: {title: Smaller end moment over larger}
  M: {title: Larger end moment, unit: kip*ft, min: 0}
  flange_ratio: {title: Flat width of the flange over thickness, symbol: \lambda_f, above: 0}
  compact_limit: {title: Largest ratio of a compact flange, symbol: \lambda_p, above: 0}
  web_limit: {title: Largest depth over thickness of a compact web, symbol: "\\lambda_{pw}", above: 0}

steps:
  Lc:
    title: Longest unbraced length of a compact tube
    symbol: L_c
    unit: in
    clause: F3-2
    when: H > B
    empirical: {B: in, H: in, Fy: ksi}
    expr: max(1950 - 1200 * q, 1200) * B / Fy
  Fb:
    title: Allowable bending stress
    symbol: F_b
    unit: ksi
    cases:
      - when: flange_ratio <= compact_limit and H / t <= web_limit and (H <= B or L <= Lc)
        expr: 0.66 * Fy
        clause: F3-1
      - otherwise: 0.60 * Fy
        clause: F3-3
        jump:
          up_to: 9.1%
          reason: A tube is compact or it is not. F3 has no transition from 0.66 Fy to 0.60 Fy.

limits:
  proportions:
    title: Depth is at most six widths
    when: M > 0
    require: H <= 6 * B
    otherwise: out-of-scope
    clause: F3
    message: A tube more than six times as deep as it is wide needs a lateral buckling analysis.
  web_range:
    title: The webs are not slender in bending
    when: M > 0
    empirical: {Fy: ksi}
    require: (H - 2 * t) / t <= 760 / sqrt(0.60 * Fy)
    otherwise: out-of-scope
    clause: Table B5.1
    message: The webs are slender in bending. Check the tube as a plate girder, by Chapter G.
