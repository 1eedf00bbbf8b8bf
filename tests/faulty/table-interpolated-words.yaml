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
    table: {by: role, interpolate: linear, rows: {post: 1, web: 2}}

# Expected:
# table-interpolated-words.yaml, line 11: 'interpolate' needs two or more numeric keys.
