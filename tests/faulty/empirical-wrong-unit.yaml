format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
basis: service
inputs:
  L: {unit: m, above: 0}
  Fy: {unit: MPa, above: 0}
  role: {choices: [post, web]}
steps:
  y: {empirical: {Fy: in}, expr: 240 / sqrt(Fy)}

# Expected:
# empirical-wrong-unit.yaml, line 10: y: 'empirical' reads Fy in in, but it is a stress.
