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
    expr: Fy * 60%

# Expected:
# formula-percent.yaml, line 11: y: cannot read the formula 'Fy * 60%': '%' has no meaning here.
