format: 1
title: What the allowable stress combinations of ASCE 7 share, from 2005
source: {document: ASCE 7, status: current, evidence: secondary}
abstract: yes
extends: common/asce-7-loads
basis: service

# Each ratio keeps the leading term as it was before the level changed.
load_types:
  S: {strength_over_service: 1 / 0.7}
  W: {strength_over_service: 1 / 0.6}
  E: {strength_over_service: 1 / 0.7}
