format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
basis: service
inputs:
  L: {unit: m, above: 0}
  role: {choices: [post, web]}
steps:
  n: {expr: 1}
  y:
    table:
      by: [n, L]
      interpolate: linear
      rows: {1: {1 m: 1, 2 m: 2}, 2: {1 m: 1, 3 m: 2}}

# Expected:
# table-ragged.yaml, line 14: to interpolate between rows, each must have the same keys.
