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
    expr: 0.6 x Fy

# Expected:
# formula-times-as-x.yaml, line 11: y: cannot read the formula '0.6 x Fy': an operator is missing
# before 'x'. Write a product as 2 * t, and a quantity as 29000[ksi].
