format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
basis: service
inputs:
  L: {unit: m, above: 0}
  role: {choices: [post, web]}
steps:
  y:
    table: {by: [role, L], rows: {post: 1, web: 2}}

# Expected:
# table-second-keys-missing.yaml, line 10: in a table by two names, each row holds a formula for
# each key of the second, as in {KEY: FORMULA}.
