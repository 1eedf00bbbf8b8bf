format: 1
title: What the strength combinations of ASCE 7 share, from 2005
source: {document: ASCE 7, status: current, evidence: secondary}
abstract: yes
extends: common/asce-7-loads
basis: factored

inputs:
  half_live:
    title: The live load is at most 100 psf, and is not that of a garage or a place of assembly
    type: boolean
    default: no

steps:
  f1:
    title: Factor on a live load that does not lead
    clause: "2.3"
    expr: if(half_live, 0.5, 1.0)

# Each ratio keeps the leading term as it was before the level changed.
load_types:
  S: {strength_over_service: 1.6}
  W: {strength_over_service: 1.6}
  E: {strength_over_service: 1 / 0.7}
