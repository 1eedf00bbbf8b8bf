format: 1
title: Elastic torsional buckling stress of a doubly symmetric section
source:
  document: AISC Specification for Structural Steel Buildings, Allowable Stress Design
  short: AISC 1989
  year: 1989
  status: historic
  evidence: secondary
note: E3 gives no formula. This is the elastic theory that the later editions print.
abstract: yes
extends: aisc-360-10/e4-doubly-symmetric

renumber: {Fe: E3}
