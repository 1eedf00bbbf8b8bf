format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
basis: service
inputs:
  L: {unit: m, above: 0}
  role: {choices: [post, web]}
steps:
  y: {expr: 1}
old_names: {x: z}

# Expected:
# old-name-unknown.yaml, line 10: there is no 'z'.
