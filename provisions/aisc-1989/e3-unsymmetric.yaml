format: 1
title: Elastic flexural-torsional buckling stress of a single angle
source:
  document: AISC Specification for Structural Steel Buildings, Allowable Stress Design
  short: AISC 1989
  year: 1989
  status: historic
  evidence: secondary
note: E3 gives no formula. This is the elastic theory that the later editions print.
abstract: yes
extends: aisc-360-10/e4-unsymmetric

renumber: {ro: E3, Few: E3, Fez: E3, Feo: E3, H: E3, Fe_symmetric: E3, root: E3, Fe: E3}
