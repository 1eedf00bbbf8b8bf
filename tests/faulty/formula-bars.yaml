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
    expr: 2 * |L|

# Expected:
# formula-bars.yaml, line 11: y: cannot read the formula '2 * |L|': '|' has no meaning here. Write
# 'or', or abs(...).
