format: 1
title: The loads of ASCE 7, from 2005
source: {document: ASCE 7, status: current, evidence: secondary}
abstract: yes
basis: either
not_checked:
  - fluid, earth and self-straining loads
  - flood, ice and tornado
  - earthquake with overstrength

inputs:
  SDS:
    title: Design spectral acceleration at short periods, in g
    min: 0
    max: 5
    default: 0
    caution: SDS is taken as 0, so the vertical effect of the earthquake is left out.

load_types:
  D: Dead
  L: Live
  Lr: Roof live
  S: Snow
  R: Rain
  W: Wind
  E: {title: "Earthquake, horizontal, with the redundancy factor", level: strength}
  Ev: {title: "Earthquake, vertical (12.4.2)", equals: 0.2 * SDS * D, with: E}
