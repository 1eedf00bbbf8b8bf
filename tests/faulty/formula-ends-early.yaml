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
    expr: L +

# Expected:
# formula-ends-early.yaml, line 11: y: cannot read the formula 'L +': it ends too soon.
