format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
basis: service
inputs:
  x: {unit: m, default: 3 m}
steps:
  y: {expr: 1}

# Expected:
# input-default-quantity.yaml, line 6: x: cannot read the formula '3 m': an operator is missing
# before 'm'. Write a product as 2 * t, and a quantity as 29000[ksi].
