format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
basis: service
inputs:
  L: {unit: m, above: 0}
  Fy: {unit: MPa, above: 0}
  role: {choices: [post, web]}
steps:
  a: {expr: b}
  b: {expr: a}

# Expected:
# step-cycle.yaml, line 10: these read each other in a cycle: a (line 10) -> b (line 11) -> a.
# Only the equation of a 'solve' may lead back to its own step.
