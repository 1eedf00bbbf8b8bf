format: 1
title: Effective section modulus about one axis
source:
  document: AS 4100:2020, Steel structures
  short: AS 4100:2020
  year: 2020
  status: current
  evidence: secondary
note: >-
  The label `axis` is x or y. As in the code, the symbol Z is elastic and S plastic; the names have
  them the other way round.
abstract: yes
basis: none

inputs:
  slenderness: {title: Slenderness of the part that governs, symbol: \lambda_s, above: 0}
  plastic_limit: {title: Its plasticity limit, symbol: "\\lambda_{sp}", above: 0}
  yield_limit: {title: Its yield limit, symbol: "\\lambda_{sy}", above: 0}
  S: {title: Elastic modulus, symbol: Z_<axis>, unit: mm^3, above: 0}
  Z: {title: Plastic modulus, symbol: S_<axis>, unit: mm^3, above: 0}
  if_slender: {title: Effective modulus of the slender section, symbol: "Z_{s<axis>}", unit: mm^3}

steps:
  compact: {title: The section is compact about <axis>, symbol: "\\mathrm{compact}_<axis>", clause: 5.2.3, expr: slenderness <= plastic_limit}
  Zc: {title: Effective modulus of a compact section, symbol: "Z_{c<axis>}", unit: mm^3, clause: 5.2.3, expr: "min(Z, 1.5 * S)"}
  Ze:
    title: Effective section modulus about <axis>
    symbol: Z_{e<axis>}
    unit: mm^3
    cases:
      - {when: slenderness <= plastic_limit, expr: Zc, clause: 5.2.3}
      - when: plastic_limit < slenderness <= yield_limit
        expr: S + (yield_limit - slenderness) / (yield_limit - plastic_limit) * (Zc - S)
        clause: 5.2.4
      - {when: slenderness > yield_limit, expr: if_slender, clause: 5.2.5}
