format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
basis: service
inputs:
  L: {unit: m, above: 0}
  Fy: {unit: MPa, above: 0}
  role: {choices: [post, web]}
steps:
  y: {expr: L}
limts: {}

# Expected:
# key-misspelt.yaml, line 11: 'limts' is not a key of the file. Did you mean 'limits'?
