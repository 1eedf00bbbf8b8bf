format: 1
title: Elastic flexural-torsional buckling stress of a tee or a double angle
source:
  document: AISC Specification for Structural Steel Buildings, Allowable Stress Design
  short: AISC 1989
  year: 1989
  status: historic
  evidence: secondary
note: E3 gives no formula. This is the elastic theory that the later editions print.
abstract: yes
extends: aisc-360-10/e4-no-warping

renumber: {Fez: E3, Fe: E3}
