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
    expr: 2[ton]

# Expected:
# unit-ton.yaml, line 11: y: cannot read the formula '2[ton]': 'ton' could be a metric, short or
# long ton. Write tf for 1000 kgf, or use kip or kN.
