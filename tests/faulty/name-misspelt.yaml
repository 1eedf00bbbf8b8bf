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
    expr: 2 * fy

# Expected:
# name-misspelt.yaml, line 11: y: 'fy' is not an input or a step. Did you mean 'Fy'?
