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
    expr: Fy(1 + 2)

# Expected:
# function-as-product.yaml, line 11: y: there is no function 'Fy'. If it is a product, write the
# *; if a plugin offers it, install that.
