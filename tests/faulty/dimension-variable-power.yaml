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
    expr: L^(L / L)

# Expected:
# dimension-variable-power.yaml, line 11: y: in 'L^(L/L)', a length can only be raised to a
# modest, written-out number.
