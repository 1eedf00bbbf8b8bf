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
    expr: 29000 ksi

# Expected:
# formula-unit-bare.yaml, line 11: y: cannot read the formula '29000 ksi': an operator is missing
# before 'ksi'. Write a product as 2 * t, and a quantity as 29000[ksi].
