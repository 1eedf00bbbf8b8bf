format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
basis: service
inputs:
  L: {unit: m, above: 0}
  role: {choices: [post, web]}
steps:
  y:
    table: {by: role, rows: {post: [1, 2], web: [3, 4]}}

# Expected:
# table-list-without-columns.yaml, line 10: a formula is expected here: a list needs 'columns'.
