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
    table: {by: L, rows: {1 m: 1, 100 cm: 2}}

# Expected:
# table-same-key.yaml, line 11: two rows of the table have the same key.
