format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
basis: service
inputs:
  L: {unit: m, above: 0}
  Fy: {unit: MPa, above: 0}
  role: {choices: [post, web]}
steps:
  y:
    expr: 2 * role

# Expected:
# type-choice-as-number.yaml, line 11: y: in '2*role', 'role' is a choice (post or web), not a
# number.
