format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
basis: service
inputs:
  L: {unit: m, above: 0}
  role: {choices: [post, web]}
steps:
  y:
    table: {by: role, columns: [a, b], rows: {post: [1, 2], web: [3]}}

# Expected:
# table-row-too-short.yaml, line 10: a row is a list with one formula each for a and b. Inside
# YAML's {...} or [...], text with a comma or a bracket must be in quotes.
