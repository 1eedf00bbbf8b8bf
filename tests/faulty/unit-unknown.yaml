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
    expr: 29000[kis]

# Expected:
# unit-unknown.yaml, line 11: y: cannot read the formula '29000[kis]': 'kis' is not a known unit.
# Did you mean 'ksi'?
