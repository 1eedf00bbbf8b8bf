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
    table: {by: 2 * L, rows: {1 m: 1}}

# Expected:
# table-by-a-formula.yaml, line 11: 'by' takes one name, or a list of two.
