format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
basis: service
inputs:
  L: {unit: m, above: 0}
  role: {choices: [post, web]}
steps:
  y:
    table: {by: role, columns: [a, b], rows: {post: [1, 2], web: [3, 4]}}
  z: {expr: 2 * y}

# Expected:
# table-read-whole.yaml, line 11: 'y' has several values; read y.a or y.b.
