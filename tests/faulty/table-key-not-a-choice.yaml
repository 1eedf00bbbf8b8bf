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
    table: {by: role, rows: {post: 1, leg: 2}}

# Expected:
# table-key-not-a-choice.yaml, line 11: the key for role: must be post or web, not 'leg'.
