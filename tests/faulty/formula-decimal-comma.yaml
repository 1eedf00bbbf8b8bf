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
    expr: 0,6 * Fy

# Expected:
# formula-decimal-comma.yaml, line 11: y: cannot read the formula '0,6 * Fy': write decimals with
# a point, and no comma between thousands.
