format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
basis: service
inputs:
  L: {unit: m, above: 0}
  Fy: {unit: MPa, above: 0}
  role: {choices: [post, web]}
steps:
  y: {expr: L, use: parts/parent.yaml}

# Expected:
# step-two-formulas.yaml, line 10: the step 'y' needs exactly one of expr, cases, table, solve or
# use; it has expr and use.
