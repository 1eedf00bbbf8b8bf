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
    table: {by: L, rows: {1: 1, 2: 2}}

# Expected:
# table-key-without-unit.yaml, line 11: the key for L: '1' has no unit, and none is assumed. Write
# it with one, as in '1 m'.
