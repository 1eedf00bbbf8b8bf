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
    expr: L > 0 & Fy > 0

# Expected:
# formula-ampersand.yaml, line 11: y: cannot read the formula 'L > 0 & Fy > 0': '&' has no meaning
# here. Write 'and'.
